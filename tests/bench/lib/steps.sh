# shellcheck shell=sh disable=SC2154,SC2086
# The work folder, and build steps that are cached by content. All else runs in that folder, with
# paths relative to it, so lists of files and flags can be split at spaces.

work_enter() {
    for program in bison byacc lemon re2c size "${CC%% *}"; do
        command -v "$program" >/dev/null || { complain "$program is not installed" && exit 1; }
    done
    mkdir -p "$work/harness" "$work/inputs"
    cd "$work" || exit
    rm -rf results source eland-source eland
    mkdir results
    ln -s "$bench_dir" source
    ln -s "$bench_dir/../../src" eland-source
    ln -s "$eland" eland
    versions="$($CC --version | sed 1q); $(bison --version | sed 1q); $(byacc -V 2>&1); $(re2c -v)"
    step measure source/tools/measure.c \
        $CC -O2 -D_XOPEN_SOURCE=700 -o measure source/tools/measure.c
}

complain() {
    printf 'bench: %s\n' "$*" >&2
}

# failure MESSAGE: the run goes on, and its status is 1.
failure() {
    complain "$@"
    : >results/failed
    return 1
}

# step TARGET 'INPUTS' COMMAND...
# Runs the command, unless it has made TARGET before from inputs with the same bytes and $fresh is
# unset. What it prints is kept in TARGET.log.
step() (
    target=$1 inputs=$2
    shift 2
    key=$({ printf '%s\n' "$versions $*" && cat $inputs; } 2>&1 | cksum)
    if [ -z "${fresh:-}" ] && [ -f "$target" ] && [ -f "$target.key" ]; then
        read -r old_key <"$target.key"
        [ "$key" != "$old_key" ] || exit 0
    fi
    rm -f "$target" "$target.key"
    if ! "$@" >"$target.log" 2>&1; then
        sed 20q "$target.log" >&2
        failure "cannot make $target with: $*"
        exit 1
    fi
    printf '%s\n' "$key" >"$target.key"
)

# output_step TARGET 'INPUTS' COMMAND...: a step whose command prints the target.
output_step() (
    target=$1 inputs=$2
    shift 2
    step "$target" "$inputs" redirect "$target" "$@"
)

redirect() (
    target=$1
    shift
    "$@" >"$target"
)

# measured_step TARGET 'INPUTS' COMMAND...: a step that leaves its time and memory in TARGET.cost.
measured_step() (
    target=$1 inputs=$2
    shift 2
    step "$target" "$inputs" ./measure "$target.cost" "$@"
)
