# shellcheck shell=sh disable=SC2154,SC2086
# The workloads' grammars and inputs. A workload is a folder of workloads/, with a suffix if it is
# another input for the same grammar; family-N is the generated grammar of about N rules.

iso_codes=${ISO_CODES:-/usr/share/iso-codes/json}
lua_sources=${LUA_SOURCES:-/usr/share/lua/5.1}
random='-f source/tools/random.awk'

# language_of WORKLOAD: the folder in which its parsers are built.
language_of() {
    case $1 in
    family-*) echo "$1" ;;
    *) echo "${1%%-*}" ;;
    esac
}

# language_make LANGUAGE: gathers grammar.y and model in its folder.
language_make() (
    mkdir -p "$1"
    case $1 in
    family-*)
        family="$random -f source/tools/family.awk -v rules=${1#*-}"
        scripts='source/tools/random.awk source/tools/family.awk'
        output_step "$1/grammar.y" "$scripts" awk $family &&
            output_step "$1/model" "$scripts" awk $family -v model=1
        ;;
    *) cp -f "source/workloads/$1/grammar.y" "source/workloads/$1/model" "$1" ;;
    esac
)

# documents_join PACKAGES PATTERN FOLDER...: the files, each ended by a file separator.
documents_join() (
    packages=$1 pattern=$2
    shift 2
    for folder in "$@"; do
        [ -d "$folder" ] || { echo "$folder is missing; install $packages" >&2 && exit 1; }
    done
    find -L "$@" -type f -name "$pattern" | sort | while read -r file; do
        cat "$file" && printf '\034'
    done
)

# sentences_make NAME LANGUAGE TOKENS [EACH]
sentences_make() {
    output_step "inputs/$1" "source/tools/random.awk source/tools/sentences.awk $2/model" \
        awk $random -f source/tools/sentences.awk -v tokens="$3" -v each="${4:-}" "$2/model"
}

# input_make WORKLOAD KIND: makes inputs/WORKLOAD.KIND. A kind is main, tenfold, tiny or damaged.
input_make() (
    language=$(language_of "$1")
    language_make "$language" || exit
    case $1.$2 in
    json.main)
        output_step inputs/json.main "$iso_codes/*.json" \
            documents_join iso-codes '*.json' "$iso_codes"
        ;;
    lua.main)
        output_step inputs/lua.main "$lua_sources/pl/*.lua $lua_sources/luarocks/*.lua" \
            documents_join 'lua-penlight and luarocks' '*.lua' \
            "$lua_sources/pl" "$lua_sources/luarocks"
        ;;
    *.main) sentences_make "$1.$2" "$language" "$tokens" ;;
    *.tenfold) sentences_make "$1.$2" "$language" "${tokens}0" ;;
    *.tiny) sentences_make "$1.$2" "$language" "$tokens" Tiny ;;
    *.damaged)
        sentences_make "$1.short" "$language" "$tokens" Item &&
            output_step "inputs/$1.damaged" "source/tools/damage.awk inputs/$1.short" \
                awk $random -f source/tools/damage.awk "inputs/$1.short"
        ;;
    esac
)
