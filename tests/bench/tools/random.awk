# Park and Miller's generator, so that a seed gives the same input under every awk.

# A whole number from 0 to n - 1.
function random_below(n) {
    random_state = (random_state ? random_state : 20011) * 48271 % 2147483647
    return int(random_state / 2147483647 * n)
}

# One of the words in a string.
function random_word(choices,    words) {
    return words[1 + random_below(split(choices, words, " "))]
}
