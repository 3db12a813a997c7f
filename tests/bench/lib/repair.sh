# shellcheck shell=sh disable=SC2154,SC2034,SC2086,SC2030,SC2031
# The repair section: how parsers recover from one slip in a Lua file, and what being able to costs
# on valid input. harness/slips.c makes the slips and keeps the score.

# error_settings CONTESTANT
error_settings() {
    case $1 in
    eland-verbose) echo -Dparse.error=verbose ;;
    eland-repair) echo -Dparse.recovery=repair ;;
    eland-rich-repair) echo -Dparse.error=rich -Dparse.recovery=repair ;;
    esac
}

# slips_program_make CONTESTANT: makes lua/slips/CONTESTANT.
slips_program_make() (
    program=lua/slips/$1 grammar=lua/slips/$1.y
    if [ "$1" = bison ]; then
        sed -f source/tools/recovering.sed lua/grammar.y
    else
        echo '%define parse.recovery repair' && cat lua/grammar.y
    fi >"$grammar"
    objects="harness/slips.o harness/input.o harness/footprint.o lua/scanner.o $program.o"
    generator_run "$1" "$grammar" "$program.c" && parser_compile slips lua "$1" &&
        step "$program" "$objects" $CC $cflags -pthread -o "$program" $objects
)

slips_measure() (
    language_prepare slips lua && input_make lua main &&
        harness_compile harness/slips.o source/harness/slips.c || exit 0
    for contestant in $(only 'bison eland eland-lalr'); do
        slips_program_make "$contestant" || continue
        for draw in by-frequency by-kind; do
            "lua/slips/$contestant" inputs/lua.main $draw "$seed" "$slips" >results/pass ||
                failure "lua/slips/$contestant fails" || continue
            sed "s/^/$draw $contestant /" results/pass
        done
    done
)

repair_measure() (
    slips_measure
    is_in eland "$contestants" || exit 0
    contestants="$(only bison) eland eland-verbose eland-repair eland-rich-repair"
    race alone main lua
)
