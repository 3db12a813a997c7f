src_libgenerator_a_SOURCES += \
    src/explain/remedy/advice.c \
    src/explain/remedy/advice.h \
    src/explain/remedy/edition.c \
    src/explain/remedy/edition.h \
    src/explain/remedy/guards.c \
    src/explain/remedy/guards.h \
    src/explain/remedy/methods.c \
    src/explain/remedy/methods.h \
    src/explain/remedy/operators.c \
    src/explain/remedy/operators.h \
    src/explain/remedy/peeks.c \
    src/explain/remedy/peeks.h \
    src/explain/remedy/precedence.c \
    src/explain/remedy/precedence.h \
    src/explain/remedy/proof.c \
    src/explain/remedy/proof.h \
    src/explain/remedy/rehearsal.h \
    src/explain/remedy/rewriting.c \
    src/explain/remedy/rewriting.h
