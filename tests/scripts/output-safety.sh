#!/bin/sh
# Whatever stops a run, the old outputs stay whole and nothing is left beside them; and outputs
# may be streams.

. "$top_srcdir/tests/lib.sh"

# The epilogue makes the parser larger than any pipe's buffer.
{
    echo "%% s: 'a'; %%"
    awk 'BEGIN { for (i = 0; i < 30000; i++) print "/* forty bytes of padding, or nearly */" }'
} >g.ll
echo "%% s: missing;" >bad.ll
echo "%% s: 'a' | s 'b';" >left.ll
echo "%% s: 'a'; unused: 'b';" >warned.ll
mkdir out
for file in g.tab.c g.tab.h g.output; do echo old >out/$file; done
cp -R out before

untouched() {
    diff -r before out >&2 || fail "the outputs changed: $1"
}

# says TEXT: the run before it wrote that to the file `stderr`.
says() {
    grep -q "$1" stderr || fail "no '$1' in: $(cat stderr)"
}

expect_status 1 "$ELAND" -v -b out/g bad.ll 2>stderr
untouched "a fault in the grammar"
expect_status 1 "$ELAND" -b out/g --method=ll1 left.ll 2>stderr
untouched "a grammar that the method refuses"
expect_status 1 "$ELAND" -b out/g -Werror warned.ll 2>stderr
untouched "-Werror"

# The report explains a broken promise about conflicts, so it alone is written.
echo "%expect 0 %% s: s s | 'a';" >conflict.y
expect_status 1 "$ELAND" -dv -b out/g --report-file=report conflict.y 2>stderr
[ -s report ] || fail "no report on the conflict"
untouched "an unexpected conflict"

expect_status 1 "$ELAND" -v -b out/g --report-file=out/none/report g.ll 2>stderr
says "cannot write the report 'out/none/report'"
untouched "a missing folder"

cp g.ll copy.ll
expect_status 1 "$ELAND" -o ./g.ll g.ll 2>stderr
# shellcheck disable=SC2094 # the very mistake under test
expect_status 1 "$ELAND" -o /dev/stdout g.ll 2>stderr >>g.ll
says "would overwrite the grammar"
cmp g.ll copy.ll || fail "the grammar changed"

(ulimit -f 100 && expect_status 1 "$ELAND" -v -b out/g g.ll 2>stderr)
says "cannot write the parser"
untouched "a limit on file size"

if [ -c /dev/full ]; then
    expect_status 1 "$ELAND" -b out/g -H/dev/stdout g.ll >/dev/full 2>stderr
    says "No space left"
    untouched "a full device"
else
    omit "a full device, as there is no /dev/full"
fi

# A disk with room for the header and the report, but not the parser. Only this shell sees it.
mkdir disk
if have unshare && unshare -rm mount -t tmpfs none disk 2>/dev/null; then
    # shellcheck disable=SC2016 # for the inner shell
    expect_status 1 unshare -rm sh -c 'mount -t tmpfs -o size=512k none disk && cp out/* disk &&
        { "$ELAND" -v -b disk/g g.ll; status=$?; cp -R disk after; exit $status; }' 2>stderr
    says "cannot write the parser 'disk/g.tab.c': No space left"
    diff -r before after >&2 || fail "the outputs changed: a full disk"
else
    omit "a full disk, as none may be mounted"
fi

# Root may write anywhere, unless it gives that up.
modest() {
    if [ "$(id -u)" -eq 0 ]; then setpriv --bounding-set=-dac_override "$@"; else "$@"; fi
}
chmod a-w out
if modest test ! -w out 2>/dev/null; then
    expect_status 1 modest "$ELAND" -b out/g g.ll 2>stderr
    says "Permission denied"
    chmod u+w out
    untouched "an unwritable folder"
    chmod a-w out/g.tab.h
    expect_status 1 modest "$ELAND" -b out/g g.ll 2>stderr
    says "cannot write the header"
    chmod u+w out/g.tab.h
    untouched "a read-only header"
else
    omit "an unwritable folder, as root cannot give up its rights"
fi
chmod u+w out

# A pipe that is open but unread holds eland in the midst of its writing.
mkfifo pipe
for signal in TERM KILL; do
    "$ELAND" -dv -b out/g -o pipe g.ll &
    exec 3<pipe
    kill -s $signal $!
    ! wait $! || fail "success in spite of SIG$signal"
    exec 3<&-
    untouched "SIG$signal"
done

# Meanwhile a folder takes the header's name, so its rename fails after the report's was made.
"$ELAND" -v -b out/g -Hout/late -o pipe g.ll 2>stderr &
exec 3<pipe
mkdir out/late
cat <&3 >/dev/null
exec 3<&-
expect_status 1 wait $!
says "cannot write the header 'out/late'"
rmdir out/late
untouched "a failed rename"

# A signal while the drafts exist.
if have strace && strace -o trace true 2>/dev/null; then
    ! strace -o trace -e trace=write -e inject=write:signal=TERM:when=2 "$ELAND" -v -b out/g g.ll ||
        fail "success in spite of SIGTERM"
    grep -q 'killed by SIGTERM' trace || fail "no signal was sent"
    untouched "SIGTERM among the drafts"
else
    omit "a signal among the drafts, as strace may not run"
fi

# Streams: a pipe, a file open for appending, one that two outputs share, and a named pipe.
"$ELAND" -l -o plain.c g.ll
"$ELAND" -l -Hplain.h -o /dev/stdout g.ll | cmp - plain.c || fail "a pipe gets another parser"
echo first >log
"$ELAND" -l -Hplain.h -o /dev/fd/3 g.ll 3>>log
{ echo first && cat plain.c; } | cmp - log || fail "a stream is not appended to"
"$ELAND" -v --report-file=/dev/stdout -H/dev/stdout -o /dev/stdout g.ll >/dev/null
"$ELAND" -l -Hplain.h -o pipe g.ll &
cmp pipe plain.c || fail "a named pipe gets another parser"
wait $!
[ -p pipe ] || fail "the named pipe was replaced"
"$ELAND" -o /dev/null g.ll

# Under parallel make, runs overlap with each other and with readers.
"$ELAND" -v -b out/g g.ll
rm -r before
cp -R out before
runs=
for _ in 1 2 3 4 5 6; do
    "$ELAND" -v -b out/g g.ll &
    runs="$runs $!"
done
for run in $runs; do
    cmp out/g.tab.c before/g.tab.c || fail "a reader saw a parser half written"
    wait "$run"
done
untouched "runs in parallel"
