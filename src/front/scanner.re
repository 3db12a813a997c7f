/* The lexical shapes of grammar files and of the C text in them, for re2c. It works on bytes, so
 * that comments and actions in any encoding pass through; only names must be UTF-8. */
#include "front/scanner.h"

#include <string.h>

typedef unsigned char byte;

/*!re2c
    re2c:define:YYCTYPE = byte;
    re2c:define:YYCURSOR = at;
    re2c:define:YYMARKER = marker;
    re2c:yyfill:enable = 0;
    re2c:indent:string = "    ";

    end = "\x00";
    space = [ \t\n\r\f\v];
    in_line = [^\n\x00];
    digit = [0-9];

    // Beyond ASCII all is a letter, except the punctuation and spaces that word processors slip
    // in: U+0080 to U+00BF, U+2000 to U+207F (but for the primes), the arrows, U+3000 to U+303F,
    // U+FEC0 to U+FEFF and the full-width forms up to U+FF3F.
    tail = [\x80-\xBF];
    wide_letter = [\xC3-\xDF] tail
                | "\xE0" [\xA0-\xBF] tail
                | [\xE1\xE4-\xEC\xEE] tail tail
                | "\xE2\x80" [\xB2-\xB4]
                | "\xE2" (tail \ [\x80\x81\x86\x87]) tail
                | "\xE3" (tail \ [\x80]) tail
                | "\xED" [\x80-\x9F] tail
                | "\xEF" (tail \ [\xBB\xBC]) tail
                | "\xF0" [\x90-\xBF] tail tail
                | [\xF1-\xF3] tail tail tail;
    letter = [a-zA-Z_] | wide_letter;
    identifier = (letter | ".") (letter | digit | [.-])*;
*/

#define FOUND(piece) return (*cursor = (const char *)at, piece)

enum piece scan_grammar(const char **cursor)
{
    const byte *at = (const byte *)*cursor;
    const byte *marker = at;

    /*!re2c
        comment = "/" "*" ([^*\x00] | "*"+ [^*/\x00])* "*"+ "/";
        in_character = (in_line \ ['\\]) | "\\" in_line;
        in_string = (in_line \ ["\\]) | "\\" in_line;
        curly = "\xE2\x80" [\x98-\x9F];
        odd_space = "\xC2"? "\xA0" | "\xE2\x80" [\x80-\x8F\xA8\xA9\xAF] | "\xE2\x81" [\x9F\xA0]
                  | "\xE3\x80\x80" | "\xEF\xBB\xBF";
        arrow = "->" | "-->" | "=>" | "::=" | ":=" | "\xE2\x86\x92" | "\xE2\x87\x92"
              | "\xEF\xBC\x9A";

        end                                     { return PIECE_END; }
        space+ | comment | "/" "/" in_line*     { FOUND(PIECE_BLANK); }
        "#line" [ \t]+ digit in_line*           { FOUND(PIECE_LINE); }
        identifier                              { FOUND(PIECE_IDENTIFIER); }
        digit+ | '0x' [0-9a-fA-F]+              { FOUND(PIECE_NUMBER); }
        ['] in_character* [']                   { FOUND(PIECE_CHARACTER); }
        ["] in_string* ["]                      { FOUND(PIECE_STRING); }
        "_(" ["] in_string* ["] ")"             { FOUND(PIECE_TRANSLATABLE); }
        "[" space* identifier space* "]"        { FOUND(PIECE_LABEL); }
        "%" [a-zA-Z] [a-zA-Z0-9_-]*             { FOUND(PIECE_DIRECTIVE); }
        "%%"                                    { FOUND(PIECE_SECTION); }
        "%" "{"                                 { FOUND(PIECE_PROLOGUE); }
        "{"                                     { FOUND(PIECE_BRACE); }
        "%?" space* "{"                         { FOUND(PIECE_PREDICATE); }
        "<"                                     { FOUND(PIECE_ANGLE); }
        ":"                                     { FOUND(PIECE_COLON); }
        "|"                                     { FOUND(PIECE_BAR); }
        ";"                                     { FOUND(PIECE_SEMICOLON); }
        ","                                     { FOUND(PIECE_COMMA); }
        "("                                     { FOUND(PIECE_OPEN); }
        ")"                                     { FOUND(PIECE_CLOSE); }
        [?*+]                                   { FOUND(PIECE_SUFFIX); }

        "="                                     { FOUND(PIECE_EQUALS); }
        arrow                                   { FOUND(PIECE_ARROW); }
        curly ((in_line \ [\xE2])* curly)?      { FOUND(PIECE_CURLY_QUOTES); }
        odd_space+                              { FOUND(PIECE_ODD_SPACE); }
        digit+ identifier                       { FOUND(PIECE_DIGIT_FIRST); }
        "/" "*"                                 { FOUND(PIECE_OPEN_COMMENT); }
        ['] in_character* | ["] in_string*      { FOUND(PIECE_OPEN_QUOTE); }
        "%" "}" | [\xC2-\xF4] tail{1,3}         { FOUND(PIECE_STRAY); }
        [\x80-\xFF]                             { FOUND(PIECE_NOT_UTF8); }
        *                                       { FOUND(PIECE_STRAY); }
    */
}

/* The cursor is at the raw string's prefix, and `body_start` is just after its `(`. */
static enum c_piece raw_string_finish(const char **cursor, const byte *body_start)
{
    const char *body = (const char *)body_start;
    const char *delimiter = strchr(*cursor, '"') + 1;
    size_t length = (size_t)(body - 1 - delimiter);

    for (const char *at = body; *at; at++) {
        if (*at == ')' && strncmp(at + 1, delimiter, length) == 0 && at[length + 1] == '"') {
            *cursor = at + length + 2;
            return C_OTHER;
        }
    }
    *cursor = body + strlen(body); /* as an open comment does, so the rest is searched only once */
    return C_OPEN_RAW_STRING;
}

enum c_piece scan_c(const char **cursor)
{
    const byte *at = (const byte *)*cursor;
    const byte *marker = at;

    /*!re2c
        splice = "\\" [ \t\f\v]* "\n";
        c_escape = "\\" splice* in_line | splice;
        c_character = ['] ((in_line \ ['\\]) | c_escape)*;
        c_string = ["] ((in_line \ ["\\]) | c_escape)*;
        c_letter = [a-zA-Z_\x80-\xFF];
        c_number = digit ([']? (c_letter | digit) | ".")*;
        raw_start = ("u8" | [uUL])? "R" ["] ([!-~] \ [()\\"])* "(";

        end                                     { return C_END; }
        (space | splice)+                       { FOUND(C_BLANK); }
        "/" splice* "/" (in_line | splice)*     { FOUND(C_BLANK); }
        "/" splice* "*"                         { goto comment; }
        c_letter (c_letter | digit)*            { FOUND(C_NAME); }
        "{" | "<" splice* "%"                   { FOUND(C_OPEN_BRACE); }
        "}" | "%" splice* ">"                   { FOUND(C_CLOSE_BRACE); }
        "%" "}"                                 { FOUND(C_PROLOGUE_END); }
        "$"                                     { FOUND(C_DOLLAR); }
        "@"                                     { FOUND(C_AT); }
        c_character ['] | c_string ["]          { FOUND(C_OTHER); }
        c_character | c_string                  { FOUND(C_OPEN_QUOTE); }
        raw_start                               { return raw_string_finish(cursor, at); }
        c_number | "<" splice* "<" | "->"       { FOUND(C_OTHER); }
        *                                       { FOUND(C_OTHER); }
    */
comment:
    /*!re2c
        end                                     { at--; FOUND(C_OPEN_COMMENT); }
        "*" splice* "/"                         { FOUND(C_BLANK); }
        *                                       { goto comment; }
    */
}

enum target scan_target(const char **cursor)
{
    const byte *at = (const byte *)*cursor;
    const byte *marker = at;

    /*!re2c
        "$"                                     { FOUND(TARGET_RESULT); }
        "-"? digit+                             { FOUND(TARGET_NUMBER); }
        letter (letter | digit)*                { FOUND(TARGET_NAME); }
        "[" identifier "]"                      { FOUND(TARGET_BRACKETED); }
        *                                       { return TARGET_NONE; }
    */
}

bool scan_tag(const char **cursor, const char *stops)
{
    int depth = 1;

    for (const char *at = *cursor; *at && !strchr(stops, *at); at++) {
        if (*at == '<') {
            depth++;
        } else if (*at == '>' && at[-1] != '-' && --depth == 0) {
            *cursor = at + 1;
            return true;
        }
    }
    return false;
}
