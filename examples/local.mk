# Each example has a Makefile of its own, to be copied. tests/scripts/example-*.sh build them.

EXTRA_DIST += \
    examples/calc/Makefile \
    examples/calc/calc.ll \
    examples/calc/scanner.l \
    examples/calc/symbols.c \
    examples/calc/symbols.h \
    examples/json/Makefile \
    examples/json/json.ll \
    examples/json/main.c \
    examples/json/scanner.h \
    examples/json/scanner.re \
    examples/json/value.c \
    examples/json/value.h \
    examples/lua/Makefile \
    examples/lua/lua.ll \
    examples/lua/main.c \
    examples/lua/scanner.h \
    examples/lua/scanner.re \
    examples/lua/tree.c \
    examples/lua/tree.h \
    examples/tree/Makefile \
    examples/tree/node.hpp \
    examples/tree/source.lex \
    examples/tree/source.ypp \
    examples/variants/Makefile \
    examples/variants/sums.ll
