# The differential test, which tests/scripts/differential-*.sh run.

check_PROGRAMS += tests/differential/differential
tests_differential_differential_SOURCES = \
    tests/differential/input.c \
    tests/differential/input.h \
    tests/differential/invent.c \
    tests/differential/invent.h \
    tests/differential/judge.c \
    tests/differential/judge.h \
    tests/differential/main.c \
    tests/differential/run.c \
    tests/differential/run.h \
    tests/differential/trace.c \
    tests/differential/trace.h \
    tests/differential/trial.c \
    tests/differential/trial.h \
    tests/differential/twin.c \
    tests/differential/twin.h \
    tests/differential/twin_action.c \
    tests/differential/twin_class.c \
    tests/differential/twin_support.c \
    tests/differential/variation.c \
    tests/differential/variation.h \
    tests/differential/workshop.c \
    tests/differential/workshop.h
tests_differential_differential_LDADD = src/libgenerator.a $(DL_LIBS)

EXTRA_DIST += tests/differential/grammars tests/differential/setup.sh
