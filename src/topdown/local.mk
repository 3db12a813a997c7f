src_libgenerator_a_SOURCES += \
    src/topdown/corners.c \
    src/topdown/corners.h \
    src/topdown/cuts.c \
    src/topdown/cuts.h \
    src/topdown/decisions.c \
    src/topdown/decisions.h \
    src/topdown/derive.c \
    src/topdown/derive.h \
    src/topdown/display.c \
    src/topdown/display.h \
    src/topdown/machine.c \
    src/topdown/machine.h \
    src/topdown/minimize.c \
    src/topdown/obstacle.c \
    src/topdown/obstacle.h \
    src/topdown/openings.c \
    src/topdown/openings.h \
    src/topdown/predictive.c \
    src/topdown/predictive.h \
    src/topdown/routines.c \
    src/topdown/routines.h \
    src/topdown/stacks.c \
    src/topdown/stacks.h \
    src/topdown/threading.c \
    src/topdown/threading.h
