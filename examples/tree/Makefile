# Needs eland, flex and a C++ compiler. For an eland that is not installed: make ELAND=path/to/eland

ELAND = eland

tree: source.tab.cpp lex.yy.c node.hpp
	$(CXX) $(CXXFLAGS) $(LDFLAGS) -o $@ -x c++ source.tab.cpp lex.yy.c $(LDLIBS)

# -d writes source.tab.hpp too.
source.tab.cpp: source.ypp
	$(ELAND) $(ELANDFLAGS) -d source.ypp

lex.yy.c: source.lex
	flex source.lex

clean:
	rm -f tree source.tab.cpp source.tab.hpp source.output lex.yy.c

.PHONY: clean
