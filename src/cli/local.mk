src_libgenerator_a_SOURCES += \
    src/cli/about.c \
    src/cli/about.h \
    src/cli/arguments.c \
    src/cli/arguments.h \
    src/cli/capture.c \
    src/cli/capture.h \
    src/cli/command.c \
    src/cli/command.h \
    src/cli/command_check.c \
    src/cli/command_options.c \
    src/cli/command_options.h \
    src/cli/command_parse.c \
    src/cli/command_report.c \
    src/cli/command_rewrite.c \
    src/cli/command_sample.c \
    src/cli/command_sets.c \
    src/cli/command_table.c \
    src/cli/exhibits.c \
    src/cli/exhibits.h \
    src/cli/keywords.c \
    src/cli/keywords.h \
    src/cli/load.c \
    src/cli/load.h \
    src/cli/names.c \
    src/cli/names.h \
    src/cli/options.c \
    src/cli/options.h \
    src/cli/program.c \
    src/cli/program.h \
    src/cli/tables.c \
    src/cli/tables.h \
    src/cli/dry_run.c \
    src/cli/dry_run.h \
    src/cli/warnings.c \
    src/cli/warnings.h

bin_PROGRAMS = eland eland-bison
eland_SOURCES = src/cli/main.c
eland_LDADD = src/libgenerator.a
eland_bison_SOURCES = src/cli/main_bison.c
eland_bison_LDADD = src/libgenerator.a

dist_man1_MANS = man/eland.1
