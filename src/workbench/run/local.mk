src_libgenerator_a_SOURCES += \
    src/workbench/run/backtrack.c \
    src/workbench/run/descent.c \
    src/workbench/run/lexicon.c \
    src/workbench/run/lexicon.h \
    src/workbench/run/predictive.c \
    src/workbench/run/run.h \
    src/workbench/run/runner.c \
    src/workbench/run/runner.h \
    src/workbench/run/shift_reduce.c \
    src/workbench/run/trace.c \
    src/workbench/run/trace.h \
    src/workbench/run/tree.c \
    src/workbench/run/tree.h
