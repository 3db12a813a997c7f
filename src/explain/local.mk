src_libgenerator_a_SOURCES += \
    src/explain/sample.c \
    src/explain/sample.h
