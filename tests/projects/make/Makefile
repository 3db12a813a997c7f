ELAND = eland

sum: main.o sum.tab.o
	$(CC) $(LDFLAGS) -o $@ $^ $(LDLIBS)

main.o: sum.tab.h

%.tab.c %.tab.h: %.ll
	$(ELAND) $(ELANDFLAGS) -o $*.tab.c $<

.SECONDARY: sum.tab.c
