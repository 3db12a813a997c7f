/* An input file, both as text and as the tokens scanned from it. The file holds documents, each
 * ended by the ASCII file separator, and each the subject of one call of yyparse. */
#ifndef ELAND_BENCH_INPUT_H
#define ELAND_BENCH_INPUT_H

#include "parser.h"

enum { FILE_SEPARATOR = 034 };

struct token {
    int code;
    struct lexeme lexeme;
};

/* The same as a generated parser's default location type. */
struct YYLTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
};

struct document {
    uint32_t offset;
    int first_token;
};

struct input {
    unsigned char *text;
    struct token *tokens; /* each document's end with a code of 0 */
    struct YYLTYPE *locations;
    int token_count; /* without those ends */
    struct document *documents;
    int document_count;
};

/* Where the replay stands. */
extern const struct token *next_token;
extern const struct YYLTYPE *next_location;

/* Reads and scans the file, or says why not and ends the program. */
struct input input_read(const char *path);

void input_free(struct input *input);

/* Makes both the scanner and the replay go on from the start of the document. */
void input_seek(const struct input *input, const struct document *document);

#endif
