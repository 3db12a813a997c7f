#!/bin/sh
# Which warnings each mix of -W options shows, and which it makes errors. Bison must agree.

. "$top_srcdir/tests/lib.sh"

# A deprecated directive, an empty rule without %empty, and a useless nonterminal.
cat >g.y <<'END'
%name-prefix="x"
%%
s: ;
u: 'a';
END

tools=$ELAND
! have bison || tools="$tools
bison"

# Bison adds a warning of the category `other` to any deprecation, so that one is always there too.
while IFS='|' read -r options wanted; do
    echo "$tools" | while read -r tool; do
        status=0
        # shellcheck disable=SC2086 # a list of words
        "$tool" $options g.y 2>stderr || status=$?
        shown=$(sed -n 's/.*\[-W\(.*\)\]$/\1/p' stderr | sort -u | xargs)
        [ "$shown" = "$wanted" ] || fail "$tool $options: '$shown' instead of '$wanted'"
        case $wanted:$status in
        *error=*:1) ;;
        *error=*:* | *:[!0]*) fail "$tool $options: status $status" ;;
        esac
    done
done <<'END'
|deprecated other
-W|deprecated empty-rule other
--warnings|deprecated empty-rule other
--warnings=all,no-deprecated|empty-rule other
-Wempty,,cex,midrule-values,dangling-alias,precedence|deprecated empty-rule other
-Wconflicts-sr -Wno-conflicts-rr -Wcounterexamples -Wno-yacc|deprecated other
-Wnone|
-Wno-all|
-Wnone -Wother|other
-Wno-none,no-yacc|deprecated empty-rule other
-Weverything,no-yacc|deprecated empty-rule other
-Werror|error=deprecated error=other
-Werror -Wno-error|deprecated other
-Werror -Wno-error=other|error=deprecated other
-Wno-error=other -Werror|error=deprecated other
-Werror=other -Wno-error|deprecated error=other
-Werror=empty-rule|deprecated error=empty-rule other
-Wno-error=empty-rule|deprecated other
-Werror=other -Wno-other|deprecated
-Werror=all|error=deprecated error=empty-rule error=other
-Werror=none -Werror|deprecated other
-Werror -Wnone|
-Werror -Wnone,other|error=other
END

"$ELAND" -fno-caret g.y 2>stderr
! grep ' | ' stderr || fail "source lines in spite of -fno-caret"
"$ELAND" -fnone --feature=caret g.y 2>stderr
grep -q '^    4 | u' stderr || fail "no source line with -fcaret"
