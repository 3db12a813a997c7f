# The runtime as a library. src/emit/local.mk also turns these files into text for the generator.

runtime_embedded = \
    runtime/eland.h \
    runtime/steps.h \
    runtime/driver.h \
    runtime/stacks.c \
    runtime/parse.c \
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
    runtime/skeleton/state.h \
    runtime/skeleton/storage.h \
    runtime/skeleton/tracing.h \
    runtime/skeleton/reporting.h \
    runtime/skeleton/queue.h \
    runtime/skeleton/mending.h \
    runtime/skeleton/hooks.h \
    runtime/skeleton/reduce.h \
    runtime/skeleton/compiled.h \
    runtime/skeleton/entry.h

lib_LTLIBRARIES = runtime/libeland.la
include_HEADERS = runtime/eland.h
dist_man3_MANS = man/libeland.3
runtime_libeland_la_SOURCES = runtime/library.c runtime/library.h \
    runtime/default_main.c runtime/default_yyerror.c
runtime_libeland_la_LDFLAGS = -version-info 0:0:0 \
    -export-symbols $(top_srcdir)/runtime/libeland.exports
EXTRA_runtime_libeland_la_DEPENDENCIES = runtime/libeland.exports

EXTRA_DIST += $(runtime_embedded) $(runtime_skeleton) runtime/libeland.exports
