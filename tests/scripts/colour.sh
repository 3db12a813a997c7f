#!/bin/sh
# Messages are coloured on a terminal, unless the user says otherwise.

. "$top_srcdir/tests/lib.sh"

require script
script -qec true /dev/null </dev/null >/dev/null || skip "script cannot make a terminal"

echo '%% s: missing;' >g.ll
escape=$(printf '\033')
unset NO_COLOR
export TERM=xterm SHELL=/bin/sh

# expect coloured|plain terminal|file VARIABLES OPTIONS
expect() {
    command="$3 \"\$ELAND\" $4 g.ll"
    if [ "$2" = terminal ]; then
        expect_status 1 script -qec "$command" /dev/null </dev/null >shown
    else
        expect_status 1 sh -c "$command" 2>shown
    fi
    grep -q 'error:' shown || fail "no error from $command"
    seen=plain
    ! grep -q "$escape" shown || seen=coloured
    [ $seen = "$1" ] || fail "$seen messages to a $2 from $command"
}

expect coloured terminal '' ''
expect coloured terminal NO_COLOR= ''
expect coloured terminal '' '--color=never --color=auto'
expect coloured terminal NO_COLOR=1 --color=always
expect plain terminal NO_COLOR=1 ''
expect plain terminal TERM=dumb ''
expect plain terminal '' --color=never
expect plain file '' --color=auto
expect coloured file '' --color

# Colour adds nothing but its escape sequences.
sed "s/$escape\\[[0-9;]*m//g" shown >stripped
expect plain file '' ''
expect_same shown stripped
