src_libgenerator_a_SOURCES += \
    src/explain/run/backtrack.c \
    src/explain/run/descent.c \
    src/explain/run/lexicon.c \
    src/explain/run/lexicon.h \
    src/explain/run/predictive.c \
    src/explain/run/run.h \
    src/explain/run/runner.c \
    src/explain/run/runner.h \
    src/explain/run/shift_reduce.c \
    src/explain/run/trace.c \
    src/explain/run/trace.h \
    src/explain/run/tree.c \
    src/explain/run/tree.h
