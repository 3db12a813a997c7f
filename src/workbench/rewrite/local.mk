src_libgenerator_a_SOURCES += \
    src/workbench/rewrite/operators.c \
    src/workbench/rewrite/plain.c \
    src/workbench/rewrite/plain.h \
    src/workbench/rewrite/prefixes.c \
    src/workbench/rewrite/recursion.c \
    src/workbench/rewrite/rewrite.c \
    src/workbench/rewrite/rewrite.h \
    src/workbench/rewrite/sketch.c \
    src/workbench/rewrite/sketch.h
