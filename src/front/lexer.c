/* Turns the scanner's pieces into the parser's tokens. A slip is reported here, by its cause, and
 * where the intent is plain the parser gets the token that was meant. */
#include "front/lexer.h"

#include "front/bootstrap/parser.h"
#include "front/directives.h"
#include "front/literals.h"
#include "front/notation/terms.h"
#include "front/scanner.h"
#include "grammar/limits.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* In place of a token: read on. */
enum { NO_TOKEN = -1 };

enum { DECIMAL = 10, MOST_PIECES_AHEAD = 200 };

/* The next piece that is not blank. */
static enum piece piece_peek(const char **cursor)
{
    enum piece piece = scan_grammar(cursor);

    while (piece == PIECE_BLANK || piece == PIECE_LINE || piece == PIECE_ODD_SPACE)
        piece = scan_grammar(cursor);
    return piece;
}

static bool colon_follows(const char *cursor)
{
    enum piece piece = piece_peek(&cursor);

    if (piece == PIECE_LABEL)
        piece = piece_peek(&cursor);
    return piece == PIECE_COLON || piece == PIECE_ARROW;
}

/* Nothing after something that runs to the end of the file can be read. */
static int unterminated(struct reader *reader, struct range opener, const char *what,
                        const char *closer)
{
    reader_slip(reader, opener, "this %s has no closing '%s'", what, closer);
    reader->is_abandoned = true;
    return TOKEN_END;
}

static void open_quote_report(struct reader *reader, struct range range)
{
    bool is_string = reader->source->text[range.begin] == '"';

    reader_slip(reader, range, "this %s has no closing quote on its line",
                is_string ? "string" : "character literal");
}

/* The range is a blank piece: white space, or one comment. */
static void comment_blank(struct reader *reader, struct range range)
{
    if (reader->bare_text[range.begin] == '/')
        memset(reader->bare_text + range.begin, ' ', (size_t)(range.end - range.begin));
}

static enum c_piece c_piece_read(struct reader *reader)
{
    const char *begin = reader->cursor;
    enum c_piece piece = scan_c(&reader->cursor);

    if (piece == C_BLANK)
        comment_blank(reader, reader_range(reader, begin, reader->cursor));
    return piece;
}

/* Passes over C text, up to and with the end of the BLOCK or PROLOGUE that `opener` starts. */
static int c_text_read(struct reader *reader, struct range opener, int token)
{
    for (int depth = 1; depth > 0;) {
        const char *begin = reader->cursor;
        enum c_piece piece = c_piece_read(reader);
        struct range range = reader_range(reader, begin, reader->cursor);

        if (piece == C_END)
            return token == TOKEN_BLOCK ? unterminated(reader, opener, "'{'", "}")
                                        : unterminated(reader, opener, "'%{'", "%}");
        if (piece == C_OPEN_COMMENT)
            return unterminated(reader, reader_range(reader, begin, begin + 2), "comment", "*/");
        if (piece == C_OPEN_RAW_STRING)
            return unterminated(reader, reader_range(reader, begin, strchr(begin, '(') + 1),
                                "raw string", ")\"");
        if (piece == C_OPEN_QUOTE) {
            /* The rest of the line may hold the closing brace, so what follows is a guess. */
            open_quote_report(reader, range);
            reader->is_abandoned = true;
            return TOKEN_END;
        }
        if (piece == C_PROLOGUE_END)
            depth--;
        else if (token == TOKEN_BLOCK)
            depth += (piece == C_OPEN_BRACE) - (piece == C_CLOSE_BRACE);
    }
    return token;
}

static int tag_read(struct reader *reader, struct lexeme *lexeme)
{
    const char *begin = reader->cursor;

    if (!scan_tag(&reader->cursor, "%"))
        return unterminated(reader, lexeme->range, "tag", ">");
    lexeme->text = reader_trimmed_text(reader, reader_range(reader, begin, reader->cursor - 1));
    return !*lexeme->text || strcmp(lexeme->text, "*") == 0 ? TOKEN_ANY_TAG : TOKEN_TAG;
}

static int directive_read(struct reader *reader, struct lexeme *lexeme)
{
    lexeme->directive = directive_recognise(reader, lexeme->range);
    if (!lexeme->directive)
        return TOKEN_FRONT_UNDEF; /* reported already; it fits nowhere, and so starts a recovery */

    reader->is_in_template |= lexeme->directive->token == TOKEN_RULE;

    const char *after = reader->cursor;
    if (lexeme->directive->traits & TRAIT_EQUALS && piece_peek(&after) == PIECE_EQUALS) {
        reader->cursor = after;
        /* %name-prefix is out of date as a whole, and says so itself. */
        if (lexeme->directive->id != DIRECTIVE_NAME_PREFIX)
            report_warning(reader->diagnostics, WARNING_DEPRECATED,
                           reader_range(reader, after - 1, after), "write %s without '='",
                           lexeme->directive->name);
    }
    return lexeme->directive->token;
}

static int section_read(struct reader *reader)
{
    if (++reader->section_marks == 1)
        return TOKEN_SECTION;
    while (c_piece_read(reader) != C_END)
        continue;
    reader->cursor = reader->source->text + reader->source->length;
    return TOKEN_EPILOGUE;
}

/* `#line NUMBER "PATH"`. Without a path, the last one holds. The number is kept within what a C
 * compiler takes. */
static int line_mark_read(struct reader *reader, struct range range)
{
    struct source *source = reader->source;
    char *rest = NULL;
    long number = strtol(reader_text(reader, range) + strlen("#line"), &rest, DECIMAL);
    const char *open = strchr(rest, '"');
    const char *close = strrchr(rest, '"');
    struct line_mark mark = {source_line(source, range.begin) + 1,
                             source_line_name(source, range.begin)};

    mark.name.line = number > INT_MAX ? INT_MAX : (int)number + (number == 0);
    if (open != close)
        mark.name.path = arena_string(reader->arena, open + 1, (size_t)(close - open - 1));
    VECTOR_PUSH(reader->arena, &source->marks, mark);
    return NO_TOKEN;
}

static bool reads_items(const struct reader *reader)
{
    return reader->section_marks > 0 || reader->is_in_template;
}

/* A quote just after a name starts a character literal, as in `list','item`, unless the quotes on
 * the rest of the line then make no sense, as in `E': '+' T E'`. */
static bool quote_is_prime(const char *cursor)
{
    for (int count = 0; count < MOST_PIECES_AHEAD; count++) {
        const char *begin = cursor;
        enum piece piece = scan_grammar(&cursor);

        if (piece == PIECE_OPEN_QUOTE ||
            (piece == PIECE_CHARACTER && begin[1] != '\\' && cursor - begin != sizeof "'c'" - 1))
            return true;
        if (piece == PIECE_END || piece == PIECE_BRACE || piece == PIECE_SECTION ||
            memchr(begin, '\n', (size_t)(cursor - begin)))
            return false;
    }
    return false;
}

/* Reads on over a name that was saved in Latin-1 or the like, so that it is one slip. */
static int name_read(struct reader *reader, enum piece piece, struct lexeme *lexeme)
{
    bool is_utf8 = piece == PIECE_IDENTIFIER;

    for (const char *after = reader->cursor;; reader->cursor = after) {
        piece = scan_grammar(&after);
        if (piece == PIECE_NOT_UTF8)
            is_utf8 = false;
        else if (is_utf8 || (piece != PIECE_IDENTIFIER && piece != PIECE_NUMBER))
            break;
    }
    while (*reader->cursor == '\'' && quote_is_prime(reader->cursor))
        reader->cursor++;
    lexeme->range.end = (int)(reader->cursor - reader->source->text);
    lexeme->text = reader_text(reader, lexeme->range);
    if (!is_utf8)
        reader_slip(reader, lexeme->range, "this is not UTF-8; save the file in that encoding");
    if (*reader->cursor == '(' && reads_items(reader)) {
        reader->cursor++;
        return TOKEN_TEMPLATE;
    }
    return colon_follows(reader->cursor) ? TOKEN_LEFT_SIDE : TOKEN_IDENTIFIER;
}

/* Reports `[ x y ]` and passes over it, if the bracket is closed on its line. */
static bool option_report(struct reader *reader, struct range bracket)
{
    const char *cursor = reader->cursor;

    for (int depth = 1, count = 0; depth > 0; count++) {
        const char *begin = cursor;

        if (scan_grammar(&cursor) == PIECE_END || count == MOST_PIECES_AHEAD ||
            memchr(begin, '\n', (size_t)(cursor - begin)))
            return false;
        if (cursor - begin == 1)
            depth += (*begin == '[') - (*begin == ']');
    }

    struct range range = range_join(bracket, reader_range(reader, cursor, cursor));
    const char *inside = reader_trimmed_text(reader, range_inside(range, 1, 1));
    if (!*inside)
        return false;
    reader_slip(reader, range, "brackets hold a label; for an option, write (%s)?", inside);
    reader->cursor = cursor;
    return true;
}

static int stray_report(struct reader *reader, struct range range)
{
    const char *text = reader_text(reader, range);
    unsigned char first = (unsigned char)*text;

    if (!text[1] && (first < ' ' || first > '~'))
        reader_slip(reader, range, "stray control character 0x%02X", first);
    else if (strcmp(text, "}") == 0 || strcmp(text, "%}") == 0)
        reader_slip(reader, range, "this '%s' closes nothing", text);
    else if (first == '[' && reads_items(reader) && option_report(reader, range))
        return NO_TOKEN;
    else if (!text[1] && reader->section_marks > 0 && first != '\\')
        reader_slip(reader, range, "stray '%s'; as a token, it needs its quotes", text);
    else
        reader_slip(reader, range, "stray '%s'", text);
    return NO_TOKEN;
}

static int slip_read(struct reader *reader, enum piece piece, struct range range)
{
    switch (piece) {
    case PIECE_PREDICATE:
        reader_slip(reader, range, "%%?{...} is not supported: eland has no GLR parsers");
        return c_text_read(reader, range, TOKEN_BLOCK);
    case PIECE_ARROW:
        reader_slip(reader, range, "a rule is written with ':', not '%s'",
                    reader_text(reader, range));
        return ':';
    case PIECE_CURLY_QUOTES:
        reader_slip(reader, range, "curly quotes; write straight ones, ' or \"");
        return NO_TOKEN;
    case PIECE_ODD_SPACE:
        reader_slip(reader, range, "%s; write a plain space",
                    reader->source->text[range.end - 1] == '\xA0' && range.end - range.begin != 3
                        ? "a no-break space"
                        : "an unusual or invisible space");
        return NO_TOKEN;
    case PIECE_DIGIT_FIRST:
        reader_slip(reader, range, "a name cannot start with a digit");
        return NO_TOKEN;
    case PIECE_OPEN_COMMENT:
        return unterminated(reader, range, "comment", "*/");
    case PIECE_OPEN_QUOTE:
        open_quote_report(reader, range);
        return TOKEN_FRONT_UNDEF;
    default:
        return stray_report(reader, range);
    }
}

/* The token that starts with the piece, which is `lexeme->range` so far. */
static int token_read(struct reader *reader, enum piece piece, struct lexeme *lexeme)
{
    struct range range = lexeme->range;

    switch (piece) {
    case PIECE_END:
        return TOKEN_END;
    case PIECE_BLANK:
        comment_blank(reader, range);
        return NO_TOKEN;
    case PIECE_LINE:
        return line_mark_read(reader, range);
    case PIECE_IDENTIFIER:
    case PIECE_NOT_UTF8:
        return name_read(reader, piece, lexeme);
    case PIECE_NUMBER:
        lexeme->number = literal_number(reader, range);
        lexeme->text = reader_text(reader, range);
        return TOKEN_NUMBER;
    case PIECE_CHARACTER:
        lexeme->number = literal_character(reader, range);
        return TOKEN_CHARACTER;
    case PIECE_STRING:
        lexeme->text = literal_string(reader, range);
        return TOKEN_STRING;
    case PIECE_TRANSLATABLE:
        lexeme->text = literal_string(reader, range_inside(range, 2, 1));
        return TOKEN_TRANSLATABLE;
    case PIECE_LABEL:
        lexeme->text = reader_trimmed_text(reader, range_inside(range, 1, 1));
        return TOKEN_LABEL;
    case PIECE_DIRECTIVE:
        return directive_read(reader, lexeme);
    case PIECE_SECTION:
        return section_read(reader);
    case PIECE_PROLOGUE:
        return c_text_read(reader, range, TOKEN_PROLOGUE);
    case PIECE_BRACE:
        return c_text_read(reader, range, TOKEN_BLOCK);
    case PIECE_ANGLE:
        return tag_read(reader, lexeme);
    case PIECE_COLON:
    case PIECE_BAR:
    case PIECE_SEMICOLON:
        return reader->cursor[-1];
    case PIECE_OPEN:
    case PIECE_CLOSE:
    case PIECE_SUFFIX:
        return reads_items(reader) ? reader->cursor[-1] : stray_report(reader, range);
    case PIECE_COMMA:
        if (reader->brackets.count > 0 && VECTOR_LAST(&reader->brackets).token == TOKEN_TEMPLATE)
            return ',';
        if (reader->brackets.count > 0)
            return stray_report(reader, range);
        report_warning(reader->diagnostics, WARNING_OTHER, range, "stray ',' is read as a space");
        return NO_TOKEN;
    default:
        return slip_read(reader, piece, range);
    }
}

static bool token_ends_rule(int token)
{
    return token == ';' || token == TOKEN_LEFT_SIDE || token == TOKEN_SECTION ||
           token == TOKEN_EPILOGUE || token == TOKEN_END;
}

/* Keeps track of the open brackets, which tell what a comma is. */
static void brackets_follow(struct reader *reader, const struct lexeme *lexeme)
{
    if (lexeme->token == '(' || lexeme->token == TOKEN_TEMPLATE) {
        VECTOR_PUSH(reader->arena, &reader->brackets, *lexeme);
        if (reader->brackets.count > LIMIT_NESTING)
            reader_refuse_excess(reader, lexeme->range, LIMIT_NESTING,
                                 "levels of nesting in one item");
    } else if (lexeme->token == ')' && reader->brackets.count > 0) {
        reader->brackets.count--;
    }
}

int front_lex(struct lexeme *lexeme, struct reader *reader)
{
    int token = NO_TOKEN;

    reader->is_excused = false;
    if (token_ends_rule(reader->last.token))
        reader->brackets.count = 0;
    if (reader->last.token == ';' || reader->last.token == TOKEN_SECTION)
        reader->is_in_template = false;
    while (token == NO_TOKEN) {
        if (reader_has_said_enough(reader))
            reader->is_broken = reader->is_abandoned = true;

        const char *begin = reader->cursor;
        enum piece piece = reader->is_abandoned ? PIECE_END : scan_grammar(&reader->cursor);

        *lexeme = (struct lexeme){.range = reader_range(reader, begin, reader->cursor)};
        token = token_read(reader, piece, lexeme);
    }
    if (lexeme->text && strlen(lexeme->text) > LIMIT_NAME_LENGTH)
        reader_refuse_excess(reader, lexeme->range, LIMIT_NAME_LENGTH,
                             "bytes in one name or string");
    lexeme->token = token;
    lexeme->range.end = (int)(reader->cursor - reader->source->text);
    /* The end of the file is shown just after the last thing in it. */
    if (token == TOKEN_END && lexeme_is_present(reader->last))
        lexeme->range.begin = lexeme->range.end = reader->last.range.end;
    brackets_follow(reader, lexeme);
    reader->previous_token = reader->last.token;
    reader->last = *lexeme;
    return token;
}

/* Returns false if the token is no sign of a slip in the notation. */
static bool notation_slip_report(struct reader *reader, struct lexeme token)
{
    if (reader->brackets.count > 0 && token_ends_rule(token.token))
        reader_slip(reader, VECTOR_LAST(&reader->brackets).range,
                    "this '(' has no closing ')'; as a token, it needs its quotes");
    else if (reader->open_template && reader->open_template->body && reader->open_terms.count > 0 &&
             (token_ends_rule(token.token) || token.directive))
        reader_slip(reader, token.range, "the %%rule for %s needs a ';' before this",
                    reader->open_template->name.text);
    else if (token.token == '?' || token.token == '*' || token.token == '+')
        reader_slip(reader, token.range,
                    "this '%c' follows no symbol or group; as a token, it needs its quotes",
                    token.token);
    else if (token.token == ')' && reader->open_terms.count == (reader->open_template != NULL) &&
             reader->previous_token != TOKEN_TEMPLATE && reader->previous_token != ',')
        reader_slip(reader, token.range,
                    "this ')' closes nothing; as a token, it needs its quotes");
    else if (token.token == TOKEN_LABEL && reads_items(reader))
        reader_slip(reader, token.range,
                    "brackets name the item before them; for an option, write %s?", token.text);
    else if ((token.token == ':' && reader->previous_token == ')') ||
             (token.token == TOKEN_TEMPLATE && reader->section_marks > 0 &&
              (reader->previous_token == ';' || reader->previous_token == TOKEN_SECTION)))
        reader_slip(reader, token.range, "a rule with parameters starts with %%rule");
    else if (token.token == TOKEN_INLINE)
        reader_slip(reader, token.range, "%%inline comes just after %%rule");
    else
        return false;
    return true;
}

/* Says what is wrong where the token alone tells, and passes on the parser's message otherwise. */
void front_error(struct reader *reader, const char *message)
{
    static const char preamble[] = "syntax error";
    struct lexeme token = reader->last;
    bool in_rules = reader->section_marks > 0;

    if (reader->is_excused) {
        reader->is_broken = true;
    } else if (strncmp(message, preamble, strlen(preamble)) != 0) {
        reader_slip(reader, token.range, "%s", message);
    } else if (notation_slip_report(reader, token)) {
        terms_close_all(reader);
    } else if (!in_rules && token.token == TOKEN_LEFT_SIDE) {
        reader_slip(reader, token.range, "a rule among the declarations; '%%%%' comes first");
        reader->is_abandoned = true;
    } else if (!in_rules && token.token == TOKEN_END) {
        reader_slip(reader, token.range, "the file ends with no '%%%%' and no rules");
    } else if (token.token == TOKEN_PREC || token.token == TOKEN_EMPTY || token.token == TOKEN_IF ||
               token.token == TOKEN_DPREC || token.token == TOKEN_MERGE) {
        reader_slip(reader, token.range, "%s belongs in a rule", token.directive->name);
    } else if (in_rules && token.directive && !(token.directive->traits & TRAIT_IN_RULES)) {
        reader_slip(reader, token.range, "%s belongs before the first '%%%%'",
                    token.directive->name);
    } else if (in_rules && token.token == TOKEN_IDENTIFIER &&
               (reader->previous_token == ';' || reader->previous_token == TOKEN_SECTION)) {
        reader_slip(reader, token.range, "a rule starts here, but no ':' follows '%s'", token.text);
    } else {
        const char *rest = message + strlen(preamble);
        reader_slip(reader, token.range, "%s", rest + strspn(rest, ": "));
    }
}
