# shellcheck shell=sh
# For the tests of the workbench's commands; it comes after tests/lib.sh.

# grammar NAME RULES [DECLARATIONS]: writes NAME.ll.
grammar() {
    printf '%s\n%%%%\n%s\n' "${3:-}" "$2" >"$1.ll"
}

# is EXPECTED ACTUAL
is() {
    [ "$1" = "$2" ] || fail "got '$2' instead of '$1'"
}

# prints EXPECTED ARGUMENT...: eland succeeds, with that output.
prints() {
    wanted=$1
    shift
    "$ELAND" "$@" >stdout 2>stderr || fail "$*: $(cat stderr)"
    is "$wanted" "$(cat stdout)"
}

# gives EXPECTED FILTER COMMAND ARGUMENT...: jq's filter finds that in the command's JSON, with the
# quotes of character tokens dropped and its results on one line.
gives() {
    wanted=$1 filter=$2 command=$3
    shift 3
    "$ELAND" "$command" --format=json "$@" >stdout 2>stderr || [ $? -eq 1 ] || fail "$command $*"
    is "$wanted" "$(jq -cr "$filter" stdout | tr -d "'" | paste -s -d ' ' -)"
}

# fails STATUS MESSAGE ARGUMENT...: eland ends so, with that as its first error.
fails() {
    status=$1 wanted=$2
    shift 2
    expect_status "$status" "$ELAND" "$@" >stdout 2>stderr
    is "$wanted" "$(sed -n 's/^[^ ]*: error: //p' stderr | sed 1q)"
}

# transcript_check MARKDOWN: saves each block that has a file's name as its first line, as in
# `/* sum.ll */`, and runs the `$` lines of each ```console block, which must print the rest.
# Under --record, what they print is written into the page.
transcript_check() {
    mkdir bin work
    ln -s "$ELAND" bin/eland
    awk '
        { last = line; line = $0 }
        /^```/ && kind == "console" { print >"expected"; print "echo \\`\\`\\`" >"script" }
        /^```/ { kind = substr($0, 4); if (file) print "END_OF_FILE" >"script"; file = ""; next }
        kind != "" && last ~ /^```/ && /^\/\* [^ ]+\.[a-z]+ \*\/$/ {
            file = $2
            print "cat >" file " <<\\END_OF_FILE" >"script"
        }
        file { print >"script" }
        kind == "console" { print >"expected" }
        kind == "console" && /^\$ / {
            print "cat <<\\END_OF_LINE\n" $0 "\nEND_OF_LINE\n" substr($0, 3) >"script"
        }' "$1"
    grep -q '^\$ eland' expected || fail "$1 has no command"
    {
        echo "cc() { command $CC $INSTRUMENT_FLAGS \"\$@\"; }"
        cat script
    } >whole-script
    (PATH=$PWD/bin:$PATH && cd work && sh ../whole-script >../actual 2>&1 </dev/null) || true
    if [ "${record:-no}" = yes ]; then
        transcript_record "$1"
    else
        expect_same expected actual
    fi
}

# transcript_record MARKDOWN: fills its ```console blocks from the file `actual`.
transcript_record() {
    [ "$(grep -c '^```$' actual)" = "$(grep -c '^```console$' "$1")" ] ||
        fail "a block of $1 stops the script, or its output lacks a last line end"
    awk '
        is_old { is_old = $0 != "```"; next }
        { print }
        $0 == "```console" {
            while (!is_old && (getline line <"actual") > 0) { print line; is_old = line == "```" }
        }' "$1" >recorded
    cmp -s recorded "$1" || cp recorded "$1"
}
