src_libgenerator_a_SOURCES += \
    src/grammar/code.h \
    src/grammar/grammar.h \
    src/grammar/settings.h
