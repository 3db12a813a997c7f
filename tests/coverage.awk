# Sums up `gcov --stdout` for the files of src/ and runtime/ that are not generated, the least
# covered last. A line that is compiled more than once is reached if any copy of it is.

BEGIN { FS = ":" }

$2 == 0 && $3 == "Source" {
    file = $4
    sub(/^(\.\.\/)+/, "", file)
    counts = file ~ /^(src|runtime)\// && file !~ /\/bootstrap\/|fragment_lines/
    next
}

counts && $1 ~ /^ *([0-9]+\*?|#####)$/ {
    line = file ":" ($2 + 0)
    if (!(line in is_reached)) {
        is_reached[line] = 0
        lines[file]++
    }
    if ($1 !~ /#/ && !is_reached[line]) {
        is_reached[line] = 1
        reached[file]++
    }
}

function row(some, all, name) {
    return sprintf("%5.1f%% %6d of %6d  %s", 100 * some / all, some, all, name)
}

END {
    for (file in lines) {
        print row(reached[file], lines[file], file) | "sort -rn"
        folder = substr(file, 1, index(file, "/"))
        folder_lines[folder] += lines[file]
        folder_reached[folder] += reached[file]
    }
    close("sort -rn")
    if (!folder_lines["src/"] || !folder_lines["runtime/"]) {
        print "gcov gave no counts"
        exit 1
    }
    print "\n" row(folder_reached["src/"], folder_lines["src/"], "src/")
    print row(folder_reached["runtime/"], folder_lines["runtime/"], "runtime/")
    print row(folder_reached["src/"] + folder_reached["runtime/"],
              folder_lines["src/"] + folder_lines["runtime/"], "total")
}
