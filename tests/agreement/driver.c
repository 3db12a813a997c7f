/* Runs a batch's generated parser. For each token code on the standard input, which selects one of
 * the batch's grammars, it prints a line: that code, and a 1 or 0 for each input. */
#include "words.h"

#include <stdio.h>
#include <stdlib.h>

int yyparse(void);
int yylex(void);
void yyerror(const char *message);

static int selector;
static const char *cursor;

int yylex(void)
{
    int token = selector;
    selector = 0;
    if (token == 0 && *cursor)
        token = (unsigned char)*cursor++;
    return token;
}

void yyerror(const char *message)
{
    (void)message;
}

int main(void)
{
    static char letters[WORD_LENGTH_LIMIT + 1];
    char line[2 * INPUT_COUNT];
    while (fgets(line, sizeof line, stdin)) {
        int code = (int)strtol(line, NULL, 10);
        printf("%d ", code);
        for (int word = 0; word < INPUT_COUNT; word++) {
            word_spell(word, letters);
            selector = code;
            cursor = letters;
            putchar(yyparse() == 0 ? '1' : '0');
        }
        putchar('\n');
    }
    return 0;
}
