# Needs eland, re2c and a C compiler. For an eland that is not installed: make ELAND=path/to/eland

ELAND = eland
SOURCES = lua.tab.c scanner.c tree.c main.c

luatree: $(SOURCES) scanner.h tree.h
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) $(LDLIBS)

# This writes lua.tab.h too.
lua.tab.c: lua.ll
	$(ELAND) $(ELANDFLAGS) lua.ll

scanner.c: scanner.re
	re2c -W -o $@ scanner.re

clean:
	rm -f luatree lua.tab.c lua.tab.h scanner.c

.PHONY: clean
