src_libgenerator_a_SOURCES += \
    src/expand/binders.c \
    src/expand/binders.h \
    src/expand/clashes.c \
    src/expand/clashes.h \
    src/expand/expand.c \
    src/expand/expand.h \
    src/expand/plain.c \
    src/expand/plain.h \
    src/expand/preamble.c \
    src/expand/preamble.h \
    src/expand/reach.c \
    src/expand/reach.h \
    src/expand/shapes.c \
    src/expand/shapes.h \
    src/expand/variants.c \
    src/expand/variants.h
