#!/bin/sh
# Vim tells a grammar from other .ll files, and colours its parts.

. "$top_srcdir/tests/lib.sh"
require vim

# ask FILE EXPRESSION: prints the list that the expression gives in that file.
ask() {
    vim -N -n -u NONE -i NONE -es --cmd "set runtimepath+=$top_srcdir/share/vim" --cmd 'syntax on' \
        --cmd 'filetype on' -c "call writefile($2, 'answer')" -c quit "$1" || fail "vim fails on $1"
    cat answer
}

printf "%%%%\n/* a: */ // b\nlist\n  : 'a' ;\n" >bare.ll
for file in bare.ll "$top_srcdir"/examples/*/*.ll; do
    [ "$(ask "$file" '[&filetype]')" = eland ] || fail "$file is not taken for a grammar"
done
for name in lex-file lex-file-plain llvm-file; do
    [ "$(ask "$top_srcdir/tests/cases/diagnostics/front/$name.ll" '[&filetype]')" != eland ] ||
        fail "$name.ll is taken for a grammar"
done

cat >g.ll <<'END'
%{
static int depth;
%}
%token <number> NUM 300 "num" // %%
%%
exp: NUM '{' { if (f($1)) { $$ = "}"; } YYERROR; }
   | error %prec NUM /* %% */
   ;
#line 3 "g.in"
e': list(NUM)[all] (e' | '*' e' { f(@all); })? ;
%%
void tail(void) { }
END
while read -r line text wanted; do
    column="stridx(getline($line), '$text') + 1"
    actual=$(ask g.ll "[synIDattr(synID($line, $column, 1), 'name')]")
    [ "$actual" = "$wanted" ] || fail "$text on line $line is '$actual' instead of $wanted"
done <<'END'
2 static cStorageClass
4 %token elandDirective
4 number elandTag
4 300 elandNumber
4 %% elandComment
5 %% elandSection
6 exp elandLeftSide
6 { elandString
6 if cConditional
6 $1 elandReference
6 } cString
6 YYERROR elandCommand
7 error elandErrorToken
7 %prec elandDirective
8 ; elandPunctuation
9 g.in elandLineMark
10 e elandLeftSide
10 list elandTemplate
10 all elandLabel
10 | elandPunctuation
10 * elandString
10 @all elandReference
10 ? elandNotation
12 void cType
END
