src_libgenerator_a_SOURCES += \
    src/explain/rewrite/operators.c \
    src/explain/rewrite/prefixes.c \
    src/explain/rewrite/recursion.c \
    src/explain/rewrite/rewrite.c \
    src/explain/rewrite/rewrite.h \
    src/explain/rewrite/sketch.c \
    src/explain/rewrite/sketch.h
