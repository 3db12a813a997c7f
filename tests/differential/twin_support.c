/* The C around a twin's rules: tracing macros, yylex, yyerror and the entry point. It includes no
 * header but <stddef.h>, since compiling is most of a test's cost. */
#include "twin.h"

#include "trace.h"

#include <limits.h>

static const char tracing[] =
    "static int (*probe)(int, const int *, const char *);\n"
    "static void *(*allocate)(size_t);\n"
    "static void (*release)(void *);\n"
    "static int report(int kind, int a, int b, int c, int d, int e)\n"
    "{ int numbers[] = {a, b, c, d, e}; return probe(kind, numbers, 0); }\n"
    "#define YYMALLOC allocate\n"
    "#define YYFREE release\n"
    "#define ACTION(rule) report(on_action, rule, 0, 0, 0, 0)\n"
    "#define VALUE(n, v) report(on_value, n, (int)(v), 0, 0, 0)\n"
    "#define CONSUME(n, v) report(on_consume, n, (int)(v), 0, 0, 0)\n"
    "#define CREATE report(on_create, 0, 0, 0, 0, 0)\n"
    "#define DESTROY(symbol, v) report(on_destroy, symbol, (int)(v), 0, 0, 0)\n"
    "#define LOOKAHEAD(c) report(on_lookahead, c, 0, 0, 0, 0)\n"
    "#define STATE(errors, busy) report(on_state, errors, busy, parameter, 0, 0)\n"
    "#define ASK(command, eager) report(on_command, command, eager, 0, 0, 0)\n";

static const char locating[] =
    "struct span { int last_line, last_column, first_line, first_column; };\n"
    "#define LOCATION(n, l) \\\n"
    "  report(on_location, n, (l).first_line, (l).first_column, (l).last_line, (l).last_column)\n"
    "#define MOVE(l, to) \\\n"
    "  ((l).first_line = (l).last_line = (to), (l).first_column = 2, (l).last_column = 3)\n";

/* It depends on every symbol, and differs from the default even for a rule of one. */
static const char location_default[] =
    "#define YYLLOC_DEFAULT(l, rhs, n) do { \\\n"
    "  int k_, sum_ = 1 + (n); \\\n"
    "  for (k_ = (n) ? 1 : 0; k_ <= (n); k_++) \\\n"
    "    sum_ = (sum_ * 3 + YYRHSLOC(rhs, k_).last_column + YYRHSLOC(rhs, k_).last_line) % 997; "
    "\\\n"
    "  (l) = YYRHSLOC(rhs, (n) ? 1 : 0); (l).last_column = sum_; } while (0)\n"
    "#define YYRHSLOC(rhs, k) ((rhs)[k])\n";

static bool is_located(const struct variation *variation)
{
    return variation->locations != LOCATIONS_NONE;
}

static bool is_pure(const struct variation *variation)
{
    return variation->purity != PURITY_NONE;
}

static bool error_takes_location(const struct variation *variation)
{
    return is_located(variation) && is_pure(variation) &&
           (variation->purity == PURITY_FULL || variation->has_parameter);
}

static void lex_head_add(struct text *text, const struct variation *variation)
{
    text_add(text, "static int yylex(");
    if (is_pure(variation))
        text_format(text, "YYSTYPE *value%s%s", is_located(variation) ? ", YYLTYPE *place" : "",
                    variation->has_parameter ? ", int parameter" : "");
    else
        text_add(text, variation->has_parameter ? "int parameter" : "void");
    text_add_char(text, ')');
}

static void error_head_add(struct text *text, const struct variation *variation)
{
    text_format(text, "static void yyerror(%s%sconst char *message)",
                error_takes_location(variation) ? "YYLTYPE *place, " : "",
                variation->has_parameter ? "int parameter, " : "");
}

void twin_add_prologue(struct text *text, const struct variation *variation)
{
    text_add(text, "%code top {\n#include <stddef.h>\nenum {");
    for (int kind = 0; kind < EVENT_KIND_COUNT; kind++)
        text_format(text, " on_%s,", event_name((enum event_kind)kind));
    text_format(text, " RESULT = %d, parameter = 42 };\n%s", RESULT_INDEX, tracing);
    if (is_located(variation))
        text_add(text, locating);
    if (variation->locations == LOCATIONS_OWN_MACRO)
        text_add(text, location_default);
    if (variation->hides_macros) {
        text_add(text, "#define PEEK LOOKAHEAD(yychar)\n");
        for (int command = 0; command < COMMAND_COUNT; command++)
            text_format(text, "#define COMMAND_%d %s\n", command,
                        command_statement((enum command)command));
    }
    if (variation->initial_depth > 0)
        text_format(text, "#define YYINITDEPTH %d\n", variation->initial_depth);
    if (variation->maximum_depth > 0)
        text_format(text, "#define YYMAXDEPTH %d\n", variation->maximum_depth);
    text_add(text, "}\n%code {\n");
    if (is_pure(variation)) /* for a call of yyerror from outside the parser proper */
        text_add(text, "#ifdef TWIN_IS_ORACLE\nenum { yychar };\n#endif\n");
    lex_head_add(text, variation);
    text_add(text, ";\n");
    error_head_add(text, variation);
    text_add(
        text,
        ";\n"
        "#ifdef TWIN_IS_ORACLE\n"
        "#define yyerror(...) \\\n"
        "  (yychar == TOKEN_YYEMPTY && report(on_blind, 0, 0, 0, 0, 0), yyerror(__VA_ARGS__))\n"
        "#endif\n"
        "}\n");
}

/* The code and the member of each word. Named tokens go by their constants, so that each tool's own
 * numbering is tested. */
static void words_add(struct text *text, const struct variation *variation)
{
    const struct grammar *grammar = variation->grammar;
    text_add(text, "static const int codes[] = {0, TOKEN_YYerror, TOKEN_YYUNDEF");
    for (symbol_id token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++) {
        const char *name = twin_symbol_name(text->arena, variation, token);
        if (name[0] == '\'')
            text_format(text, ", (unsigned char)%s", name);
        else
            text_format(text, ", TOKEN_%s", name);
    }
    text_format(text, ", 1, %d, -1, %d};\nstatic const char members[] = \"", INT_MAX, -INT_MAX);
    for (int word = 0; word < grammar->token_count + ODD_WORD_COUNT; word++) {
        bool is_token = word < grammar->token_count;
        text_add_char(text, member_tag(is_token ? variation->symbols[word].member : MEMBER_INT));
    }
    text_add(text, "\";\nstatic int position;\n");
}

static void lex_add(struct text *text, const struct variation *variation)
{
    lex_head_add(text, variation);
    text_add(text, "\n{\n  int word = report(on_lex, position++, parameter, 0, 0, 0);\n");
    if (!is_pure(variation))
        text_add(text, "  YYSTYPE *value = &yylval;\n");
    if (variation->has_union)
        text_add(text, "  if (members[word] == 'i') value->i = position;\n"
                       "  if (members[word] == 'l') value->l = position;\n"
                       "  if (members[word] == 'd') value->d = position;\n");
    else
        text_add(text, "  *value = position;\n");
    if (is_located(variation))
        text_format(text, "  MOVE(%s, position);\n", is_pure(variation) ? "*place" : "yylloc");
    text_add(text, "  return codes[word];\n}\n");
}

static void error_add(struct text *text, const struct variation *variation)
{
    text_add(text, "#undef yyerror\n");
    error_head_add(text, variation);
    text_add(text, "\n{\n  probe(on_error, &(int){parameter}, message);\n");
    if (!is_pure(variation))
        text_add(text, "  LOOKAHEAD(yychar); STATE(yynerrs, 0);\n");
    if (error_takes_location(variation))
        text_add(text, "  LOCATION(RESULT, *place);\n");
    else if (is_located(variation) && !is_pure(variation))
        text_add(text, "  LOCATION(RESULT, yylloc);\n");
    text_add(text, "}\n");
}

static void push_loop_add(struct text *text, const struct variation *variation)
{
    const char *parameter = variation->has_parameter ? ", 43" : "";
    const char *place = is_located(variation) ? ", &place" : "";
    text_add(text, "  yypstate *state = yypstate_new();\n  do {\n");
    if (is_pure(variation))
        text_format(text,
                    "    YYSTYPE value;%s\n"
                    "    int code = yylex(&value%s%s);\n"
                    "    result = yypush_parse(state, code, &value%s%s);\n",
                    is_located(variation) ? " YYLTYPE place;" : "", place, parameter, place,
                    parameter);
    else
        text_format(text, "    yychar = yylex(%s);\n    result = yypush_parse(state%s);\n",
                    variation->has_parameter ? "43" : "", parameter);
    text_add(text, "  } while (result == YYPUSH_MORE);\n  yypstate_delete(state);\n");
}

static void entry_add(struct text *text, const struct variation *variation)
{
    text_add(text, "int twin_parse(int (*p)(int, const int *, const char *), void *(*a)(size_t),\n"
                   "               void (*r)(void *))\n"
                   "{\n"
                   "  int result;\n"
                   "  probe = p; allocate = a; release = r; position = 0;\n");
    /* One parse must not depend on the last. */
    if (!is_pure(variation))
        text_add(text, "  yynerrs = 0;\n");
    if (!is_pure(variation) && is_located(variation))
        text_add(text, "  static YYLTYPE first; static int runs;\n"
                       "  if (runs++) yylloc = first; else first = yylloc;\n");
    if (variation->interface == INTERFACE_PUSH)
        push_loop_add(text, variation);
    else
        text_format(text, "  result = yyparse(%s);\n", variation->has_parameter ? "43" : "");
    if (!is_pure(variation))
        text_add(text, "  STATE(yynerrs, 0);\n");
    text_add(text, "  return result;\n}\n");
}

void twin_add_epilogue(struct text *text, const struct variation *variation)
{
    words_add(text, variation);
    lex_add(text, variation);
    error_add(text, variation);
    entry_add(text, variation);
}
