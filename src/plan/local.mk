src_libgenerator_a_SOURCES += \
    src/plan/budget.c \
    src/plan/code_survey.c \
    src/plan/code_survey.h \
    src/plan/depth.c \
    src/plan/held.c \
    src/plan/job.h \
    src/plan/layout.c \
    src/plan/layout.h \
    src/plan/marks.c \
    src/plan/marks.h \
    src/plan/needs.c \
    src/plan/needs.h \
    src/plan/pack.c \
    src/plan/pack.h \
    src/plan/plan.c \
    src/plan/plan.h \
    src/plan/steps.h \
    src/plan/tables.c \
    src/plan/tables.h \
    src/plan/tables_bottomup.c \
    src/plan/tables_topdown.c \
    src/plan/words.c \
    src/plan/words.h
