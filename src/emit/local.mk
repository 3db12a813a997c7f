src_libgenerator_a_SOURCES += \
    src/emit/actions.c \
    src/emit/actions.h \
    src/emit/branches.c \
    src/emit/class.c \
    src/emit/class.h \
    src/emit/coder.h \
    src/emit/compiled.c \
    src/emit/compiled.h \
    src/emit/emit.c \
    src/emit/emit.h \
    src/emit/features.c \
    src/emit/features.h \
    src/emit/fragments.c \
    src/emit/fragments.h \
    src/emit/guards.c \
    src/emit/guards.h \
    src/emit/interface.c \
    src/emit/interface.h \
    src/emit/labels.c \
    src/emit/labels.h \
    src/emit/parameters.c \
    src/emit/parameters.h \
    src/emit/prototypes.c \
    src/emit/prototypes.h \
    src/emit/reductions.c \
    src/emit/reductions.h \
    src/emit/starts.c \
    src/emit/starts.h \
    src/emit/statements.c \
    src/emit/statements.h \
    src/emit/steps.c \
    src/emit/steps.h \
    src/emit/symbols.c \
    src/emit/symbols.h \
    src/emit/tables.c \
    src/emit/tables.h \
    src/emit/value_type.c \
    src/emit/value_type.h \
    src/emit/variants.c \
    src/emit/variants.h \
    src/emit/writer.c \
    src/emit/writer.h

# The runtime's text, as C strings: the generator has no files to find when it runs.
nodist_src_libgenerator_a_SOURCES = src/emit/fragment_lines.c
CLEANFILES += src/emit/fragment_lines.c

src/emit/fragment_lines.c: $(runtime_embedded) $(runtime_skeleton) Makefile
	$(AM_V_GEN)$(MKDIR_P) src/emit && { \
	    echo '#include "emit/fragments.h"'; \
	    echo 'const char *const fragment_lines[] = {'; \
	    for file in $(runtime_embedded) $(runtime_skeleton); do \
	        printf '"\\f" "%s",\n' $$file; \
	        $(SED) -e 's/[\\"?]/\\&/g' -e 's/^/"/' -e 's/$$/",/' $(top_srcdir)/$$file || exit; \
	    done; \
	    echo '0};'; \
	} >$@.new && mv -f $@.new $@
