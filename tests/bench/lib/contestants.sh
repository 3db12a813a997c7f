# shellcheck shell=sh disable=SC2154,SC2046,SC2086
# Builds a program, LANGUAGE/MODE/CONTESTANT, from its parser, a scanner and the harness.
# tests/bench/run lists the modes. Scanners take token codes from bison's header.

headers='source/harness/*.h source/harness/*.hpp'
counting='-include source/harness/footprint.h -Dmalloc=counted_malloc -Dcalloc=counted_calloc
    -Drealloc=counted_realloc -Dfree=counted_free'

# entrants MODE WORKLOAD: the selected contestants that take part.
entrants() (
    for contestant in $contestants; do
        case $1/$2/$contestant in
        class/*/floor | objects/*/floor) ;;
        */bison | */eland* | */floor) printf '%s ' "$contestant" ;;
        located/* | push/* | lac/* | class/* | objects/* | */family-*/* | */query/hand) ;;
        *) printf '%s ' "$contestant" ;;
        esac
    done
)

mode_flags() {
    case $1 in
    end-to-end) echo -DEND_TO_END ;;
    located | objects) echo -DLOCATED ;;
    esac
}

# generator_run CONTESTANT GRAMMAR OUTPUT [OPTION]: for those that read yacc's notation.
generator_run() {
    case $1 in
    bison) measured_step "$3" "$2" bison -o "$3" "$2" ;;
    byacc) measured_step "$3" "$2" byacc -o "$3" "$2" ;;
    eland | notation) measured_step "$3" "$2 eland" ./eland ${4:-} -o "$3" "$2" ;;
    eland-table) measured_step "$3" "$2 eland" ./eland ${4:-} --style=table -o "$3" "$2" ;;
    eland-lalr) measured_step "$3" "$2 eland" ./eland --method=lalr -o "$3" "$2" ;;
    eland-*) measured_step "$3" "$2 eland" ./eland ${4:-} $(error_settings "$1") -o "$3" "$2" ;;
    esac
}

# lemon_generate LANGUAGE OUTPUT. Lemon's status is 1 if the grammar has a conflict.
lemon_generate() {
    output_step "$1/lemon.y" "source/tools/lemon.awk $1/grammar.y" \
        awk -f source/tools/lemon.awk "$1/grammar.y" &&
        measured_step "$1/lemon.c" "$1/lemon.y" lemon -q "$1/lemon.y" &&
        cp "$1/lemon.c" "$2" && cp "$1/lemon.c.cost" "$2.cost"
}

# parser_generate MODE LANGUAGE CONTESTANT
parser_generate() (
    grammar=$2/grammar.y output=$2/$1/$3.c
    case $1 in
    located | push | lac | class)
        grammar=$2/$1.y
        sed -f "source/tools/$1.sed" "$2/grammar.y" >"$grammar"
        ;;
    objects)
        grammar=$2/$1.y
        sed -f source/tools/class.sed "$2/grammar.y" | sed -f source/tools/objects.sed >"$grammar"
        ;;
    esac
    [ "$3" != notation ] || grammar=source/workloads/$2/notation.y
    case $2/$3 in
    */floor) cp -f source/harness/floor.c "$output" ;;
    */hand) cp -f "source/hand/$2.c" "$output" ;;
    */lemon) lemon_generate "$2" "$output" ;;
    */byacc)
        # Its codes start one below bison's.
        { echo '%token UNUSED' && cat "$grammar"; } >"$2/byacc.y"
        generator_run byacc "$2/byacc.y" "$output"
        ;;
    query/*) generator_run "$3" "$grammar" "$output" ;;
    # What the default chooses; naming it keeps a fall back to LALR(1) from going unseen.
    *) generator_run "$3" "$grammar" "$output" --method=ll ;;
    esac
)

# parser_compile MODE LANGUAGE CONTESTANT
parser_compile() (
    stem=$2/$1/$3 flags=$(mode_flags "$1")
    case $3 in
    lemon) flags="$flags -DNDEBUG -I$2" ;;
    hand) flags="$flags -Isource/hand" ;;
    esac
    # A class's actions use the tokens' codes by their names in C.
    case $1 in
    class | objects)
        sed -n '/^ *enum yytokentype/,/};/p' "$2/tokens.h" >"$2/codes.h"
        compiler="$CXX -x c++ -include $2/codes.h"
        ;;
    *) compiler="$CC $counting" ;;
    esac
    measured_step "$stem.o" "$stem.c $2/tokens.h source/hand/hand.h $headers" \
        $compiler $cflags $flags -Isource/harness -c -o "$stem.o" "$stem.c"
)

# harness_compile OBJECT SOURCE FLAG...
harness_compile() (
    object=$1 source=$2
    shift 2
    step "$object" "$source $headers ${also:-}" \
        $CC $cflags -D_XOPEN_SOURCE=700 -Isource/harness "$@" -c -o "$object" "$source"
)

harness_objects='harness/main.o harness/input.o harness/tree.o harness/footprint.o'

harness_make() (
    [ ! -e results/harness-made ] || exit 0
    for name in main input tree footprint hooks; do
        harness_compile "harness/$name.o" "source/harness/$name.c" || exit
    done
    harness_compile harness/hooks-located.o source/harness/hooks.c -DLOCATED || exit
    : >results/harness-made
)

# language_prepare MODE LANGUAGE: all but the parsers.
language_prepare() (
    harness_make && language_make "$2" && mkdir -p "$2/$1" || exit
    scanner=source/workloads/${2%%-*}/scanner.re also=$2/tokens.h
    step "$2/tokens.h" "$2/grammar.y" \
        bison --defines="$2/tokens.h" -o "$2/tokens.c" "$2/grammar.y" &&
        step "$2/scanner.c" "$scanner" re2c -o "$2/scanner.c" "$scanner" &&
        harness_compile "$2/scanner.o" "$2/scanner.c"
)

lemon_scanner_make() (
    also="$1/lemon-codes.h $1/lemon.h $1/tokens.h"
    output_step "$1/lemon-codes.h" "source/tools/lemon.awk $1/grammar.y" \
        awk -v codes=1 -f source/tools/lemon.awk "$1/grammar.y" &&
        harness_compile "$1/lemon-scanner.o" "$1/scanner.c" -DLEMON_CODES -I"$1"
)

# program_make MODE LANGUAGE CONTESTANT. The parser is linked last, so all else keeps its place.
program_make() (
    program=$2/$1/$3 scanner=$2/scanner.o hooks=harness/hooks.o
    parser_generate "$@" && parser_compile "$@" || exit
    if [ "$3" = lemon ]; then
        scanner=$2/lemon-scanner.o
        lemon_scanner_make "$2" || exit
    fi
    [ "$1" != located ] || hooks=harness/hooks-located.o
    linker=$CC
    if is_in "$1" 'class objects'; then hooks=harness/hooks-located.o linker=$CXX; fi
    objects="$harness_objects $hooks $scanner $program.o"
    step "$program" "$objects" $linker $cflags -pthread -o "$program" $objects
)

# programs_make MODE WORKLOAD: prints the entrants that could be built.
programs_make() (
    language=$(language_of "$2")
    language_prepare "$1" "$language" || exit 0
    for contestant in $(entrants "$1" "$2"); do
        if program_make "$1" "$language" "$contestant"; then
            printf '%s ' "$contestant"
        fi
    done
)
