# shellcheck shell=sh disable=SC2154,SC2034
# Generation alone, on the grammars of tools/shapes.awk. It is part of the section scale-rules.

# A subject is a shape, or that with .tenfold.
shapes_measure() (
    mkdir -p shapes
    fresh=yes
    awk -f source/tools/shapes.awk | while read -r shape size; do
        awk -v shape="$shape" -v n="$size" -f source/tools/shapes.awk >"shapes/$shape.y"
        awk -v shape="$shape" -v n="${size}0" -f source/tools/shapes.awk >"shapes/$shape.tenfold.y"
        echo "$shape eland size $size"
        for _ in $(compile_rounds); do
            for contestant in $(only 'eland eland-table eland-lalr'); do
                for subject in "$shape" "$shape.tenfold"; do
                    generator_run "$contestant" "shapes/$subject.y" shapes/parser.c &&
                        cost_record "$subject" "$contestant" generate shapes/parser.c
                done
            done
        done
    done
)

shapes_report() {
    shapes_measure >results/shapes
    awk -f source/report/records.awk -f source/report/tables.awk -f source/report/shapes.awk \
        results/shapes
}
