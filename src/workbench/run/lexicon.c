/* Every spelling of every token is in one table. Where two tokens could be spelt alike, a name
 * comes before an alias, and that before a bare character. Text is cut by longest match. */
#include "workbench/run/lexicon.h"

#include "grammar/spelling.h"
#include "support/utf8.h"

#include <string.h>

enum { SHOWN_WORD_LIMIT = 60 };

static bool byte_is_blank(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static bool byte_is_letter(char byte)
{
    return byte == '_' || (byte >= '0' && byte <= '9') || (byte >= 'a' && byte <= 'z') ||
           (byte >= 'A' && byte <= 'Z') || (byte & 0x80);
}

static void spelling_add(struct lexicon *lexicon, const char *spelling, symbol_id token)
{
    size_t length = spelling ? strlen(spelling) : 0;
    if (length == 0 || intern_add(&lexicon->spellings, spelling, length) < lexicon->tokens.count)
        return;
    VECTOR_PUSH(lexicon->view->arena, &lexicon->tokens, token);
    if (length > lexicon->longest)
        lexicon->longest = length;
}

static const char *quotes_drop(struct arena *arena, const char *name)
{
    return strchr("'\"", *name) ? arena_string(arena, name + 1, strlen(name) - 2) : name;
}

static const char *character_bare(struct arena *arena, const struct symbol *token)
{
    return token->name[0] == '\'' ? arena_format(arena, "%c", token->code) : NULL;
}

static const char *typing_choose(const struct lexicon *lexicon, symbol_id token)
{
    struct arena *arena = lexicon->view->arena;
    const char *name = lexicon->view->names[token];
    const char *bare = quotes_drop(arena, name);
    bool is_plain = !strpbrk(bare, " \\'\"") && lexicon_find(lexicon, bare) == token;
    return is_plain ? bare : name;
}

const struct lexicon *lexicon_new(const struct view *view)
{
    struct arena *arena = view->arena;
    const struct grammar *grammar = view->grammar;
    struct lexicon *lexicon = ARENA_NEW(arena, struct lexicon);
    lexicon->view = view;
    lexicon->spellings.arena = arena;

    for (symbol_id token = SYMBOL_UNDEFINED; token < grammar->token_count; token++) {
        spelling_add(lexicon, grammar->symbols[token].name, token);
        spelling_add(lexicon, view->names[token], token);
        spelling_add(lexicon, grammar->symbols[token].alias, token);
    }
    for (symbol_id token = SYMBOL_UNDEFINED; token < grammar->token_count; token++)
        spelling_add(lexicon, grammar->symbols[token].alias_text, token);
    for (symbol_id token = SYMBOL_UNDEFINED; token < grammar->token_count; token++) {
        spelling_add(lexicon, character_bare(arena, &grammar->symbols[token]), token);
        spelling_add(lexicon, quotes_drop(arena, grammar->symbols[token].name), token);
    }
    spelling_add(lexicon, view->names[SYMBOL_END], SYMBOL_END);

    lexicon->typings = ARENA_ARRAY(arena, const char *, grammar->token_count);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        lexicon->typings[token] = typing_choose(lexicon, token);
    return lexicon;
}

static symbol_id bytes_find(const struct lexicon *lexicon, const char *bytes, size_t length)
{
    int number = intern_find(&lexicon->spellings, bytes, length);
    return number < 0 ? NO_SYMBOL : lexicon->tokens.items[number];
}

symbol_id lexicon_find(const struct lexicon *lexicon, const char *word)
{
    return bytes_find(lexicon, word, strlen(word));
}

static size_t word_length(const char *text, size_t limit)
{
    size_t length = 0;
    while (length < limit && !byte_is_blank(text[length]))
        length++;
    return length;
}

/* The length of the longest spelling at the start of the text, or 0. Only one in quotes may hold
 * blanks, and only a single character may end inside a run of letters. */
static size_t match_length(const struct lexicon *lexicon, const char *text, size_t available)
{
    size_t length = available < lexicon->longest ? available : lexicon->longest;
    if (*text != '"' && *text != '\'')
        length = word_length(text, length);
    for (; length > 0; length--) {
        bool cuts_word = length < available && byte_is_letter(text[length - 1]) &&
                         byte_is_letter(text[length]) &&
                         length > (size_t)utf8_decode(text, available).size;
        if (!cuts_word && bytes_find(lexicon, text, length) != NO_SYMBOL)
            break;
    }
    return length;
}

static void unknown_report(const struct lexicon *lexicon, const char *word, int position,
                           struct diagnostics *diagnostics)
{
    const struct view *view = lexicon->view;
    const struct range nowhere = {0};
    report_error(diagnostics, nowhere, "at token %d: '%s' is no token of the grammar", position,
                 word);
    for (int i = 0; i < view->nonterminals.count; i++) {
        if (strcmp(view->names[view->nonterminals.items[i]], word) == 0) {
            report_note(diagnostics, nowhere, "%s is a nonterminal", word);
            return;
        }
    }
    struct spelling spelling = {.written = word};
    for (symbol_id token = SYMBOL_UNDEFINED + 1; token < view->grammar->token_count; token++)
        spelling_offer(&spelling, lexicon->typings[token]);
    if (spelling.best)
        report_note(diagnostics, nowhere, "did you mean %s?", spelling.best);
}

bool lexicon_read(const struct lexicon *lexicon, const char *text, size_t length,
                  int_vector *tokens, struct diagnostics *diagnostics)
{
    struct arena *arena = lexicon->view->arena;
    const char *end = text + length;
    const char *word = text;
    int word_position = tokens->count + 1;
    while (text < end) {
        if (byte_is_blank(*text)) {
            word = ++text;
            word_position = tokens->count + 1;
            continue;
        }
        size_t matched = match_length(lexicon, text, (size_t)(end - text));
        if (matched == 0) {
            size_t shown = word_length(word, (size_t)(end - word));
            if (shown > SHOWN_WORD_LIMIT) {
                word = text;
                word_position = tokens->count + 1;
                shown = word_length(word, (size_t)(end - word));
            }
            shown = shown < SHOWN_WORD_LIMIT ? shown : SHOWN_WORD_LIMIT;
            unknown_report(lexicon, arena_string(arena, word, shown), word_position, diagnostics);
            return false;
        }
        VECTOR_PUSH(arena, tokens, bytes_find(lexicon, text, matched));
        text += matched;
    }
    return true;
}
