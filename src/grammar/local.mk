src_libgenerator_a_SOURCES += \
    src/grammar/code.h \
    src/grammar/grammar.c \
    src/grammar/grammar.h \
    src/grammar/limits.h \
    src/grammar/markers.c \
    src/grammar/markers.h \
    src/grammar/notation.h \
    src/grammar/prefixes.c \
    src/grammar/prefixes.h \
    src/grammar/pruning.c \
    src/grammar/pruning.h \
    src/grammar/settings.c \
    src/grammar/settings.h \
    src/grammar/skeletons.c \
    src/grammar/skeletons.h \
    src/grammar/spelling.c \
    src/grammar/spelling.h \
    src/grammar/useless.c \
    src/grammar/useless.h
