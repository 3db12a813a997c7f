# Turns a workload's grammar into a C++ class with variants and token constructors.
/^%{/i\
%skeleton "lalr1.cc"\
%define api.value.type variant\
%define api.token.constructor\
%code requires {\
#include "variants.hpp"\
}\
%code {\
yy::parser::symbol_type yylex();\
}
/^#include "parser.h"/d
s/<node>/<node_id>/
$a\
%%\
#include "class.h"
