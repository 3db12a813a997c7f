#!/bin/sh
# What a build sees of eland-bison: its version, its exit statuses, its files and how they include
# each other. Where bison is asked too, both must give the answer.

. "$top_srcdir/tests/lib.sh"
require bison

"$ELAND_BISON" --version >version
[ "$(sed 1q version)" = 'bison (GNU Bison) 3.8.2' ] || fail "the first line is $(sed 1q version)"
sed -n 2p version | grep -q 'eland.* not GNU Bison' || fail "the second line hides what this is"
[ "$(grep 'GNU Bison' version | cut -d ' ' -f 4)" = 3.8.2 ] || fail "the fourth field is not alone"
[ "$(grep -c '[0-9]' version)" = 1 ] || fail "a search for a number finds several"
ln -s "$ELAND" eland-bison
ln -s "$ELAND_BISON" yacc
for program in "$ELAND --as-bison" ./eland-bison ./yacc; do
    $program -V | expect_same version -
done
"$ELAND_BISON" --help >help
grep -q '^Usage: eland-bison' help || fail "the help is eland's"
awk 'length > 80 { exit 1 }' help version || fail "a line is wider than 80 columns"

# enter: a new folder with one grammar under several names.
enter() {
    cd "$scratch"
    rm -rf run
    mkdir run run/sub
    cd run
    echo '%token ECHO %% s: ECHO;' | tee g.y g.ll >check
    echo '%require "3.9" %% s: %empty;' >newer.y
    echo '%require "3.8.2.1" %% s: %empty;' >patched.y
    echo '%term A %% s: A;' >old.y
    echo '%define parse.trace false %% s: %empty;' >quiet.y
}

# both STATUS 'FILES' ARGUMENT...: the status, and the files that are written.
both() {
    status=$1 files=$2
    shift 2
    for program in bison "$ELAND_BISON"; do
        enter
        find . -type f | sort >../before
        expect_status "$status" "$program" "$@" 2>../stderr
        written=$(find . -type f | sort | comm -13 ../before - | sed 's|^\./||' | xargs)
        [ "$written" = "$files" ] || fail "$program $*: '$written' instead of '$files'"
    done
}

both 1 ''
both 1 '' g.y g.y
both 1 '' --nonsense g.y
both 1 '' -Wnonsense g.y
both 1 '' -Dnonsense g.y
both 1 '' missing.y
both 1 '' -t quiet.y
both 1 '' -Werror=yacc old.y
both 63 '' newer.y
both 63 '' patched.y
both 0 check.tab.c check
both 0 g.tab.ll g.ll
both 0 g.tab.c --trace=none --style=colours.css g.y
both 0 g.tab.c -Wall -Werror g.y
[ ! -s ../stderr ] || fail "a message that bison lacks: $(cat ../stderr)"
both 0 g.tab.c --graph=g.tab.c g.y
grep -q 'warning: the graph is not written' ../stderr || fail "no word of the dropped graph"
grep -q yyparse g.tab.c || fail "the graph took the parser's place"
expect_status 1 "$ELAND_BISON" -Werror --graph=g.tab.c g.y 2>../stderr
expect_status 1 "$ELAND" --nonsense --as-bison g.y 2>../stderr
expect_status 1 "$ELAND" newer.y 2>../stderr

for program in "$ELAND" "$ELAND_BISON"; do
    ! "$program" --skeleton=sub/wrapper.m4 g.y 2>../stderr || fail "a skeleton of M4 is taken"
    grep -q 'drop the option -S or --skeleton' ../stderr || fail "no remedy: $(cat ../stderr)"
done

# header INCLUDED GUARD PARSER ARGUMENT...: the file that the parser includes, if any, and the guard.
header() {
    wanted="$1 $2" parser=$3
    shift 3
    for program in bison "$ELAND_BISON"; do
        enter
        "$program" -Wnone -o "$parser" "$@" g.y
        included=$($CC -I. -Isub -MM "$parser" | sed -n 's|.*[ /]\([^ /]*\.h\)$|\1|p')
        guard=$($CC -I. -Isub -E -dM "$parser" | sed -n 's/^#define \(YY_.*_INCLUDED\) *$/\1/p')
        [ "$included $guard" = "$wanted" ] || fail "$program $*: $included $guard"
    done
}

header '' '' p.c
header p.h YY_YY_P_H_INCLUDED p.c -d
header p.h YY_YY_P_H_INCLUDED p.c -dy
header '' YY_YY_Y_TAB_H_INCLUDED y.tab.c -d
header '' YY_YY_Y_TAB_H_INCLUDED p.c --header=y.tab.h
header y.tab.h YY_YY_SUB_Y_TAB_H_INCLUDED sub/y.tab.c -d
header y.tab.h YY_YY_Y_TAB_H_INCLUDED y.tab.c -d '-Dapi.header.include={<y.tab.h>}'
header a--b.h YY_ZZ_SUB_A_B_H_INCLUDED p.c --header=./sub/a--b.h -p zz_
header p.h YY_CALC_SRC_P_H_INCLUDED sub/p.c -d -M sub=/src '-Dapi.prefix={calc}'

# Plain eland's parser does without its header.
"$ELAND" -Wnone -d -o p.c g.y
rm p.h
compile_c -c p.c

# Scripts that read the header's tokens look for the comma just after the code.
echo '%token A "a" B %% s: A B;' >g.y
"$ELAND_BISON" -d g.y
grep -q '^ *A = 258,' g.tab.h || fail "no comma after a token's code"

# The note that cuts a flood of messages short is the one that stands alone.
awk 'BEGIN { printf "%%%% s: {"; while (n++ < 101) print "$ "; print "};" }' >g.y
"$ELAND_BISON" g.y 2>&1 | grep -q 'more than 100 warnings' || fail "warnings vanish in silence"
