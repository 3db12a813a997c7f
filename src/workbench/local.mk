src_libgenerator_a_SOURCES += \
    src/workbench/sample.c \
    src/workbench/sample.h
