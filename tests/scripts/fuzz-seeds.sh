#!/bin/sh
# The fuzz targets build without libFuzzer, pass their seeds, and notice a parser that is wrong.

. "$top_srcdir/tests/lib.sh"

fuzz=$top_srcdir/tests/fuzz
# shellcheck disable=SC2086 # a command with its options
"$fuzz/build" "$top_builddir" "$fuzz/replay.c" $CC $STRICT_FLAGS $INSTRUMENT_FLAGS \
    $COVERAGE_FLAGS

FUZZ_SHOW=1 ./generator seeds/generator/* >generator.log
for wanted in '^done' '^failed' '^eland -d' '^eland rewrite' '^eland parse' '^eland report'; do
    grep -q "$wanted" generator.log || fail "no seed of the generator gives $wanted"
done

FUZZ_SHOW=1 ./parsers seeds/parsers/* >parsers.log
for file in generated/*.y; do
    name=$(basename "$file" .y)
    grep -q "^$name: 0, 0 messages" parsers.log || fail "$name accepts no seed"
    grep -q "^$name: ., [1-9]" parsers.log || fail "$name finds no error"
done
grep -q 'memory exhausted' parsers.log || fail "no seed runs out of memory"

# One parser alone, without its destructor.
sed '/^%destructor/d' generated/keys_plain_*.y | sed '/^const struct parser /q' >leaky.y
name=$(sed -n 's/^const struct parser \([a-z_0-9]*\).*/\1/p' leaky.y)
echo "const struct parser *const parsers[] = {&$name, NULL};" >>leaky.y
"$ELAND" --runtime=shared -o leaky.c leaky.y
compile_c -I"$fuzz" -o leaky leaky.c "$fuzz/parsers.c" "$fuzz/probe.c" "$fuzz/replay.c" -leland
printf 'kAAn=1;' >sentence
# shellcheck disable=SC3045 # every shell in use has this limit
! (ulimit -c 0 && ./leaky sentence) 2>stderr || fail "a lost value goes unnoticed"
grep -q 'a value is lost' stderr || fail "$(cat stderr)"
