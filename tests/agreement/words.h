/* All short strings over the letters a, b and c, numbered by length and then alphabetically. The
 * string 0 is empty, and appending a letter to the string `w` gives `3 * w + 1` to `3 * w + 3`. */
#ifndef ELAND_TESTS_AGREEMENT_WORDS_H
#define ELAND_TESTS_AGREEMENT_WORDS_H

enum {
    LETTER_COUNT = 3,
    WORD_LENGTH_LIMIT = 6,
    WORD_COUNT = 1093,
    INPUT_COUNT = 364 /* those that can be made longer; they are the inputs of the test */
};

static inline int word_append(int word, int letter)
{
    return LETTER_COUNT * word + 1 + (letter - 'a');
}

/* `letters` has room for WORD_LENGTH_LIMIT and a NUL. Returns the length. */
static inline int word_spell(int word, char *letters)
{
    int length = 0;
    for (int rest = word; rest > 0; rest = (rest - 1) / LETTER_COUNT)
        length++;
    letters[length] = '\0';
    for (int at = length - 1; at >= 0; at--, word = (word - 1) / LETTER_COUNT)
        letters[at] = (char)('a' + (word - 1) % LETTER_COUNT);
    return length;
}

#endif
