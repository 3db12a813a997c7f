/* Grammars are assembled from patterns. In a pattern, `;` parts the nonterminals and `|` their
 * alternatives, and each letter stands for the same symbol throughout:
 *
 *     S T U V   its nonterminals, of which S is the whole
 *     x y z     operands: a token, or another pattern
 *     R         some nonterminal invented earlier, which makes the grammar recursive
 *     a ... h   tokens
 *     o ... t   tokens that mostly have precedence
 *     !         error
 *     .         a mid-rule action; more are strewn in at random
 *     %o        %prec o
 *     ?         first in an alternative: leave it out half of the time
 *
 * A token is mostly a new one, and sometimes one in use, which is where conflicts come from. */
#include "invent.h"

#include "support/text.h"
#include "support/vector.h"

#include <limits.h>
#include <string.h>

static const char *const patterns[] = {
    /* lists */
    "S:x|Sax|?Sa!|?!",
    "S:|Sx|?S!|?S!a",
    "S:x|xaS|?!aS",
    "S:|STa|?Sa;T:x|?y|?!",
    "S:|xS|?!aS",
    /* trailing separators */
    "S:aTb|aTcb|?ab|?a!b|?aT!b;T:x|Tcx|?Tc!",
    "S:aTUb;T:x|Tcx|?TUy;U:|c|?d",
    /* indirect and mutual left recursion */
    "S:Ta|x;T:Sb|?y|?S|?ScRd",
    "S:Sa|Tb|x|?!h;T:Sc|Td|y",
    "S:x|T|U|?aSb;T:V|Scd;U:SeRf|?Se!f;V:ScRg|?y",
    /* common prefixes, open and hidden */
    "S:axb|axc|?ax|?axby|?a.d|?a!c",
    "S:abS|T;T:U|TcU;U:a|dSe|?x|?adSe|?d!e",
    "S:Ta|Ub|?Vd;T:cx|?e;U:cx|?cxf;V:c|?",
    "S:T|U|?V;T:xa;U:xb|?xUc;V:x",
    /* operators */
    "S:x|SoS|?SpS|?SqS|?oS%r|?aSb|?a!b",
    "S:x|SoS|?SpS|?qS|?Sr|?SsStS|?SaSb|?!",
    "S:x|SS%r|?SoS|?pS|?Sq|?aSb",
    "S:x|STS%o|?SqS|?US%r;T:o|p;U:s|?o",
    "S:T|SoS|?ToS|?pT;T:x|?Tq|?rT|?aSb",
    "S:x|So.S|?SpTS|?qS|?Sr!;T:|?a",
    "S:T|SaT|?SbT;T:U|UcT|?aT;U:x|dSe|?Uf|?d!e",
    /* the dangling else */
    "S:axS|axSbS|c|?dTe|?!c|?fxS;T:|TS",
    "S:aS%o|aSpS|x|?!b",
    "S:axST|c|?!c;T:|pS|?%o",
    /* empty rules */
    "S:TUx|?TUa;T:|b;U:|c|?Ucd",
    "S:aTUVb|?a!Vb;T:|x;U:T|?c;V:|Vy",
    "S:a.xb.y|?c.|?.d|?a.!b",
    "S:aRb|x|?a!b|?ab",
    /* states that LALR merges to its harm */
    "S:aTc|aUd|bTd|?bUc;T:e|?ef;U:e",
    "S:aTo|bTc|?bT;T:p|po|?pT",
};

/* Rules that nest without being told apart, and so need islands. */
static const char *const nestings[] = {
    "S:|STc|?S!c;T:aTb|UoU|?TpT|?a!b;U:aUb|x|?UqU|?rU",
    "S:Tc|Ud|?SeS|?!c;T:aTb|x|?a!b|?aTf;U:aUb|y|?aUeUb|?aRg",
    "S:|SUcTd|STd|?S!d;T:aVb|x|?ToT|?ab;U:aUb|e|?aUfUb;V:T|VfT|?!",
    "S:T|U|?ScT;T:aT|x|?aTb|?a!;U:aU|y|?aUd",
    "S:aSb|aTc|x|?Se;T:aTd|y|?|?!",
    "S:Tc|Ud;T:aVTb|x|?Te;U:aVUb|y|?T;V:|f|?V!g",
    "S:aTb|aUc|?SoS;T:S|x|?TdS;U:eS|aUf|?!d",
};

static const char literals[] = "+-*/(),;=<>[]!&^~:?.";

enum { NAMED_TOKEN_COUNT = 26, TOKEN_LIMIT = NAMED_TOKEN_COUNT + (int)sizeof literals - 1 };
enum { UNBOUND = INT_MAX, ERROR_TOKEN = TOKEN_LIMIT };

/* A symbol is a token's number, or the complement of a nonterminal's. */
struct inventor {
    struct random *random;
    struct text rules;
    int token_count;
    int nonterminal_count;
    int pattern_budget;
    int reuse_percent;
    int midrule_percent;
    bool has_errors;
    bool wants_precedence[TOKEN_LIMIT];
};

struct bindings {
    int symbols[UCHAR_MAX + 1]; /* by letter */
};

static void symbol_add(struct text *text, int symbol)
{
    int literal_count = TOKEN_LIMIT - NAMED_TOKEN_COUNT;
    if (symbol < 0)
        text_format(text, " n%d", ~symbol);
    else if (symbol == ERROR_TOKEN)
        text_add(text, " error");
    else if (symbol % 2 == 1 && symbol / 2 < literal_count)
        text_format(text, " '%c'", literals[symbol / 2]);
    else
        text_format(text, " %c",
                    'A' + (symbol / 2 < literal_count ? symbol / 2 : symbol - literal_count));
}

static int token_draw(struct inventor *inventor)
{
    if (inventor->token_count == TOKEN_LIMIT ||
        (inventor->token_count > 0 && random_chance(inventor->random, inventor->reuse_percent)))
        return random_below(inventor->random, inventor->token_count);
    return inventor->token_count++;
}

static void rule_symbol_add(struct inventor *inventor, struct text *rule, int symbol, bool is_first)
{
    /* At the front, one mostly just hides left recursion. */
    if (random_chance(inventor->random, inventor->midrule_percent / (is_first ? 5 : 1)))
        text_add(rule, " {}");
    symbol_add(rule, symbol);
}

static void rule_finish(struct inventor *inventor, int lhs, struct text *rule)
{
    text_format(&inventor->rules, "n%d:%s%s;\n", ~lhs, text_string(rule),
                random_chance(inventor->random, 60) ? " {}" : "");
}

static int pattern_instantiate(struct inventor *inventor, bool nests);

static int letter_bind(struct inventor *inventor, struct bindings *bindings, char letter)
{
    int *symbol = &bindings->symbols[(unsigned char)letter];
    if (*symbol != UNBOUND)
        return *symbol;
    if (letter == '!') {
        *symbol = ERROR_TOKEN;
    } else if (letter == 'R') {
        *symbol = ~random_below(inventor->random, inventor->nonterminal_count);
    } else if (strchr("STUV", letter)) {
        *symbol = ~inventor->nonterminal_count++;
    } else if (strchr("xyz", letter) && inventor->pattern_budget > 0) {
        *symbol = pattern_instantiate(inventor, false);
    } else {
        *symbol = token_draw(inventor);
        inventor->wants_precedence[*symbol] |= strchr("opqrst", letter) != NULL;
    }
    return *symbol;
}

static void alternative_add(struct inventor *inventor, struct bindings *bindings, int lhs,
                            const char *letters, size_t length)
{
    if (!inventor->has_errors && memchr(letters, '!', length))
        return;
    size_t first = letters[0] == '?';
    if (first > 0 && random_chance(inventor->random, 50))
        return;
    struct text rule = {.arena = inventor->rules.arena};
    for (size_t i = first; i < length; i++) {
        if (letters[i] == '.') {
            text_add(&rule, " {}");
        } else if (letters[i] == '%') {
            text_add(&rule, " %prec");
            symbol_add(&rule, letter_bind(inventor, bindings, letters[++i]));
        } else {
            int symbol = letter_bind(inventor, bindings, letters[i]);
            rule_symbol_add(inventor, &rule, symbol, i == first);
        }
    }
    rule_finish(inventor, lhs, &rule);
}

/* Adds the rules of a random pattern, and returns its S. */
static int pattern_instantiate(struct inventor *inventor, bool nests)
{
    struct bindings bindings;
    for (int i = 0; i < COUNT_OF(bindings.symbols); i++)
        bindings.symbols[i] = UNBOUND;
    inventor->pattern_budget--;
    const char *at = nests ? nestings[random_below(inventor->random, COUNT_OF(nestings))]
                           : patterns[random_below(inventor->random, COUNT_OF(patterns))];
    for (; *at; at += *at == ';') {
        int lhs = letter_bind(inventor, &bindings, *at++);
        do {
            size_t length = strcspn(++at, "|;");
            alternative_add(inventor, &bindings, lhs, at, length);
            at += length;
        } while (*at == '|');
    }
    return bindings.symbols['S'];
}

static int symbol_draw(struct inventor *inventor, int nonterminal_percent)
{
    if (random_chance(inventor->random, nonterminal_percent))
        return ~random_below(inventor->random, inventor->nonterminal_count);
    if (inventor->has_errors && random_chance(inventor->random, 12))
        return ERROR_TOKEN;
    return token_draw(inventor);
}

static void wild_rule_add(struct inventor *inventor, int lhs, int nonterminal_percent)
{
    struct text rule = {.arena = inventor->rules.arena};
    int length = random_chance(inventor->random, 12) ? 0 : random_between(inventor->random, 1, 4);
    for (int i = 0; i < length; i++)
        rule_symbol_add(inventor, &rule, symbol_draw(inventor, nonterminal_percent), i == 0);
    if (random_chance(inventor->random, 10)) {
        int token = token_draw(inventor);
        inventor->wants_precedence[token] = true;
        text_add(&rule, " %prec");
        symbol_add(&rule, token);
    }
    rule_finish(inventor, lhs, &rule);
}

static void wild_rules_add(struct inventor *inventor)
{
    struct random *random = inventor->random;
    inventor->nonterminal_count = random_between(random, 1, 5);
    inventor->reuse_percent = random_between(random, 30, 85);
    int nonterminal_percent = random_between(random, 25, 60);
    for (int lhs = 0; lhs < inventor->nonterminal_count; lhs++)
        for (int count = random_between(random, 2, 4); count > 0; count--)
            wild_rule_add(inventor, ~lhs, nonterminal_percent);
    if (random_chance(random, 50))
        for (int token = 0; token < inventor->token_count; token++)
            inventor->wants_precedence[token] = true;
}

static void declarations_add(struct inventor *inventor, struct text *text)
{
    static const char *const directives[] = {"%left",  "%left",     "%left",      "%right",
                                             "%right", "%nonassoc", "%precedence"};
    struct random *random = inventor->random;
    int levels[TOKEN_LIMIT] = {0};
    int level_count = random_between(random, 1, 5);
    int stray_percent = random_chance(random, 30) ? 30 : 0;
    for (int token = 0; token < inventor->token_count; token++) {
        text_add(text, token == 0 ? "%token" : "");
        symbol_add(text, token);
        if (random_chance(random, inventor->wants_precedence[token] ? 90 : stray_percent))
            levels[token] = random_between(random, 1, level_count);
    }
    for (int level = 1; level <= level_count; level++) {
        const char *directive = directives[random_below(random, COUNT_OF(directives))];
        int count = 0;
        for (int token = 0; token < inventor->token_count; token++) {
            if (levels[token] != level)
                continue;
            if (count++ == 0)
                text_format(text, "\n%s", directive);
            symbol_add(text, token);
        }
    }
}

const char *grammar_invent(struct arena *arena, struct random *random, bool nests)
{
    struct inventor inventor = {.random = random, .rules.arena = arena};
    inventor.pattern_budget = random_between(random, 1, 4);
    inventor.reuse_percent = random_chance(random, 50) ? 0 : random_between(random, 5, 30);
    inventor.midrule_percent = random_chance(random, 60) ? 0 : 10;
    inventor.has_errors = random_chance(random, 65);
    if (!nests && random_chance(random, 25)) {
        wild_rules_add(&inventor);
    } else {
        pattern_instantiate(&inventor, nests);
        if (random_chance(random, 20))
            wild_rule_add(&inventor, ~random_below(random, inventor.nonterminal_count), 40);
    }
    struct text text = {.arena = arena};
    declarations_add(&inventor, &text);
    text_format(&text, "\n%%start n0\n%%%%\n%s", text_string(&inventor.rules));
    return text_string(&text);
}
