#!/bin/sh
# Bash completes every option in eland's tables, and the values that eland takes.

. "$top_srcdir/tests/lib.sh"
require bash

# offers WORD...: what is offered for the last word, which bash has split at any `=`.
offers() {
    # shellcheck disable=SC2016 # for bash to expand
    bash -c '. "$0"
        COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
        _eland "$1" "${COMP_WORDS[COMP_CWORD]#=}" "${COMP_WORDS[COMP_CWORD - 1]}"
        printf "%s\n" "${COMPREPLY[@]}"' "$top_srcdir/share/bash/eland" "$ELAND" "$@" | sort -u
}

# offered 'WANTED' WORD...
offered() {
    wanted=$1
    shift
    [ "$(offers "$@" | xargs)" = "$wanted" ] || fail "$*: $(offers "$@" | xargs)"
}

# The names in a table of options, but for those that the help hides.
names() {
    sed -n '/NULL, NULL, NULL},$/!s/^    {O[A-Z_]*, [^,]*, "\([a-z-]*\)", VALUE_.*/--\1/p' "$@" |
        sort -u
}

commands=$(offers '')
[ "$(echo "$commands" | xargs)" = 'check parse report rewrite sample sets table' ] ||
    fail "the commands: $commands"
names "$top_srcdir/src/cli/options.c" >wanted
offers -- | tr -d = | sort | expect_same wanted -
names "$top_srcdir/src/cli/options.c" "$top_srcdir/src/cli/command_options.c" >wanted
for command in '' $commands; do
    offers ${command:+"$command"} --
done | tr -d = | sort -u | expect_same wanted -

# Given a wrong value, eland lists the right ones.
echo "%% s: 'a';" >g.ll
for words in --method --lookahead --style --runtime --color --report 'sets --format' \
    'table --format' 'parse --format'; do
    # shellcheck disable=SC2086 # a list of words
    "$ELAND" $words=x g.ll 2>&1 | sed -n -e 's/.*it may be //p' -e 's/.*choose from //p' |
        sed -e 's/ or / /' -e 's/,//g' | tr ' ' '\n' | sort >wanted
    # shellcheck disable=SC2086
    offers $words = | expect_same wanted -
done
sed -n 's/^    \[WARNING_[A-Z_]*\] = {"\([a-z-]*\)".*/-Wno-\1/p' \
    "$top_srcdir/src/support/diagnostics.c" | sort >wanted
offers -Wno- | expect_same wanted -
# shellcheck disable=SC2046 # lists of words
"$ELAND" $(offers -W | grep -v error) $(offers --feature = | sed 's/^/-f/') g.ll

rm -f wanted g.tab.*
mkdir grammars
touch g.c g.y
offered 'g.ll g.y grammars' -d g
offered 'g.ll g.y grammars' check g
offered 'sample sets' s
offered 'lalr ll ll1 llk lr0 lr1' --method = l
offered 'table' --style t
offered 'backtrack' parse --method b
offered '--header --help' --he
offered '--seed=' sample --se
offered '' -o g

# eland-bison has the options, and no commands.
bash -c '. "$0" && complete -p eland-bison' "$top_srcdir/share/bash/eland-bison" >/dev/null
ELAND=$ELAND_BISON
offered '' s
offered '--header --help' --he
