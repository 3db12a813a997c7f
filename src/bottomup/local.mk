src_libgenerator_a_SOURCES += \
    src/bottomup/actions.c \
    src/bottomup/actions.h \
    src/bottomup/annotations.c \
    src/bottomup/annotations.h \
    src/bottomup/automaton.c \
    src/bottomup/automaton.h \
    src/bottomup/contextual.c \
    src/bottomup/contextual.h \
    src/bottomup/extent.c \
    src/bottomup/extent.h \
    src/bottomup/flow.c \
    src/bottomup/flow.h \
    src/bottomup/ielr.c \
    src/bottomup/ielr.h \
    src/bottomup/lookaheads.c \
    src/bottomup/lookaheads.h \
    src/bottomup/loops.c \
    src/bottomup/loops.h \
    src/bottomup/split.c \
    src/bottomup/split.h
