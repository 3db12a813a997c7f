/* JSON's tokens, for re2c. No token may hold a NUL, so the one after the text stops them all. */
#include "scanner.h"

#include "json.tab.h"

struct scanner scanner_new(const char *name, const char *text, size_t length)
{
    const unsigned char *start = (const unsigned char *)text;
    struct scanner scanner = {name, start, start + length, start, start, 1};
    return scanner;
}

void scanner_complain(const struct scanner *scanner, const char *message)
{
    fprintf(stderr, "%s:%ld:%td: %s\n", scanner->name, scanner->line,
            scanner->token - scanner->line_start + 1, message);
}

static int token_with_text(int token, YYSTYPE *value, const struct scanner *scanner)
{
    value->text.start = (const char *)scanner->token;
    value->text.length = (size_t)(scanner->cursor - scanner->token);
    return token;
}

/* The token YYerror makes the parser fail without a message of its own. */
static int token_invalid(const struct scanner *scanner, const char *message)
{
    scanner_complain(scanner, message);
    return TOKEN_YYerror;
}

int yylex(YYSTYPE *value, struct scanner *scanner)
{
    for (;;) {
        const unsigned char *marker;
        scanner->token = scanner->cursor;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYCURSOR = "scanner->cursor";
        re2c:define:YYMARKER = "marker";
        re2c:yyfill:enable = 0;
        re2c:encoding:utf8 = 1;

        number    = "-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE] [-+]? [0-9]+)?;
        escape    = "\\" (["\\/bfnrt] | "u" [0-9a-fA-F]{4});
        character = [^"\\\x00-\x1F\uD800-\uDFFF] | escape;

        [ \t\r]+           { continue; }
        "\n"               { scanner->line++; scanner->line_start = scanner->cursor; continue; }
        [{}[\]:,]          { return *scanner->token; }
        "true"             { return token_with_text(TOKEN_TRUE, value, scanner); }
        "false"            { return token_with_text(TOKEN_FALSE, value, scanner); }
        "null"             { return token_with_text(TOKEN_NULL, value, scanner); }
        number             { return token_with_text(TOKEN_NUMBER, value, scanner); }
        ["] character* ["] { return token_with_text(TOKEN_STRING, value, scanner); }
        ["] character* {
            scanner->token = scanner->cursor;
            return token_invalid(scanner, scanner->cursor == scanner->end
                                              ? "unfinished string"
                                              : "invalid character or escape in a string");
        }
        * {
            if (scanner->token != scanner->end)
                return token_invalid(scanner, "invalid character");
            scanner->cursor = scanner->end;
            return TOKEN_YYEOF;
        }
        */
    }
}
