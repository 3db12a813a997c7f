src_libgenerator_a_SOURCES += \
    src/explain/loss/forks.c \
    src/explain/loss/forks.h \
    src/explain/loss/losses.c \
    src/explain/loss/losses.h \
    src/explain/loss/replay.c \
    src/explain/loss/replay.h \
    src/explain/loss/sentences.c \
    src/explain/loss/sentences.h \
    src/explain/loss/warning.c \
    src/explain/loss/warning.h
