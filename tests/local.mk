# `make check` builds the test programs, then tests/run-cases finds and runs every test.
#   make check CASES='recovery unit/sets'    only the tests with such a name
#   make check CASES='--record NAME'         write NAME's expected file

check_PROGRAMS =

include tests/agreement/local.mk
include tests/differential/local.mk
include tests/unit/local.mk

# `all` starts a make of its own, which must be done before another builds the same libraries.
test-programs: all
	@$(MAKE) $(AM_MAKEFLAGS) $(check_PROGRAMS)

.PHONY: test-programs

check-local:
	@$(SHELL) $(top_srcdir)/tests/run-cases $(CASES)

clean-local:
	rm -rf tests/results tests/scratch

EXTRA_DIST += tests/bench tests/coverage.awk tests/distribution tests/fuzz tests/projects
EXTRA_DIST += tests/cases tests/context tests/lib.sh tests/run-cases tests/runner tests/scripts tests/stored
