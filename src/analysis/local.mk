src_libgenerator_a_SOURCES += \
    src/analysis/ksets.c \
    src/analysis/ksets.h \
    src/analysis/ll1.c \
    src/analysis/ll1.h \
    src/analysis/llk.c \
    src/analysis/llk.h \
    src/analysis/llk_table.c \
    src/analysis/llk_table.h \
    src/analysis/phrases.c \
    src/analysis/phrases.h \
    src/analysis/pool.c \
    src/analysis/pool.h \
    src/analysis/sets.c \
    src/analysis/sets.h
