# shellcheck shell=sh disable=SC2154,SC2046,SC2086,SC2034,SC2030,SC2031
# The grammars section: generation from any grammar as it is, then its twins (tools/twin.c), which
# are compiled and, given a token file, raced. The subject NAME is built in grammars/NAME, and the
# subject NAME.FORM, a twin, in grammars/NAME/FORM.

is_token_file() {
    case $1 in *.txt | *.gz) ;; *) return 1 ;; esac
}

grammar_tools_make() (
    cp -f "$build_dir/src/libgenerator.a" . || failure "eland's library is not built" || exit
    # The library needs whatever sanitizer or coverage it was compiled for.
    instruments=$(sed -n "s/^INSTRUMENT_FLAGS=['\"]\(.*\).$/\1/p" "$build_dir/tests/config.sh")
    for tool in twin codes; do
        step $tool "source/tools/$tool.c source/tools/load.h libgenerator.a" \
            $CC $instruments -D_XOPEN_SOURCE=700 -Ieland-source \
            -o $tool source/tools/$tool.c libgenerator.a || exit
    done
    scanner=source/workloads/family/scanner.re
    harness_make && harness_compile harness/sieve.o source/harness/sieve.c &&
        step harness/codes.c $scanner re2c -o harness/codes.c $scanner &&
        harness_compile harness/codes.o harness/codes.c
)

# tokens_translate NAME GRAMMAR TOKENS: makes grammars/NAME/codes, and `unknown` beside it.
tokens_translate() (
    folder=grammars/$1
    gzip -dcf <"$(absolute "$3")" >"$folder/names" || failure "cannot read $3" || exit
    ./codes "$2" "$3" "$folder/codes" <"$folder/names" >"$folder/unknown" ||
        failure "cannot translate $3" || exit
    [ -s "$folder/codes" ] || failure "$3 has no document made of the grammar's tokens"
)

# twin_compile FOLDER CONTESTANT
twin_compile() {
    measured_step "$1/$2.o" "$1/$2.c $1/interface.h $headers" \
        $CC $cflags -Isource/harness -c -o "$1/$2.o" "$1/$2.c"
}

# twin_costs SUBJECT FOLDER: generates and compiles afresh.
twin_costs() (
    fresh=yes
    for round in $(compile_rounds); do
        for contestant in $(only 'bison eland eland-table'); do
            stem=$2/$contestant
            [ "$round" != 1 ] || rm -f "$stem.o"
            if is_worth_compiling "$stem.o" "$round" &&
                generator_run "$contestant" "$2/twin.y" "$stem.c" &&
                twin_compile "$2" "$contestant"; then
                cost_record "$1" "$contestant" generate "$stem.c"
                cost_record "$1" "$contestant" compile "$stem.o"
            fi
        done
    done
)

# twin_link FOLDER PROGRAM OBJECT...
twin_link() (
    folder=$1 program=$1/$2 also=$1/interface.h
    shift 2
    objects="harness/codes.o $folder/hooks.o $*"
    harness_compile "$folder/hooks.o" source/harness/twin.c -include "$also" &&
        step "$program" "$objects" $CC $cflags -pthread -o "$program" $objects
)

# twin_enter SUBJECT FOLDER: makes its input, of the documents that bison's parser takes without an
# error, and adds its programs to the heats.
twin_enter() (
    generator_run bison "$2/twin.y" "$2/bison.c" && twin_compile "$2" bison &&
        twin_link "$2" sieve harness/sieve.o harness/input.o "$2/bison.o" || exit
    "$2/sieve" "$2/../codes" "inputs/$1" >"$2/invalid" || failure "$2/sieve fails" || exit
    sed "s/^/$1 bison /" "$2/../unknown" "$2/invalid"
    [ -s "inputs/$1" ] || failure "bison's parser accepts no document for $1" || exit
    for contestant in $(only 'bison eland eland-table'); do
        if [ -f "$2/$contestant.o" ] &&
            twin_link "$2" "$contestant" $harness_objects "$2/$contestant.o"; then
            echo "$2/$contestant $1" >>results/heats
        fi
    done
)

# original_costs NAME GRAMMAR
original_costs() (
    fresh=yes
    for _ in $(repeat "$rounds"); do
        for contestant in $(only 'bison eland'); do
            generator_run "$contestant" "$2" "grammars/$1/$contestant.c" || exit 0
            cost_record "$1" "$contestant" generate "grammars/$1/$contestant.c"
        done
    done
)

# grammar_measure FILE [TOKENS]
grammar_measure() (
    file=$(basename "$1" | tr -c 'A-Za-z0-9_.\n-' _)
    name=$(echo "${file%.*}" | tr . _)
    while [ -e "results/seen-$name" ]; do name=$name+; done
    : >"results/seen-$name"
    folder=grammars/$name
    mkdir -p "$folder/original" "$folder/plain" "$folder/declared"
    grammar=$folder/original/$file
    cp -f "$(absolute "$1")" "$grammar" || failure "cannot read $1" || exit
    for form in plain declared; do
        output_step "$folder/$form/twin.y" "twin $grammar" \
            ./twin $form "$grammar" "$folder/$form/interface.h" || exit
    done
    [ $# -lt 2 ] || tokens_translate "$name" "$grammar" "$2" || exit

    rules=$(sed -n '1s|/\* \([0-9]*\).*|\1|p' "$folder/plain/twin.y")
    echo "$name bison rules $rules"
    if ./eland --method=ll -o "$folder/probe.c" "$folder/plain/twin.y" 2>"$folder/probe.log"; then
        echo "$name eland top-down 1"
    fi
    original_costs "$name" "$grammar"

    # A grammar that declares nothing has only one twin.
    if cmp -s "$folder/plain/twin.y" "$folder/declared/twin.y"; then twins=${twins%% *}; fi
    for form in $twins; do
        echo "$name.$form bison rules $rules"
        twin_costs "$name.$form" "$folder/$form"
        [ $# -lt 2 ] || twin_enter "$name.$form" "$folder/$form" || :
    done
)

# grammars_measure (GRAMMAR [TOKENS])...: a failure is on record, and the rest goes on.
grammars_measure() (
    grammar_tools_make || exit 0
    : >results/heats
    while [ $# -gt 0 ]; do
        if is_token_file "${2:-}"; then
            grammar_measure "$1" "$2" || :
            shift 2
        else
            grammar_measure "$1" || :
            shift
        fi
    done
    heats_run
)
