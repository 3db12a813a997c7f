# Writes random text from a model: awk -f random.awk -f sentences.awk -v tokens=N [-v each=X] MODEL
#
# A model's line is a name, a weight and words, with `|` between alternatives of that weight. A word
# is another name, one of <name> <number> <string> <newline> <bar>, or itself. A name's first
# alternative is the one taken at great depth, so it must lead to an end.
#
# The text is one document of Items, with Opening, Between and Closing if the model has them. With
# `each`, it is many documents, each a sentence of that name.

/^#/ || NF == 0 { next }

{
    alternative_add($1, $2)
    for (i = 3; i <= NF; i++) {
        if ($i == "|")
            alternative_add($1, $2)
        else
            word[alternatives * 64 + size[alternatives]++] = $i
    }
}

# An alternative holds as many of its name's slots as its weight.
function alternative_add(name, weight) {
    size[++alternatives] = 0
    while (weight-- > 0)
        slot[name, slots[name]++] = alternatives
}

function expand(name, depth,    alternative, i, part) {
    alternative = slot[name, depth > 24 ? 0 : random_below(slots[name])]
    for (i = 0; i < size[alternative]; i++) {
        part = word[alternative * 64 + i]
        if (part in slots)
            expand(part, depth + 1)
        else if (part == "<newline>")
            printf "\n"
        else
            token_print(part)
    }
}

function token_print(part) {
    if (part == "<name>")
        part = names[random_below(500)]
    else if (part == "<string>")
        part = "\"" names[random_below(500)] "\""
    else if (part == "<number>")
        part = random_below(10 ^ (1 + random_below(4))) (random_below(5) ? "" : ".5")
    else if (part == "<bar>")
        part = "|"
    printf "%s ", part
    written++
}

# The last character keeps a name from being a keyword.
function name_make(    name, n) {
    for (n = 1 + random_below(7); n > 0; n--)
        name = name substr("abcdefghilmnoprstuvw", 1 + random_below(20), 1)
    return name random_word("_ 1 2 q z")
}

function optional_expand(name) {
    if (name in slots)
        expand(name, 0)
}

END {
    for (i = 0; i < 500; i++)
        names[i] = name_make()
    while (each && written < tokens) {
        expand(each, 0)
        printf "\034"
    }
    if (each)
        exit
    optional_expand("Opening")
    expand("Item", 0)
    while (written < tokens) {
        optional_expand("Between")
        expand("Item", 0)
    }
    optional_expand("Closing")
}
