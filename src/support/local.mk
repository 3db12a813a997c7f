src_libgenerator_a_SOURCES += \
    src/support/arena.c \
    src/support/arena.h \
    src/support/attributes.h \
    src/support/bitset.c \
    src/support/bitset.h \
    src/support/destination.c \
    src/support/destination.h \
    src/support/diagnostics.c \
    src/support/diagnostics.h \
    src/support/excerpt.c \
    src/support/excerpt.h \
    src/support/graph.c \
    src/support/graph.h \
    src/support/intern.c \
    src/support/intern.h \
    src/support/output.c \
    src/support/output.h \
    src/support/random.h \
    src/support/source.c \
    src/support/source.h \
    src/support/text.c \
    src/support/text.h \
    src/support/utf8.c \
    src/support/utf8.h \
    src/support/vector.c \
    src/support/vector.h
