#!/bin/sh
# The benchmark's contestants build, and agree on short valid and damaged inputs. Nothing is timed.
. "$top_srcdir/tests/lib.sh"

require bison byacc lemon re2c size
for folder in /usr/share/iso-codes/json /usr/share/lua/5.1/pl /usr/share/lua/5.1/luarocks; do
    [ -d $folder ] || skip "$folder is missing"
done
bench=$top_srcdir/tests/bench

"$bench/run" "$top_builddir" --work=work --tokens=5000 --cflags=-O0 check ||
    fail "a contestant does not build, or disagrees"

# Four workloads have eight entrants and the fifth has five; each reads two inputs.
[ "$(grep -c ' result ' work/results/check)" -eq 74 ] || fail "a contestant did not run"
awk '$1 ~ /damaged/ && $2 != "floor" && $3 == "rejected" && $4 == 0 { exit 1 }' work/results/check ||
    fail "damaged input is accepted"

# A wrong result does not go unseen.
sed '/^lua eland result/s/[^ ]*$/0123/' work/results/check >wrong
expect_status 1 awk -v section=check -f "$bench/report/records.awk" -f "$bench/report/tables.awk" \
    -f "$bench/report/sections.awk" wrong >report
grep -q 'eland and bison differ on lua$' report || fail "the difference is not named"
