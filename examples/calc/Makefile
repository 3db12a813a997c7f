# Needs eland, flex and a C compiler. For an eland that is not installed: make ELAND=path/to/eland

ELAND = eland

calc: calc.tab.c lex.yy.c symbols.c symbols.h
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ calc.tab.c lex.yy.c symbols.c $(LDLIBS) -lm

# This writes calc.tab.h too.
calc.tab.c: calc.ll
	$(ELAND) $(ELANDFLAGS) calc.ll

lex.yy.c: scanner.l
	flex scanner.l

clean:
	rm -f calc calc.tab.c calc.tab.h lex.yy.c

.PHONY: clean
