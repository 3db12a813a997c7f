/* Lua's tokens, for re2c. A location's last column is that of the first byte after the token. */
#include "scanner.h"

#include "lua.tab.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/*!re2c
re2c:define:YYCTYPE = "unsigned char";
re2c:define:YYCURSOR = "scanner->cursor";
re2c:define:YYLIMIT = "scanner->end";
re2c:define:YYMARKER = "marker";
re2c:yyfill:enable = 0;
re2c:eof = 0;

newline = "\n" | "\r" | "\n\r" | "\r\n";
blank   = [ \t\v\f];
digit   = [0-9];
hex     = [0-9a-fA-F];
letter  = [a-zA-Z_];
numeral = (digit+ "."? digit* | "." digit+) ([eE] [-+]? digit+)?
        | "0" [xX] (hex+ "."? hex* | "." hex+) ([pP] [-+]? digit+)?;
*/

struct scanner scanner_new(const char *name, const char *text, size_t length)
{
    const unsigned char *start = (const unsigned char *)text;
    const unsigned char *end = start + length;

    /* A file may start with a byte-order mark, and with a line such as #!/usr/bin/lua. */
    if (start[0] == 0xEF && start[1] == 0xBB && start[2] == 0xBF)
        start += 3;
    struct scanner scanner = {name, start, end, start, start, 1, NULL};
    if (*start == '#')
        while (scanner.cursor < end && *scanner.cursor != '\n')
            scanner.cursor++;
    return scanner;
}

struct complaint {
    struct complaint *next;
    int line;
    int column;
    char message[];
};

void scanner_complain(struct scanner *scanner, int line, int column, const char *message)
{
    struct complaint **place = &scanner->complaints;
    while (*place && ((*place)->line > line || ((*place)->line == line && (*place)->column > column)))
        place = &(*place)->next;

    size_t size = strlen(message) + 1;
    struct complaint *complaint = malloc(sizeof *complaint + size);
    if (!complaint) {
        perror(scanner->name);
        exit(EXIT_FAILURE);
    }
    *complaint = (struct complaint){*place, line, column};
    memcpy(complaint->message, message, size);
    *place = complaint;
}

int scanner_report(struct scanner *scanner)
{
    struct complaint *first = NULL;
    int count = 0;
    for (; scanner->complaints; count++) {
        struct complaint *last = scanner->complaints;
        scanner->complaints = last->next;
        last->next = first;
        first = last;
    }
    for (struct complaint *next; first; first = next) {
        fprintf(stderr, "%s:%d:%d: %s\n", scanner->name, first->line, first->column, first->message);
        next = first->next;
        free(first);
    }
    return count;
}

static int column_now(const struct scanner *scanner)
{
    return (int)(scanner->cursor - scanner->line_start) + 1;
}

static void line_begin(struct scanner *scanner)
{
    scanner->line++;
    scanner->line_start = scanner->cursor;
}

/* The token YYerror tells the parser of an error that is already reported. */
static int token_invalid(struct scanner *scanner, const YYLTYPE *location, const char *message)
{
    scanner_complain(scanner, location->first_line, location->first_column, message);
    return TOKEN_YYerror;
}

/* Skips to the end of a long string or comment. Brackets such as [==[ and ]==] pair by length. */
static bool long_bracket_close(struct scanner *scanner, ptrdiff_t length)
{
    for (;;) {
        const unsigned char *start = scanner->cursor;
        /*!re2c
        "]" "="* {
            if (scanner->cursor - start + 1 != length || *scanner->cursor != ']')
                continue;
            scanner->cursor++;
            return true;
        }
        newline { line_begin(scanner); continue; }
        *       { continue; }
        $       { return false; }
        */
    }
}

/* Skips the white space after \z. */
static void space_skip(struct scanner *scanner)
{
    for (;;) {
        /*!re2c
        blank   { continue; }
        newline { line_begin(scanner); continue; }
        *       { scanner->cursor--; return; }
        $       { return; }
        */
    }
}

/* Scans the rest of a quoted string. */
static int string_scan(struct scanner *scanner, const YYLTYPE *location)
{
    bool valid = true;
    for (;;) {
        const unsigned char *marker;
        /*!re2c
        code_point = "0"* (hex{1,7} | [1-7] hex{7});
        above_255  = "25" [6-9] | "2" [6-9] digit | [3-9] digit digit;

        ["'] {
            if (scanner->cursor[-1] != *scanner->token)
                continue;
            return valid ? TOKEN_STRING : token_invalid(scanner, location, "invalid escape");
        }
        "\\" ([abfnrtv\\"'] | digit | "x" hex hex | "u{" code_point "}") { continue; }
        "\\" above_255? { valid = false; continue; }
        "\\" newline    { line_begin(scanner); continue; }
        "\\z"           { space_skip(scanner); continue; }
        [\r\n]          { scanner->cursor--; break; }
        *               { continue; }
        $               { break; }
        */
    }
    return token_invalid(scanner, location, "unfinished string");
}

static int token_scan(struct scanner *scanner, YYLTYPE *location)
{
    for (;;) {
        const unsigned char *marker;
        scanner->token = scanner->cursor;
        location->first_line = scanner->line;
        location->first_column = column_now(scanner);
        /*!re2c
        $       { return TOKEN_YYEOF; }
        blank+  { continue; }
        newline { line_begin(scanner); continue; }

        "--[" "="* "[" {
            if (long_bracket_close(scanner, scanner->cursor - scanner->token - 2))
                continue;
            return token_invalid(scanner, location, "unfinished long comment");
        }
        "--" {
            while (scanner->cursor < scanner->end && *scanner->cursor != '\n' &&
                   *scanner->cursor != '\r')
                scanner->cursor++;
            continue;
        }

        "[" "="* "[" {
            if (long_bracket_close(scanner, scanner->cursor - scanner->token))
                return TOKEN_STRING;
            return token_invalid(scanner, location, "unfinished long string");
        }
        "[" "="+ { return token_invalid(scanner, location, "invalid long bracket"); }
        ["']     { return string_scan(scanner, location); }

        numeral                         { return TOKEN_NUMERAL; }
        numeral (letter | digit | ".")+ { return token_invalid(scanner, location, "malformed numeral"); }

        "and"      { return TOKEN_AND; }
        "break"    { return TOKEN_BREAK; }
        "do"       { return TOKEN_DO; }
        "else"     { return TOKEN_ELSE; }
        "elseif"   { return TOKEN_ELSEIF; }
        "end"      { return TOKEN_END; }
        "false"    { return TOKEN_FALSE; }
        "for"      { return TOKEN_FOR; }
        "function" { return TOKEN_FUNCTION; }
        "goto"     { return TOKEN_GOTO; }
        "if"       { return TOKEN_IF; }
        "in"       { return TOKEN_IN; }
        "local"    { return TOKEN_LOCAL; }
        "nil"      { return TOKEN_NIL; }
        "not"      { return TOKEN_NOT; }
        "or"       { return TOKEN_OR; }
        "repeat"   { return TOKEN_REPEAT; }
        "return"   { return TOKEN_RETURN; }
        "then"     { return TOKEN_THEN; }
        "true"     { return TOKEN_TRUE; }
        "until"    { return TOKEN_UNTIL; }
        "while"    { return TOKEN_WHILE; }
        letter (letter | digit)* { return TOKEN_NAME; }

        "//"  { return TOKEN_FLOOR_DIVIDE; }
        "<<"  { return TOKEN_SHIFT_LEFT; }
        ">>"  { return TOKEN_SHIFT_RIGHT; }
        "=="  { return TOKEN_EQUAL; }
        "~="  { return TOKEN_UNEQUAL; }
        "<="  { return TOKEN_AT_MOST; }
        ">="  { return TOKEN_AT_LEAST; }
        "::"  { return TOKEN_DOUBLE_COLON; }
        ".."  { return TOKEN_CONCATENATE; }
        "..." { return TOKEN_ELLIPSIS; }
        [-+*/%^#&~|<>=(){}[\];:,.] { return *scanner->token; }

        * { return token_invalid(scanner, location, "invalid character"); }
        */
    }
}

int yylex(YYSTYPE *value, YYLTYPE *location, struct scanner *scanner)
{
    int token = token_scan(scanner, location);
    location->last_line = scanner->line;
    location->last_column = column_now(scanner);
    value->text.start = (const char *)scanner->token;
    value->text.length = (size_t)(scanner->cursor - scanner->token);
    return token;
}
