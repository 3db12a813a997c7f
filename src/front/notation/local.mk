src_libgenerator_a_SOURCES += \
    src/front/notation/builtins.c \
    src/front/notation/builtins.h \
    src/front/notation/constructs.c \
    src/front/notation/constructs.h \
    src/front/notation/lowering.c \
    src/front/notation/lowering.h \
    src/front/notation/mistakes.c \
    src/front/notation/mistakes.h \
    src/front/notation/notes.c \
    src/front/notation/notes.h \
    src/front/notation/ownership.c \
    src/front/notation/ownership.h \
    src/front/notation/terms.c \
    src/front/notation/terms.h \
    src/front/notation/types.c \
    src/front/notation/types.h
