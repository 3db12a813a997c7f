src_libgenerator_a_SOURCES += \
    src/emit/emit.h
