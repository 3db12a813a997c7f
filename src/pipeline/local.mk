src_libgenerator_a_SOURCES += \
    src/pipeline/build.c \
    src/pipeline/build.h \
    src/pipeline/generate.c \
    src/pipeline/generate.h
