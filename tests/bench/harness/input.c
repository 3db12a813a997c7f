/* Loads an input, scans it once, and replays its tokens. The replay is in a file apart from every
 * parser, so that `yylex` is a real call. */
#include "input.h"

#include "scanner.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

const unsigned char *scanner_text;
const unsigned char *scanner_cursor;

const struct token *next_token;
const struct YYLTYPE *next_location;

int replay_next(void)
{
    const struct token *token = next_token++;
    yylval.lexeme = token->lexeme;
    return token->code;
}

int replay_next_located(union value *value, struct YYLTYPE *location)
{
    const struct token *token = next_token++;
    value->lexeme = token->lexeme;
    *location = *next_location++;
    return token->code;
}

void input_seek(const struct input *input, const struct document *document)
{
    scanner_cursor = input->text + document->offset;
    next_token = input->tokens + document->first_token;
    next_location = input->locations + document->first_token;
}

/* Zeroed room for one object more than `count`. */
static void *allocate(size_t count, size_t size)
{
    void *block = calloc(count + 1, size);
    if (!block) {
        perror("input");
        exit(EXIT_FAILURE);
    }
    return block;
}

/* The file's bytes, with a NUL for each separator and one more at the end. */
static unsigned char *text_read(const char *path, size_t *size)
{
    FILE *file = fopen(path, "rb");
    long length = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (length < 0 || fseek(file, 0, SEEK_SET) != 0) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    if (length == 0 || length > INT_MAX / 2) {
        fprintf(stderr, "%s: empty or too large\n", path);
        exit(EXIT_FAILURE);
    }
    *size = (size_t)length;
    unsigned char *text = allocate(*size, 1);
    if (fread(text, 1, *size, file) != *size) {
        fprintf(stderr, "%s: cannot be read\n", path);
        exit(EXIT_FAILURE);
    }
    fclose(file);
    for (size_t i = 0; i < *size; i++)
        if (text[i] == FILE_SEPARATOR)
            text[i] = '\0';
    return text;
}

struct place {
    uint32_t offset;
    int line;
    int column;
};

static void place_advance(struct place *place, uint32_t offset)
{
    for (; place->offset < offset; place->offset++) {
        place->column++;
        if (scanner_text[place->offset] == '\n') {
            place->line++;
            place->column = 1;
        }
    }
}

static struct YYLTYPE lexeme_locate(struct place *place, struct lexeme lexeme)
{
    place_advance(place, lexeme.offset);
    struct place first = *place;
    place_advance(place, lexeme.offset + lexeme.length);
    return (struct YYLTYPE){first.line, first.column, place->line, place->column};
}

struct input input_read(const char *path)
{
    size_t size = 0;
    struct input input = {.text = text_read(path, &size)};
    const unsigned char *end = input.text + size;
    scanner_text = input.text;

    for (scanner_cursor = input.text; scanner_cursor < end; input.document_count++)
        while (scanner_next() > 0)
            input.token_count++;
    size_t count = (size_t)input.token_count + (size_t)input.document_count;
    input.tokens = allocate(count, sizeof *input.tokens);
    input.locations = allocate(count, sizeof *input.locations);
    input.documents = allocate((size_t)input.document_count, sizeof *input.documents);

    struct place place = {.line = 1, .column = 1};
    scanner_cursor = input.text;
    for (int i = 0, next = 0; i < input.document_count; i++) {
        input.documents[i] = (struct document){(uint32_t)(scanner_cursor - input.text), next};
        for (int code = 1; code > 0; next++) {
            code = scanner_next();
            input.tokens[next] = (struct token){code, yylval.lexeme};
            input.locations[next] = lexeme_locate(&place, yylval.lexeme);
        }
    }
    return input;
}

void input_free(struct input *input)
{
    free(input->text);
    free(input->tokens);
    free(input->locations);
    free(input->documents);
}
