#!/bin/sh
# The names of the outputs. Bison must give the same ones, except in the last table.

. "$top_srcdir/tests/lib.sh"

# check TOOL: each line of the input is GRAMMAR|DIRECTIVES|OPTIONS|FILES.
check() {
    while IFS='|' read -r grammar directives options wanted; do
        rm -rf run
        mkdir -p run/sub run/a.b
        printf "%s\n%%%%\ns: 'a';\n" "$directives" >"run/$grammar"
        # shellcheck disable=SC2086 # a list of words
        (cd run && "$1" $options -Wnone "$grammar" >/dev/null) || fail "$1 $options $grammar"
        made=$(cd run && find . -type f ! -path "./$grammar" | sed 's|^\./||' | sort | xargs)
        [ "$made" = "$wanted" ] ||
            fail "$1 $options $grammar with '$directives': '$made' instead of '$wanted'"
    done
}

cat >shared <<'END'
f.y|||f.tab.c
f.y||-dv|f.output f.tab.c f.tab.h
f.yy||-dv|f.output f.tab.cc f.tab.hh
f.ypp||-dv|f.output f.tab.cpp f.tab.hpp
f.y++||-d|f.tab.c++ f.tab.h++
f.yxx||-d|f.tab.cxx f.tab.hxx
f.Y||-d|f.tab.C f.tab.H
f.yacc||-d|f.tab.cacc f.tab.hacc
f.txt|||f.tab.txt
f||-dv|f.output f.tab.c f.tab.h
f.tab.y||-dv|f.tab.output f.tab.tab.c f.tab.tab.h
sub/f.x.y||-dv|f.x.output f.x.tab.c f.x.tab.h
a.b/f||-d|f.tab.c f.tab.h
sub/f.ypp||-dvy|y.output y.tab.c y.tab.h
f.yy|%yacc|-d|y.tab.c y.tab.h
f.yy||-dv -b sub/p|sub/p.output sub/p.tab.cc sub/p.tab.hh
f.yy||-dvy -b p|p.output p.tab.c p.tab.h
f.y||-dv -b p.c|p.c.output p.c.tab.c p.c.tab.h
f.y||-dv -o sub/o.cpp|sub/o.cpp sub/o.hpp sub/o.output
f.y||-dv -o o.C|o.C o.H o.output
f.yy||-dv -o a.b/o|a.b/o a.b/o.h a.b/o.output
f.y||-dv -o o.tab.cc|o.output o.tab.cc o.tab.hh
f.y||-dv -o o_tab.c|o_tab.c o_tab.h o_tab.output
f.y||-dv -o .tab.c|.tab.c .tab.h .tab.output
f.y||-dv -o o.tab.x.c|o.tab.x.c o.tab.x.h o.tab.x.output
f.y||-dvy -o o.c -b p|o.c o.h o.output
f.y||-o a.c --output-file=b.c|b.c
f.y||-o -|-
f.yy||-d --fixed-output-files|y.tab.c y.tab.h
f.y||-Hh.h -d|f.tab.c h.h
f.y||--defines=sub/h.h -v --output=o.cpp|o.cpp o.output sub/h.h
f.y||--report-file=r|f.tab.c
f.y||--report-file=r -v|f.tab.c r
f.y|%verbose %header|-r none|f.output f.tab.c f.tab.h
f.y|%output "g.c"|-dv -o o.c|g.c g.h g.output
sub/f.y|%output "g.c" %defines "h.h"|-y -b p|g.c h.h
f.y|%defines "g.h"|-Hh.h|f.tab.c g.h
f.y|%defines|--header=h.h|f.tab.c h.h
f.y|%file-prefix "g"|-dv -b p|g.output g.tab.c g.tab.h
f.y|%file-prefix "g"|-d -o o.c|o.c o.h
f.yy||--graph|f.gv f.tab.cc
f.y||-yg|y.gv y.tab.c
f.y||-g -o sub/o.tab.c|sub/o.gv sub/o.tab.c
f.y||-gp.dot|f.tab.c p.dot
END
check "$ELAND" <shared
! have bison || check bison <shared

# A .ll file always has a header, no header takes the parser's name, a stream lends no name, and the
# page needs no XML file.
check "$ELAND" <<'END'
sub/f.ll|||f.tab.c f.tab.h
f.ll||-v -b p|p.output p.tab.c p.tab.h
f.ll||-y|y.tab.c y.tab.h
f.ll||-o o.cpp|o.cpp o.hpp
f.ll||-Hh.h|f.tab.c h.h
f.ll||-o o.x|o.h o.x
f.txt||-d|f.tab.h f.tab.txt
f.y||--html -o o.tab.c|o.html o.tab.c
f.y||--html=p|f.tab.c p
f.ll||-o /dev/stdout|
f.y||-dv -o /dev/stdout|f.output f.tab.h
END
