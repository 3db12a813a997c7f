#!/bin/sh
# Guards, soft keywords and several start symbols, in random grammars beside the model of
# tests/context. For others or more of them, set CONTEXT_SEED and CONTEXT_COUNT.

. "$top_srcdir/tests/lib.sh"

folder=$top_srcdir/tests/context
seed=${CONTEXT_SEED:-1}
turn=$seed

# options_next: sets $options to a method, a form and some settings, in turn.
options_next() {
    turn=$((turn + 1))
    set -- auto lalr ll lr1 llk slr ll1 'auto -Dlr.type=ielr' lr0 llk auto
    case $features in *k*) set -- llk lalr llk ;; esac
    shift $((turn % $#))
    options="--method=$1"
    # Further lookahead may tell rules apart before a guard that the model would ask.
    case $1$features in llk*k*) ;; llk*g*) options="$options --lookahead=1" ;; esac
    set -- '' --style=table -Deland.actions=inside '-Dapi.pure=full -Deland.actions=apart' \
        '-Dapi.pure=full -Dapi.push-pull=both' --runtime=shared '-Dapi.push-pull=both --style=table'
    shift $((turn % $#))
    options="$options $1"
    set -- '' -Dparse.lac=full -Dparse.recovery=repair '' -Dparse.trace
    shift $((turn % $#))
    options="$options $1"
}

# Whether the method takes the grammar, with no conflict and no useless rule.
grammar_is_taken() {
    status=0
    "$ELAND" -Werror -o parser.c "$@" random.y 2>messages || status=$?
    [ $status -le 1 ] || fail "status $status for seed $seed: $*"
    return $status
}

# The model cannot follow a guard that decides between two ways to itself.
guards_are_apart() {
    awk -v seed="$seed" -v features="$features" -v plain=1 -f "$folder/invent.awk" >plain.y
    "$ELAND" -Wnone -Werror=conflicts-sr,error=conflicts-rr --method=lalr -o parser.c plain.y 2>messages
}

grammar_find() {
    for seed in $(seq $((seed + 1)) $((seed + 2000))); do
        awk -v seed="$seed" -v features="$features" -f "$folder/invent.awk" >random.y
        case $features in *g*) grep -q %if random.y || continue ;; esac
        case $features in *k*) grammar_is_taken --method=llk || continue ;; esac
        ! { grammar_is_taken --method=lalr && guards_are_apart; } || return 0
    done
    fail "no grammar with the features $features"
}

for round in $(seq "${CONTEXT_COUNT:-7}"); do
    set -- ges g f gfe fs gs gk
    shift $((round % $#))
    features=$1
    grammar_find
    rm -f first
    for _ in 1 2 3; do
        options_next
        # shellcheck disable=SC2086 # a list of words
        grammar_is_taken $options || continue
        echo "seed $seed, features $features: $options"
        compile_c -I"$folder" -Wno-unused-function -o parser parser.c -leland
        ./parser >digest || fail "$(cat digest)"
        [ -f first ] || cp digest first
        expect_same first digest
    done
done
