#!/bin/sh
# Under each lr.type, random grammars get bison's table: its states, rows, conflicts, warnings and
# status. LR_SEED and LR_COUNT choose other grammars.

. "$top_srcdir/tests/lib.sh"
require bison

awk -v first="${LR_SEED:-1}" -v count="${LR_COUNT:-150}" -f "$top_srcdir/tests/scripts/lr-types.awk"

# Where %precedence ties, and where a copy of a state starts out with its core's transitions.
cat >gtie.y <<'END'
%define lr.type ielr
%precedence 'a'
%%
s: 'a' | 'a' s s 'c' | e;
e: %empty;
END
cat >gcopy.y <<'END'
%define lr.type ielr
%left 'b' 'f' %precedence 'a' 'c' %nonassoc 'g' 'd' %left 'e'
%%
s: t v | %empty %prec 'f';
t: u v %prec 'd' | s 'e' t %prec 'd';
u: w v 'd' %prec 'a' | 'g' v %prec 'g' | 'a' %prec 'e';
v: w 'd' w | %empty | v;
w: 'a' %prec 'd' | 'f' | s w 'b' %prec 'c';
END

# Most of bison's time goes on the parser's text, which is not looked at.
printf '#!/bin/sh\ncat >/dev/null\n' >no-m4
chmod +x no-m4

# digest NAME COMMAND...: writes NAME.digest for $grammar.
digest() {
    name=$1 status=0
    shift
    "$@" -Wall -fno-caret -v -o "$name.c" "$grammar" 2>"$name.err" || status=$?
    # Canonical states are numbered as the textbooks do it, which bison does not.
    awk -v unnumbered="$(grep -c canonical "$grammar")" \
        -f "$top_srcdir/tests/scripts/lr-digest.awk" "$name.err" "$name.output" |
        sort >"$name.digest"
    echo "status $status" >>"$name.digest"
}

split_count=0
for grammar in g*.y; do
    echo "$grammar"
    digest bison env M4="$PWD/no-m4" bison
    digest eland "$ELAND" --as-bison --method=lalr
    grep -q '^state .* otherwise accept' bison.digest || fail "$grammar: the report was not read"
    expect_same bison.digest eland.digest
    ! grep -q 'states split' eland.output || split_count=$((split_count + 1))
done
[ $((split_count * 10)) -gt "${LR_COUNT:-150}" ] || fail "IELR split only $split_count grammars"
