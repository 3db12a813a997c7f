# Needs eland, re2c and a C compiler. For an eland that is not installed: make ELAND=path/to/eland

ELAND = eland
SOURCES = json.tab.c scanner.c value.c main.c

json: $(SOURCES) scanner.h value.h
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) $(LDLIBS)

# This writes json.tab.h too.
json.tab.c: json.ll
	$(ELAND) $(ELANDFLAGS) json.ll

scanner.c: scanner.re
	re2c -W -o $@ scanner.re

clean:
	rm -f json json.tab.c json.tab.h scanner.c

.PHONY: clean
