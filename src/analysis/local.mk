src_libgenerator_a_SOURCES += \
    src/analysis/ll1.c \
    src/analysis/ll1.h \
    src/analysis/sets.c \
    src/analysis/sets.h
