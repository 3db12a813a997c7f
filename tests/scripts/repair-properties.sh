#!/bin/sh
# Repair keeps its promises on seeded random input; repair/soup.ll lists them. REPAIR_SEEDS sets how
# many inputs there are.

. "$top_srcdir/tests/lib.sh"
seeds=${REPAIR_SEEDS:-300}

# soup NAME OPTION...: leaves the hashes of what happened in NAME.valid and NAME.damaged.
soup() {
    name=$1
    shift
    expect_status 0 "$ELAND" -Werror "$@" -o "$name.c" "$top_srcdir/tests/scripts/repair/soup.ll"
    case $* in
    *shared*) compile_c -o "$name" "$name.c" -leland ;;
    *) compile_c -o "$name" "$name.c" ;;
    esac
    expect_status 0 "./$name" valid 1 "$seeds" >"$name.valid"
    expect_same plain.valid "$name.valid"
    [ "$name" = plain ] || expect_status 0 "./$name" damaged 1 "$seeds" >"$name.damaged"
}

repair=-Dparse.recovery=repair
soup plain
soup recursive $repair
soup table $repair --style=table --runtime=shared
soup push $repair --style=table -Dapi.push-pull=both
soup lalr $repair --method=lalr
soup lalr-push $repair --method=lalr -Dapi.push-pull=both --runtime=shared
soup lr1 $repair --method=lr1 --runtime=shared

# Having to wait for tokens changes nothing.
expect_same table.damaged push.damaged
expect_same lalr.damaged lalr-push.damaged
