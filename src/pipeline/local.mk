src_libgenerator_a_SOURCES += \
    src/pipeline/build.c \
    src/pipeline/build.h \
    src/pipeline/generate.c \
    src/pipeline/generate.h \
    src/pipeline/read.c \
    src/pipeline/read.h \
    src/pipeline/lr_tables.c \
    src/pipeline/lr_tables.h \
    src/pipeline/rehearsal.c \
    src/pipeline/rehearsal.h \
    src/pipeline/support.c \
    src/pipeline/support.h
