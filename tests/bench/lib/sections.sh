# shellcheck shell=sh disable=SC2154,SC2046,SC2086,SC2034,SC2030,SC2031
# The measurements. A section prints records, `SUBJECT CONTESTANT METRIC VALUE`, which go to
# results/SECTION. The report takes the least value of each.

passes=2
family_small=250
family_large=2500

# race MODE 'KINDS' WORKLOAD...: every entrant on every input in turn, round after round. That
# spreads each one's runs over the whole race, as a busy machine stays slow for seconds on end.
# A subject is a workload, with the input's kind unless that is main.
race() (
    mode=$1 kinds=$2
    shift 2
    for workload in "$@"; do
        built=$(programs_make "$mode" "$workload")
        for kind in $kinds; do
            input_make "$workload" "$kind" || continue
            for contestant in $built; do
                echo "$(language_of "$workload")/$mode/$contestant $workload.$kind"
            done
        done
    done >results/heats
    heats_run
)

# Each line of results/heats has a program, named for its contestant, and a file of inputs/.
heats_run() (
    for _ in $(repeat "$rounds"); do
        while read -r program subject; do
            "$program" "inputs/$subject" "$passes" >results/pass ||
                failure "$program fails on inputs/$subject" || continue
            sed "s/^/${subject%.main} ${program##*/} /" results/pass
        done <results/heats
    done
)

repeat() {
    awk -v n="$1" 'BEGIN { while (i < n) print ++i }'
}

# cost_record SUBJECT CONTESTANT STAGE TARGET
cost_record() (
    read -r seconds bytes <"$4.cost"
    echo "$1 $2 $3-time $seconds"
    echo "$1 $2 $3-memory $bytes"
    [ "$3" != compile ] || echo "$1 $2 object $(size "$4" | awk 'NR == 2 { print $1 + $2 }')"
)

compile_rounds() {
    repeat $((rounds < 3 ? rounds : 3))
}

# is_worth_compiling OBJECT ROUND: what takes 2 s or more is compiled in only one round.
is_worth_compiling() {
    [ "$2" = 1 ] || { [ -f "$1" ] && awk '{ exit $1 >= 2 }' "$1.cost"; }
}

# costs WORKLOAD: generates and compiles afresh.
costs() (
    language=$(language_of "$1")
    language_prepare alone "$language" || exit 0
    fresh=yes built=$(entrants alone "$1" | sed 's/floor //')
    for _ in $(repeat "$rounds"); do
        for contestant in $built; do
            if ! parser_generate alone "$language" "$contestant"; then
                built=$(echo " $built " | sed "s/ $contestant / /")
            elif [ "$contestant" != hand ]; then
                cost_record "$1" "$contestant" generate "$language/alone/$contestant.c"
            fi
        done
    done
    for round in $(compile_rounds); do
        for contestant in $built; do
            object=$language/alone/$contestant.o
            if is_worth_compiling "$object" "$round" &&
                parser_compile alone "$language" "$contestant"; then
                cost_record "$1" "$contestant" compile "$object"
            fi
        done
    done
)

# workloads_but 'WORKLOADS': the other selected ones.
workloads_but() (
    for workload in $workloads; do
        is_in "$workload" "$1" || echo "$workload"
    done
)

instructions_count() (
    workload=$1
    input_make "$workload" main || exit 0
    folder=$(language_of "$workload")/alone
    for contestant in $(programs_make alone "$workload"); do
        profile=$folder/$contestant.$workload.callgrind
        valgrind -q --tool=callgrind --toggle-collect=yyparse --branch-sim=yes \
            --callgrind-out-file="$profile" "$folder/$contestant" "inputs/$workload.main" 0 \
            >results/pass || failure "$folder/$contestant fails under callgrind" || continue
        awk '$1 == "totals:" { print "instructions", $2; print "branches", $3 + $5 }' "$profile" |
            cat results/pass - | sed "s/^/$workload $contestant /"
    done
)

families_measure() {
    for size in $family_small $family_large; do
        costs "family-$size"
        echo "family-$size bison rules $(grep -c '^[a-z_0-9]*:' "family-$size/grammar.y")"
    done
    race alone main "family-$family_small" "family-$family_large"
}

# The workloads that are also written in the notation, each against its grammar in plain rules.
notation_measure() {
    contestants='eland notation'
    chosen=$(for each in $workloads; do
        [ ! -f "source/workloads/$(language_of "$each")/notation.y" ] || echo "$each"
    done)
    race alone main $chosen
    for each in $chosen; do
        ! command -v valgrind >/dev/null || instructions_count "$each" | grep ' instructions '
    done
}

# only 'CONTESTANTS': those of them that are selected.
only() (
    for contestant in $1; do
        if is_in "$contestant" "$contestants"; then printf '%s ' "$contestant"; fi
    done
)

section_measure() (
    case $1 in
    alone | end-to-end | located | push | lac | class | objects) race "$1" main $workloads ;;
    notation) notation_measure ;;
    repair) ! is_in lua "$workloads" || repair_measure ;;
    tiny) race alone tiny $(workloads_but json-mixed) ;;
    cost)
        for each in $(workloads_but json-mixed); do
            costs "$each"
        done
        rounds=1 passes=0
        race alone main $(workloads_but json-mixed)
        ;;
    check)
        rounds=1 passes=0
        race end-to-end 'main damaged' $(workloads_but json-mixed)
        ;;
    instructions)
        for each in $workloads; do
            instructions_count "$each"
        done
        ;;
    scale-input)
        contestants=$(only 'bison eland eland-table eland-lalr')
        rounds=$(((rounds + 1) / 2))
        race alone 'main tenfold' $(workloads_but 'json lua')
        ;;
    scale-rules)
        contestants=$(only 'bison eland eland-table eland-lalr')
        families_measure
        ;;
    grammars)
        shift
        grammars_measure "$@"
        ;;
    esac
)

# section_run SECTION [ARGUMENT]...
section_run() {
    section_measure "$@" >"results/$1"
    awk -v section="$1" -f source/report/records.awk -f source/report/tables.awk \
        -f source/report/sections.awk "results/$1" >results/table || : >results/failed
    [ "$1" != scale-rules ] || shapes_report >>results/table
    tee -a results/report.txt <results/table
}

setting_print() {
    {
        sed -n 's/^model name[^:]*: /Processor: /p' /proc/cpuinfo 2>/dev/null | sed 1q
        echo "Tools: $versions"
        echo "Contestants compiled with $cflags; least CPU time in $rounds rounds."
        if [ -f "$build_dir/Makefile" ]; then
            sed -n 's/^CFLAGS = /eland itself compiled with: /p' "$build_dir/Makefile"
        fi
    } | tee results/report.txt
}

summary_print() {
    if [ -s results/alone ] && [ -s results/end-to-end ]; then
        awk -f source/report/records.awk -f source/report/chart.awk \
            results/alone results/end-to-end >performance.svg
        printf '\nChart: %s\n' "$work/performance.svg"
    fi
    awk '$1 == "met" { met++ } $1 == "NOT" { missed++ }
        END { if (met + missed) printf "\nTargets: %d met, %d not met.\n", met, missed }' \
        results/report.txt
    [ ! -e results/failed ] || complain "a contestant failed or disagreed: do not use these figures"
}

# once_run MODE WORKLOAD CONTESTANT [COMMAND]...: the command runs where the caller stands.
once_run() {
    language=$(language_of "$2")
    program=$work/$language/$1/$3 input=$work/inputs/$2.main
    input_make "$2" main && language_prepare "$1" "$language" &&
        program_make "$1" "$language" "$3" || exit
    shift 3
    cd "$caller_dir" && exec "$@" "$program" "$input" 0
}
