src_libgenerator_a_SOURCES += \
    src/cli/about.c \
    src/cli/about.h \
    src/cli/arguments.c \
    src/cli/arguments.h \
    src/cli/build.c \
    src/cli/build.h \
    src/cli/generate.c \
    src/cli/generate.h \
    src/cli/keywords.c \
    src/cli/keywords.h \
    src/cli/names.c \
    src/cli/names.h \
    src/cli/options.c \
    src/cli/options.h \
    src/cli/warnings.c \
    src/cli/warnings.h

bin_PROGRAMS = eland
eland_SOURCES = src/cli/main.c
eland_LDADD = src/libgenerator.a

dist_man1_MANS = man/eland.1
