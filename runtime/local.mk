# The runtime as a library. src/emit/local.mk also turns these files into text for the generator.

runtime_embedded = \
    runtime/eland.h \
    runtime/steps.h \
    runtime/core.h \
    runtime/core.c \
    runtime/message.c \
    runtime/rich.c \
    runtime/trial.h \
    runtime/trial.c \
    runtime/search.h \
    runtime/search.c \
    runtime/repair.c \
    runtime/topdown.c \
    runtime/bottomup.c

runtime_skeleton = \
    runtime/skeleton/basics.h \
    runtime/skeleton/body/abandon.h \
    runtime/skeleton/body/bottomup.h \
    runtime/skeleton/body/end.h \
    runtime/skeleton/body/enter.h \
    runtime/skeleton/body/errors.h \
    runtime/skeleton/body/grow.h \
    runtime/skeleton/body/guards.h \
    runtime/skeleton/body/reduce.h \
    runtime/skeleton/body/repair.h \
    runtime/skeleton/body/tokens.h \
    runtime/skeleton/body/topdown.h \
    runtime/skeleton/body/variables.h \
    runtime/skeleton/body/verdict.h \
    runtime/skeleton/calls.h \
    runtime/skeleton/casts.h \
    runtime/skeleton/class/basics.h \
    runtime/skeleton/class/header.h \
    runtime/skeleton/class/location.h \
    runtime/skeleton/class/location_header.h \
    runtime/skeleton/class/macros.h \
    runtime/skeleton/class/members.h \
    runtime/skeleton/class/methods.h \
    runtime/skeleton/class/symbol.h \
    runtime/skeleton/class/symbols.h \
    runtime/skeleton/class/variant.h \
    runtime/skeleton/compiled.h \
    runtime/skeleton/defaults.h \
    runtime/skeleton/definitions.h \
    runtime/skeleton/discards.h \
    runtime/skeleton/exceptions.h \
    runtime/skeleton/functions.h \
    runtime/skeleton/guards.h \
    runtime/skeleton/lac.h \
    runtime/skeleton/nesting.h \
    runtime/skeleton/notation.h \
    runtime/skeleton/parser.h \
    runtime/skeleton/push.h \
    runtime/skeleton/queue.h \
    runtime/skeleton/reductions.h \
    runtime/skeleton/reporting.h \
    runtime/skeleton/returning.h \
    runtime/skeleton/sections.h \
    runtime/skeleton/starts.h \
    runtime/skeleton/state.h \
    runtime/skeleton/storage.h \
    runtime/skeleton/symbols.h \
    runtime/skeleton/yyparse.h

lib_LTLIBRARIES = runtime/libeland.la
include_HEADERS = runtime/eland.h
dist_man3_MANS = man/eland-class.3 man/libeland.3
runtime_libeland_la_SOURCES = runtime/library.c runtime/library.h \
    runtime/default_main.c runtime/default_yyerror.c
runtime_libeland_la_LDFLAGS = -version-info 3:0:3 \
    -export-symbols $(top_srcdir)/runtime/libeland.exports
EXTRA_runtime_libeland_la_DEPENDENCIES = runtime/libeland.exports

EXTRA_DIST += $(runtime_embedded) $(runtime_skeleton) runtime/libeland.exports
EXTRA_DIST += runtime/format1/drivers.c runtime/format1/drivers.h runtime/format1/parse.c
