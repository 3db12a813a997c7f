/* Runs a parser of invent.awk on random input, beside a model that shares nothing with eland: an
 * Earley recogniser, to which a guard is a token that it supplies itself. It prints a digest of
 * what the parser did, which must not depend on the method. */

enum { MOST_TOKENS = 24, MOST_SETS = 8 * MOST_TOKENS, MOST_ITEMS = 2000, SENTENCES = 300 };

/* Each is the left side, then the right. */
static const char *const rules[] = {"#A$", "#B$", RULES};
enum { RULE_COUNT = sizeof rules / sizeof *rules };

static char input[MOST_TOKENS + 2];
static int read_count;
static int live_count;
static int error_count;
static int error_token;
static char error_list[8];
static unsigned long digest;

static void require(int condition, const char *what)
{
    if (!condition) {
        printf("on \"%s\": %s\n", input, what);
        exit(1);
    }
}

static int has(char feature)
{
    return strchr(FEATURES, feature) != NULL;
}

static int random_below(int n)
{
    static unsigned long state = 1;
    state = (state * 1103515245 + 12345) & 0x7fffffff;
    return (int)(state >> 12) % n;
}

static struct span *span_new(int first, int last)
{
    struct span *span = malloc(sizeof *span);
    *span = (struct span){first, last};
    live_count++;
    return span;
}

static void span_drop(struct span *span)
{
    live_count--;
    free(span);
}

static struct span *spans_join(struct span *const *spans, size_t count)
{
    struct span *all = span_new(0, 0);
    for (size_t i = 1; i < count; i++) {
        if (spans[i]->first) {
            require(!all->last || error_count || all->last + 1 == spans[i]->first, "a wrong value");
            *all = (struct span){all->first ? all->first : spans[i]->first, spans[i]->last};
        }
        span_drop(spans[i]);
    }
    return all;
}

/* At most one guard holds at a token, so the model need not know their order. */
static int peek_distance(int code)
{
    return code % 3 * (code % 5);
}

static int guard_at(int code, int later_code)
{
    return (code * 7 + later_code) % 4;
}

static int guard_holds(int guard, const struct span *left, int code, int later_code)
{
    require(!left || left->first <= left->last, "a wrong value in a guard");
    return guard_at(code, later_code) == guard;
}

static int token_at(int position)
{
    return position < (int)strlen(input) ? input[position] : 0;
}

static int scan(YYSTYPE *value)
{
    require(error_count || read_count <= (int)strlen(input), "a token read past the end");
    int code = token_at(read_count++);
    if (code)
        value->A = span_new(read_count, read_count);
    return code;
}

#if YYPURE
static int yylex(YYSTYPE *value)
{
    return scan(value);
}
#else
static int yylex(void)
{
    return scan(&yylval);
}
#endif

static void yyerror(const char *message)
{
    require(0, message);
}

static int yyreport_syntax_error(const yypcontext_t *context)
{
    yysymbol_kind_t kinds[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);
    if (error_count++ > 0)
        return 0;
    /* The end of the input has no value. */
    error_token = yypcontext_token(context) == YYSYMBOL_YYEOF ? '$' : 0;
    if (!error_token)
        error_token = yysymbol_name(yypcontext_token(context))[1];
    for (int i = 0; i < count; i++)
        error_list[i] = kinds[i] == YYSYMBOL_YYEOF ? '$' : yysymbol_name(kinds[i])[1];
    error_list[count] = '\0';
    return 0;
}

struct item {
    int rule;
    int dot;
    int origin;
};

static struct item sets[MOST_SETS][MOST_ITEMS];
static int sizes[MOST_SETS];

static void item_add(int set, struct item item)
{
    for (int i = 0; i < sizes[set]; i++)
        if (memcmp(&sets[set][i], &item, sizeof item) == 0)
            return;
    require(sizes[set] < MOST_ITEMS, "the model is full");
    sets[set][sizes[set]++] = item;
}

static void items_advance(int from, int symbol, int to)
{
    for (int i = 0; i < sizes[from]; i++) {
        struct item item = sets[from][i];
        if (rules[item.rule][item.dot] == symbol)
            item_add(to, (struct item){item.rule, item.dot + 1, item.origin});
    }
}

static void set_close(int set)
{
    for (int before = -1; before != sizes[set];) {
        before = sizes[set];
        for (int i = 0; i < sizes[set]; i++) {
            struct item item = sets[set][i];
            char next = rules[item.rule][item.dot];
            if (!next)
                items_advance(item.origin, rules[item.rule][0], set);
            for (int rule = 0; rule < RULE_COUNT; rule++)
                if (rules[rule][0] == next)
                    item_add(set, (struct item){rule, 1, set});
        }
    }
}

/* Makes the next set, and says whether the symbol fits. */
static int set_next(int set, int symbol)
{
    require(set + 1 < MOST_SETS, "the model is full");
    sizes[set + 1] = 0;
    items_advance(set, symbol, set + 1);
    set_close(set + 1);
    return sizes[set + 1] > 0;
}

/* Whether the token could come next if every guard held. */
static int set_expects(int set, int token)
{
    for (int guard = '0'; guard <= '4'; guard++)
        if (set_next(set, guard) && set_expects(set + 1, token))
            return 1;
    return set_next(set, token);
}

/* The set after the token, or 0. A guard that holds is passed if the token could come after it. */
static int set_take(int set, int guard, int token)
{
    while (set_next(set, guard) && set_expects(set + 1, token))
        set++;
    return set_next(set, token) ? set + 1 : 0;
}

static void model_begin(int start)
{
    sizes[0] = 0;
    item_add(0, (struct item){start, 1, 0});
    set_close(0);
}

/* The position of the wrong token, or -1; and what was expected in its place. */
static int model_run(int start, char *expected)
{
    model_begin(start);
    for (int position = 0, set = 0;; position++) {
        int code = token_at(position);
        int token = code ? code : '$';
        int guard = '0' + guard_at(code, token_at(position + peek_distance(code)));
        int next = set_take(set, guard, token);
        if (!next && has('f') && strchr("kl", token))
            next = set_take(set, guard, 'i');
        for (const char *other = "$abikl"; !next && *other; other++)
            if (*other != token && set_expects(set, *other))
                *expected++ = *other;
        *expected = '\0';
        if (!next || !code)
            return next ? -1 : position;
        set = next;
    }
}

/* Mostly tokens that would fit if the right guards held. */
static void input_invent(int start)
{
    int length = 0;
    model_begin(start);
    for (int set = 0, tries = 0; length < MOST_TOKENS - 4 && tries < 60; tries++) {
        char symbol = "$abikl01234"[random_below(11)];
        if (!set_next(set, symbol) || (symbol == '$' && random_below(2)))
            continue;
        if (symbol == '$')
            break;
        set++;
        if (symbol >= 'a')
            input[length++] = symbol == 'i' && has('f') ? "ikl"[random_below(3)] : symbol;
    }
    while (random_below(4) == 0 && length < MOST_TOKENS) {
        int at = random_below(length + 1);
        input[at] = "abikl"[random_below(5)];
        length += at == length;
    }
    input[length] = '\0';
}

static int parser_run(int start)
{
    read_count = error_count = 0;
#ifdef HAS_STARTS
    if (start == 1) {
        yyparse_B_t result = yyparse_B();
        if (result.yystatus == 0)
            span_drop(result.yyvalue);
        return result.yystatus;
    }
#endif
    (void)start;
    return yyparse();
}

/* A guard that fails may come too late for a soft keyword to go another way; and to recover is the
 * same for no two of the model, `error` rules and repair. Without guards, a grammar with several
 * starts may have the lists of bison. */
static void sentence_check(int start)
{
    char expected[8];
    int wrong = model_run(start, expected);
    int status = parser_run(start);
    require(live_count == 0, "a value is lost, or destroyed twice");
    digest = (digest * 31 + (unsigned long)(error_count > 0 ? error_token : status)) & 0xffffffff;
    if (has('g') && has('f') && wrong < 0 && error_count > 0)
        return;
    require((wrong < 0) == (error_count == 0 && status == 0), "the model disagrees");
    if (wrong < 0 || (has('g') && has('f')))
        return;
    require(error_token == (token_at(wrong) ? token_at(wrong) : '$'), "another token is wrong");
    if (!has('g') && has('f'))
        require(strcmp(expected, error_list) == 0, "other tokens are expected");
    for (const char *at = error_list; has('g') && *at; at++)
        require(strchr(expected, *at) != NULL, "a wrong token is expected");
}

int main(void)
{
    for (int i = 0; i < SENTENCES; i++) {
        int start = has('s') ? i % 2 : 0;
        input_invent(start);
        sentence_check(start);
    }
    printf("%lx\n", digest);
    return 0;
}
