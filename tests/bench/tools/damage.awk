# Drops, doubles or moves a word in about half of the documents, which end in a file separator.

BEGIN { RS = ORS = "\034"; FS = "[ ]" }

NF > 1 && random_below(2) {
    here = 1 + random_below(NF - 1)
    there = 1 + random_below(NF - 1)
    kind = random_below(3)
    if (kind > 0)
        $there = $there " " $here
    if (kind < 2)
        $here = ""
}

{ print }
