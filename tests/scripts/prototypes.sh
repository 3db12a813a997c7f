#!/bin/sh
# The parser declares yylex and yyerror if the grammar has not, and never against the grammar.

. "$top_srcdir/tests/lib.sh"

# compiles NAME [OPTION]...: the grammar is on the standard input.
compiles() {
    name=$1
    shift
    cat >"$name.ll"
    "$ELAND" "$name.ll"
    compile_c -fsyntax-only "$@" "$name.tab.c"
}

compiles elsewhere <<'END'
/* yylex and yyerror are in the scanner, which must include the header. */
%%
s: 'a' { yyerror("one, (two"); } ;
END

compiles nested <<'END'
%%
s: 'a' { yyerror((yyerror("inner" /* , */), "outer")); } ;
END

compiles epilogue <<'END'
%%
s: 'a' ;
%%
#include <time.h>
/* yylex(), as it is called. */
static int yylex(void) { return 0; }
int
yyerror(const char *message)
{
    return *message;
}
END

compiles prefixed <<'END'
%define api.prefix {my_}
%define api.pure full
%locations
%param {int *count}
%%
s: 'a' { yyerror(&@1, count, "odd"); } ;
%%
static int my_lex(YYSTYPE *value, YYLTYPE *where, int *count)
{
    return *value = where->first_line = *count;
}
END

compiles prologue <<'END'
%{
static long yylex(void) { return 0; }
#define yyerror(message) ((void)(message))
%}
%%
s: 'a' ;
END

# These are declared by a header on the compiler's command line.
echo 'int yylex(); int yyerror(const char *, ...);' >own.h
compiles variadic -include own.h <<'END'
%%
s: 'a' { yyerror("%d", $1); } ;
%%
typedef void nothing;
int yylex(nothing) { return 0; }
END

compiles variadic-within -include own.h <<'END'
%%
s: 'a' { yyerror(yyerror("%d", $1) ? "one" : "other"); } ;
%%
typedef void nothing;
int yylex(nothing) { return 0; }
END
