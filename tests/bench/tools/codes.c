/* `codes GRAMMAR LABEL OUTPUT` turns token names on the standard input, one document a line, into
 * an input for the harness, in which a token is spelt as its code.
 *
 * A token is a name, an alias or a character. Quotes may be left out, and so may the escape of a
 * character. A document with an unknown token is dropped, and the number of those is printed.
 * Each unknown token is reported once, at its line and column in the file LABEL. */
#include "load.h"
#include "support/intern.h"
#include "support/text.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { UNKNOWN = -1 };

static const char spaces[] = " \t\r\n";

struct dictionary {
    struct intern spellings;
    int_vector codes; /* by spelling; UNKNOWN for one that has been reported */
};

/* Returns the spelling's code, which is the first that it was given. */
static int spelling_add(struct dictionary *dictionary, const char *bytes, size_t size, int code)
{
    int spelling = intern_add(&dictionary->spellings, bytes, size);
    if (spelling >= 0 && spelling < dictionary->codes.count)
        return dictionary->codes.items[spelling];
    VECTOR_PUSH(dictionary->spellings.arena, &dictionary->codes, code);
    return code;
}

static struct dictionary dictionary_make(struct arena *arena, const struct grammar *grammar)
{
    struct dictionary dictionary = {.spellings = {.arena = arena}};
    for (symbol_id id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++) {
        const struct symbol *token = &grammar->symbols[id];
        spelling_add(&dictionary, token->name, strlen(token->name), token->code);
        if (token->alias)
            spelling_add(&dictionary, token->alias, strlen(token->alias), token->code);
        if (token->name[0] == '\'' && token->code <= UCHAR_MAX) {
            const char bare[] = {'\'', (char)token->code, '\''};
            spelling_add(&dictionary, bare, sizeof bare, token->code);
        }
    }
    /* As `eland sample` prints them. These come last, so that no name is hidden. */
    for (symbol_id id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++) {
        const struct symbol *token = &grammar->symbols[id];
        if (token->alias_text)
            spelling_add(&dictionary, token->alias_text, strlen(token->alias_text), token->code);
        if (token->name[0] == '\'' && token->code <= UCHAR_MAX)
            spelling_add(&dictionary, &(char){(char)token->code}, 1, token->code);
    }
    return dictionary;
}

/* A space within quotes does not end a word. */
static size_t word_length(const char *word)
{
    const char *end = word;
    if (strncmp(word, "' '", 3) == 0)
        end += 3;
    else if (*word == '"')
        for (end++; *end && *end != '"' && *end != '\n'; end++)
            end += end[0] == '\\' && end[1];
    return (size_t)(end - word) + strcspn(end, spaces);
}

struct line {
    const char *label;
    int number;
    const char *text;
};

/* Adds the line's codes to `document`. Returns whether all its tokens are known. */
static bool line_translate(struct dictionary *dictionary, struct line line, struct text *document)
{
    bool is_known = true;
    for (const char *word = line.text; *(word += strspn(word, spaces));) {
        size_t length = word_length(word);
        int known_count = dictionary->codes.count;
        int code = spelling_add(dictionary, word, length, UNKNOWN);
        if (dictionary->codes.count > known_count)
            fprintf(stderr, "%s:%d:%d: unknown token %.*s; documents that have it are dropped\n",
                    line.label, line.number, (int)(word - line.text) + 1, (int)length, word);
        is_known &= code != UNKNOWN;
        text_format(document, "%d ", code);
        word += length;
    }
    return is_known;
}

/* Returns the number of documents dropped. */
static int documents_translate(struct dictionary *dictionary, const char *label, FILE *output)
{
    struct text document = {.arena = dictionary->spellings.arena};
    char *text = NULL;
    size_t room = 0;
    int dropped = 0;
    for (int number = 1; getline(&text, &room, stdin) >= 0; number++) {
        document.length = 0;
        if (!line_translate(dictionary, (struct line){label, number, text}, &document))
            dropped++;
        else if (document.length > 0)
            fprintf(output, "%s\034", text_string(&document));
    }
    free(text);
    return dropped;
}

static bool codes_write(struct arena *arena, const char *path, const char *label, const char *to)
{
    struct settings settings = {0};
    const struct grammar *grammar = grammar_load(arena, path, &settings);
    if (!grammar)
        return false;
    struct dictionary dictionary = dictionary_make(arena, grammar);
    FILE *output = fopen(to, "wb");
    if (output)
        printf("unknown %d\n", documents_translate(&dictionary, label, output));
    if (!output || fclose(output) != 0) {
        perror(to);
        return false;
    }
    return !ferror(stdin);
}

int main(int argc, char **argv)
{
    if (argc != 4) {
        fputs("usage: codes GRAMMAR LABEL OUTPUT <TOKENS\n", stderr);
        return 2;
    }
    struct arena arena = {0};
    bool succeeded = codes_write(&arena, argv[1], argv[2], argv[3]);
    arena_free(&arena);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
