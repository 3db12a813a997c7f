#!/bin/sh
# Grammars that are large in one respect. The work allowed for a top-down parser is linear in the LR
# table, so one that is written under --method=ll took linear work. The benchmark has the times.

. "$top_srcdir/tests/lib.sh"

# generate FILE SHAPE SIZE [OPTION]...: sanitizers reserve more address space than the limit allows.
# shellcheck disable=SC3045 # every shell in use has both limits
generate() (
    awk -v shape="$2" -v kind="$2" -v n="$3" -f "$top_srcdir/tests/$1" >g.y
    shift 3
    [ -n "$INSTRUMENT_FLAGS" ] || ulimit -v 500000
    ulimit -t 60
    "$ELAND" -Wno-unused-token "$@" -o g.c g.y 2>stderr || fail "$(head -n 5 stderr)"
    [ ! -s stderr ] || fail "$(head -n 5 stderr)"
)

shapes=bench/tools/shapes.awk
hard=scripts/hard-grammars.awk

generate $shapes statements 14000 --method=ll --style=table
generate $shapes prefixes 6000 --method=ll --style=table
generate $shapes corners 5000 --method=ll --style=table
generate $shapes long-rules 980 --method=ll --style=table
generate $hard chain 14000 --method=ll --style=table
generate $shapes unit-chains 25000 --method=lalr --style=table
generate $shapes error-calls 200000
generate $shapes definitions 200000

# grows_linearly FILE SHAPE SIZE PATTERN [OPTION]...: counts the lines of the parser and its report
# that match. Twice the size may have little more than twice as many.
grows_linearly() {
    file=$1 shape=$2 size=$3 pattern=$4
    shift 4
    generate "$file" "$shape" "$size" -v "$@"
    small=$(cat g.c g.output | grep -Ec "$pattern")
    generate "$file" "$shape" $((2 * size)) -v "$@"
    large=$(cat g.c g.output | grep -Ec "$pattern")
    [ $((10 * large)) -le $((22 * small)) ] || fail "$shape: $small lines, then $large"
}

step='^ *[0-9]*  (in .*, look|call|finish)'
grows_linearly $hard levels 100 "$step" --method=ll
grows_linearly $shapes statements 200 'T[0-9]' --method=lalr
grows_linearly $shapes destructor 200 'drop\(' --method=ll
grows_linearly $shapes printer 200 'drop\(' --method=ll

# The report lists a long set once, and a short one each time. Here it is $end and the n tokens.
generate $shapes statements 99 -v
! grep '(set' g.output || fail "a short set has a number"
generate $shapes statements 100 -v
sed -n '/^    list, nullable/,/FOLLOW/p; /^    r99$/,/FOLLOW/p' g.output | grep : | cut -c 1-33 >sets
expect_same - sets <<'END'
        FIRST:  T0 T1 T2 T3 T4 T5
        FOLLOW: (set 1) $end T0 T
        FIRST:  T99
        FOLLOW: (as set 1)
END
