# Needs eland and a C++ compiler. For an eland that is not installed: make ELAND=path/to/eland

ELAND = eland

sums: sums.tab.cc
	$(CXX) $(CXXFLAGS) $(LDFLAGS) -o $@ sums.tab.cc $(LDLIBS)

# This writes sums.tab.hh and location.hh too.
sums.tab.cc: sums.ll
	$(ELAND) $(ELANDFLAGS) sums.ll

clean:
	rm -f sums sums.tab.cc sums.tab.hh sums.output location.hh

.PHONY: clean
