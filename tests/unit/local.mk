# One program holds all unit tests. To add a suite, list its file here: test_NAME.c includes
# "suites.h" and defines `Suite *NAME_suite(void)`.

unit_sources = tests/unit/main.c tests/unit/suites.h
unit_sources += tests/unit/test_bitset.c
unit_sources += tests/unit/invention.h
unit_sources += tests/unit/test_analysis.c
unit_sources += tests/unit/test_arena.c
unit_sources += tests/unit/test_containers.c
unit_sources += tests/unit/test_diagnostics.c
unit_sources += tests/unit/example_fixture.h
unit_sources += tests/unit/test_examples.c
unit_sources += tests/unit/language_fixture.h
unit_sources += tests/unit/test_losses.c
unit_sources += tests/unit/test_refusals.c
unit_sources += tests/unit/test_remedies.c
unit_sources += tests/unit/front_fixture.h
unit_sources += tests/unit/test_front.c
unit_sources += tests/unit/test_front_code.c
unit_sources += tests/unit/test_front_limits.c
unit_sources += tests/unit/test_front_settings.c
unit_sources += tests/unit/test_graph.c
unit_sources += tests/unit/test_pool.c
unit_sources += tests/unit/test_llk.c
unit_sources += tests/unit/test_machine.c
unit_sources += tests/unit/test_runtime.c
unit_sources += tests/unit/test_options.c
unit_sources += tests/unit/test_output.c
unit_sources += tests/unit/test_source.c
unit_sources += tests/unit/test_sample.c

if HAVE_CHECK
check_PROGRAMS += tests/unit/unit
endif
tests_unit_unit_SOURCES = $(unit_sources)
tests_unit_unit_CPPFLAGS = $(AM_CPPFLAGS) -I$(top_builddir)/tests/unit $(CHECK_CFLAGS)
tests_unit_unit_LDFLAGS = -static
tests_unit_unit_LDADD = src/libgenerator.a runtime/libeland.la $(CHECK_LIBS)

BUILT_SOURCES += tests/unit/suite_list.h
CLEANFILES += tests/unit/suite_list.h

tests/unit/suite_list.h: $(top_srcdir)/tests/unit/local.mk
	$(AM_V_GEN)$(MKDIR_P) tests/unit && printf '%s\n' $(unit_sources) | \
	    $(SED) -n 's|.*/test_\(.*\)\.c$$|SUITE(\1)|p' >$@
