/* Parses seeded random input, and checks what must hold whatever the parser makes of it.
 *
 *     soup valid|damaged FIRST-SEED COUNT
 *
 * It prints a hash of all that happened, and fails at the first broken promise. */
%code {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TOKENS = 4000, MOST_EVENTS = 200000 };

static struct run {
    int tokens[MOST_TOKENS];
    int token_count;
    int read_count;
    int events;
    int messages;
    int allocations;
    int failing_allocation; /* counted from 1 */
    int blocks;
    int value_count;
    int values_held;
    unsigned char is_held[MOST_EVENTS];
} run;

static unsigned long seed;
static unsigned long hash;

#define CHECK(promise) ((promise) ? (void)0 : broken(#promise))

static void broken(const char *promise)
{
    fprintf(stderr, "seed %lu, failing allocation %d: not so: %s\n", seed, run.failing_allocation,
            promise);
    exit(1);
}

/* Adds to the hash. The bound stands for "it ends". */
static void event(int what)
{
    CHECK(++run.events < MOST_EVENTS);
    hash = (hash * 31 + (unsigned long)what) & 0xFFFFFFFF;
}

static int make(void)
{
    event(-1);
    run.is_held[++run.value_count] = 1;
    run.values_held++;
    return run.value_count;
}

static void use(int value)
{
    event(value);
    CHECK(value > 0 && value <= run.value_count && run.is_held[value]);
    run.is_held[value] = 0;
    run.values_held--;
}

/* The block is filled, so that reading it unwritten shows without a sanitizer. */
static void *allocate(size_t size)
{
    void *block = ++run.allocations == run.failing_allocation ? NULL : malloc(size);
    run.blocks += block != NULL;
    return block ? memset(block, 0x55, size < 8192 ? size : 8192) : NULL;
}

#define YYMALLOC allocate
#define YYFREE(block) (run.blocks--, free(block))
#define YYINITDEPTH 8

static int yylex(YYSTYPE *value, YYLTYPE *location)
{
    int code = run.read_count < run.token_count ? run.tokens[run.read_count] : 0;
    CHECK(run.read_count == 0 ||
          (location->first_line == run.read_count && location->last_column == -run.read_count));
    event(code);
    location->first_line = location->last_line = ++run.read_count;
    location->last_column = -run.read_count;
    value->id = code == 'n' ? make() : -code;
    return code;
}

static void yyerror(const YYLTYPE *location, const char *message)
{
    event(location->first_line);
    run.messages++;
    for (; *message; message++)
        event(*message);
}
}

%define api.pure full
%define parse.error rich
%locations
%union { int id; }
%token <id> NUM 110 "number"
%nterm <id> file lines line "statement" exp "expression" list
%destructor { use($$); } <id>
%nonassoc '<'
%left '+'
%right '^'

%%

/* No action comes before the first token, which a push parser has from the start. */
file
    : 'b' lines                 { $$ = $2; }
    ;

lines
    : %empty                    { $$ = make(); }
    | lines line                { use($1), use($2), $$ = make(); }
    ;

line
    : exp ';' semicolon         { $$ = $1; event(@2.first_line); }
    | '{' lines '}'             { $$ = $2; }
    | 'i' exp <id>{ $$ = make(); } 't' lines 'e'
                                { use($2), use($3), $$ = $5; }
    | 'r' exp ';'               { use($2), $$ = 0; YYERROR; }
    | '{' error '}'             { $$ = make(); if (run.read_count % 2) yyerrok; }
    | 'c' clear '.'             { $$ = make(); }
    ;

/* A token with no type is the scanner's, or else inserted and zeroed. */
semicolon
    : %empty                    { CHECK($<id>0 == -';' || $<id>0 == 0); }
    ;

clear
    : '-'
    | %empty                    { if (yychar == NUM) use(yylval.id); yyclearin; }
    ;

exp
    : NUM
    | exp '<' exp               { use($1), use($3), $$ = make(); }
    | exp '+' exp               { use($1), use($3), $$ = make(); }
    | exp '^' exp               { use($1), use($3), $$ = make(); }
    | '(' exp ')'               { $$ = $2; event(@$.first_line), event(@$.last_line); }
    | '[' list ']'              { $$ = $2; }
    | '[' list ',' ']'          { $$ = $2; }
    ;

list
    : exp
    | list ',' exp              { use($1), use($3), $$ = make(); }
    ;

%%

static unsigned long state;

static int random_below(int bound)
{
    state = (state * 1103515245 + 12345) & 0x7FFFFFFF;
    return (int)(state >> 12) % bound;
}

/* Adds the tokens of the pattern, in which L is any lines and E any expression. */
static void expand(const char *pattern, int depth)
{
    static const char *const lines[] = {"", "E;", "E;L", "{L}L", "iEtLeL", "c-.L", "LE;L"};
    static const char *const expressions[] = {"n", "E+E", "E^E", "(E)", "(n<n)", "[E,E]", "[E,]"};
    for (; *pattern; pattern++) {
        int choice = depth > 0 && run.token_count < MOST_TOKENS / 2 ? random_below(7) : 0;
        if (*pattern == 'L' || *pattern == 'E')
            expand((*pattern == 'L' ? lines : expressions)[choice], depth - 1);
        else
            run.tokens[run.token_count++] = *pattern;
    }
}

static int random_token(void)
{
    static const char tokens[] = "nnn;;{}itercc.-<+^()[],?#";
    int token = tokens[random_below((int)sizeof tokens - 1)];
    return token == '#' ? (int)YYerror : token;
}

/* A few slips, or so many that the input is mere soup. */
static void damage(void)
{
    for (int slips = 1 + random_below(random_below(4) ? 3 : 40); slips > 0; slips--) {
        int place = random_below(run.token_count + 1);
        int *at = &run.tokens[place];
        int kind = place == run.token_count ? 0 : random_below(3);
        if (kind == 0)
            memmove(at + 1, at, (size_t)(run.token_count++ - place) * sizeof *at);
        if (kind == 1)
            memmove(at, at + 1, (size_t)(--run.token_count - place) * sizeof *at);
        else
            *at = random_token();
    }
}

static int parse(int failing_allocation)
{
    run.read_count = run.events = run.messages = run.allocations = run.value_count = 0;
    run.failing_allocation = failing_allocation;
    int status = yyparse();
    CHECK(run.values_held == 0);
    CHECK(run.blocks == 0);
    return status;
}

int main(int argc, char **argv)
{
    CHECK(argc == 4);
    int is_damaged = strcmp(argv[1], "damaged") == 0;
    int by_status[2] = {0, 0};
    int count = atoi(argv[3]);
    for (seed = strtoul(argv[2], NULL, 10); count-- > 0; seed++) {
        state = seed * 2654435761U;
        run.token_count = 0;
        expand("bLE;L", random_below(7));
        if (is_damaged)
            damage();
        int status = parse(0);
        CHECK(status == 0 || (status == 1 && is_damaged));
        CHECK(is_damaged || run.messages == 0);
        event(status);
        by_status[status] += run.messages > 0;

        /* Parsers differ in what they allocate, so this stays out of the hash. */
        unsigned long kept = hash;
        for (int i = seed % 4 == 0 ? run.allocations : 0; i > 0; i--)
            CHECK(parse(i) == 2);
        hash = kept;
    }
    CHECK(!is_damaged || (by_status[0] > 0 && by_status[1] > 0));
    printf("%08lx\n", hash);
    return 0;
}
