bin_PROGRAMS = sum
sum_SOURCES = main.c
nodist_sum_SOURCES = sum.tab.c sum.tab.h
BUILT_SOURCES = sum.tab.h
CLEANFILES = sum.tab.c sum.tab.h
EXTRA_DIST = sum.ll

sum.tab.c: sum.ll
	$(ELAND) $(ELANDFLAGS) -o $@ $(srcdir)/sum.ll
sum.tab.h: sum.tab.c
	@test -f $@ || { rm -f sum.tab.c && $(MAKE) $(AM_MAKEFLAGS) sum.tab.c; }
