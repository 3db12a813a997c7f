src_libgenerator_a_SOURCES += \
    src/front/front.h
