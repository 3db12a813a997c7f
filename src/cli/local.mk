src_libgenerator_a_SOURCES += \
    src/cli/generate.h
