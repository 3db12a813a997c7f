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
runtime_libeland_la_SOURCES = $(runtime_embedded) runtime/library.h \
    runtime/default_main.c runtime/default_yyerror.c
runtime_libeland_la_LDFLAGS = -version-info 0:0:0 \
    -export-symbols $(top_srcdir)/runtime/libeland.exports
EXTRA_runtime_libeland_la_DEPENDENCIES = runtime/libeland.exports

pkgconfigdir = $(libdir)/pkgconfig
nodist_pkgconfig_DATA = runtime/eland.pc

# Made at each install, which may be given another prefix than configure was.
.PHONY: runtime/eland.pc
runtime/eland.pc:
	@$(MKDIR_P) runtime
	@$(SED) -e 's|[@]prefix[@]|$(prefix)|' -e 's|[@]exec_prefix[@]|$(exec_prefix)|' \
	    -e 's|[@]libdir[@]|$(libdir)|' -e 's|[@]includedir[@]|$(includedir)|' \
	    -e 's|[@]VERSION[@]|$(VERSION)|' $(top_srcdir)/runtime/eland.pc.in >$@.new
	@if cmp -s $@.new $@; then rm -f $@.new; else mv -f $@.new $@; fi

EXTRA_DIST += $(runtime_skeleton) runtime/eland.pc.in runtime/libeland.exports
CLEANFILES += runtime/eland.pc
