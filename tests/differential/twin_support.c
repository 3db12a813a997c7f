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
    "static int tell(int kind, int a, const char *text) { return probe(kind, &a, text); }\n"
    "static int position;\n"
    "#ifdef TWIN_IS_ORACLE\n"
    "#define NOTE_BLIND(is_so) ((is_so) && report(on_blind, 0, 0, 0, 0, 0))\n"
    "#else\n"
    "#define NOTE_BLIND(is_so) 0\n"
    "#endif\n"
    "#define YYMALLOC allocate\n"
    "#define YYFREE release\n"
    "#define ACTION(rule) report(on_action, rule, 0, 0, 0, 0)\n"
    "#define VALUE(n, v) report(on_value, n, (int)(v), 0, 0, 0)\n"
    "#define CONSUME(n, v) report(on_consume, n, (int)(v), 0, 0, 0)\n"
    "#define CREATE report(on_create, 0, 0, 0, 0, 0)\n"
    "#define DESTROY(symbol, v) report(on_destroy, symbol, (int)(v), parameter, 0, 0)\n"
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

static const char *lex_name(const struct variation *variation)
{
    return variation->is_hidden ? "scan" : "yylex";
}

static void lex_head_add(struct text *text, const struct variation *variation)
{
    text_format(text, "static int %s(", lex_name(variation));
    if (is_pure(variation))
        text_format(text, "YYSTYPE *value%s%s", is_located(variation) ? ", YYLTYPE *place" : "",
                    variation->has_parameter ? ", int parameter" : "");
    else
        text_add(text, variation->has_parameter ? "int parameter" : "void");
    text_add_char(text, ')');
}

static void error_head_add(struct text *text, const struct variation *variation)
{
    text_format(text, "static int %s(%s%sconst char *message)",
                variation->is_hidden ? "complain" : "yyerror",
                error_takes_location(variation) ? "YYLTYPE *place, " : "",
                variation->has_parameter ? "int parameter, " : "");
}

void twin_add_probe(struct text *text, const struct variation *variation)
{
    text_add(text, "#include <stddef.h>\nenum {");
    for (int kind = 0; kind < EVENT_KIND_COUNT; kind++)
        text_format(text, " on_%s,", event_name((enum event_kind)kind));
    text_format(text, " RESULT = %d, early_result = %d, thrown_result = %d, parameter = 42 };\n%s",
                RESULT_INDEX, EARLY_RESULT, THROWN_RESULT, tracing);
    if (variation->throws)
        text_format(text, "#define MAY_THROW if (ASK(%d, 0)) throw 0\n", COMMAND_THROW);
    else
        text_add(text, "#define MAY_THROW\n");
    if (variation->hides_macros) {
        text_add(text, "#define PEEK LOOKAHEAD(yychar)\n");
        for (int command = 0; command <= COMMAND_BREAK; command++)
            text_format(text, "#define COMMAND_%d %s\n", command,
                        command_statement((enum command)command));
    }
    if (variation->initial_depth > 0)
        text_format(text, "#define YYINITDEPTH %d\n", variation->initial_depth);
    if (variation->maximum_depth > 0)
        text_format(text, "#define YYMAXDEPTH %d\n", variation->maximum_depth);
}

static void definitions_add(struct text *text, const struct variation *variation)
{
    twin_add_probe(text, variation);
    if (is_located(variation))
        text_add(text, locating);
    if (variation->locations == LOCATIONS_OWN_MACRO)
        text_add(text, location_default);
}

static void commands_add(struct text *text, unsigned commands, bool as_expressions)
{
    for (int command = 0; command < COMMAND_COUNT; command++)
        if (commands & COMMAND_BIT(command))
            text_format(text, as_expressions ? " ASK(%d, 0) && (%s)," : " if (ASK(%d, 0)) %s;",
                        command, command_statement((enum command)command));
}

static void lex_macro_add(struct text *text, const struct variation *variation)
{
    text_add(text, "#define yylex(...)");
    if (variation->interface != INTERFACE_PULL) {
        text_add(text, " scan(__VA_ARGS__)\n");
    } else if (variation->lex_shape == LEX_STATEMENTS) {
        text_add(text, " scan(__VA_ARGS__);");
        commands_add(text, variation->lex_commands, false);
        text_add(text, " LOOKAHEAD(yychar)\n");
    } else {
        bool is_block = variation->lex_shape == LEX_BLOCK;
        text_add(text, is_block ? " ({" : " (");
        commands_add(text, variation->lex_commands, !is_block);
        text_format(text, " LOOKAHEAD(yychar), scan(__VA_ARGS__)%s)\n", is_block ? "; }" : "");
    }
}

/* With its stack full, a parser cannot go on. */
static void error_macro_add(struct text *text, const struct variation *variation)
{
    text_add(text, "#define yyerror(...) do { NOTE_BLIND(yychar == TOKEN_YYEMPTY); "
                   "if (complain(__VA_ARGS__) == 's') {");
    commands_add(text, variation->error_commands, false);
    text_add(text, " } } while (0)\n");
}

const char *twin_write_header(struct arena *arena, const struct variation *variation)
{
    struct text text = {.arena = arena};
    definitions_add(&text, variation);
    text_format(&text, "static int some_code(void), *kept;\n#define START%s",
                variation->has_parameter ? " kept = &parameter;" : "");
    commands_add(&text, variation->initial_commands, false);
    text_add_char(&text, '\n');
    lex_macro_add(&text, variation);
    error_macro_add(&text, variation);
    for (rule_id rule = RULE_ACCEPT + 1; rule < variation->grammar->rule_count; rule++)
        twin_add_action_macro(&text, variation, rule);
    return text_string(&text);
}

void twin_add_prologue(struct text *text, const struct variation *variation)
{
    text_add(text, "%code top {\n");
    if (variation->is_hidden)
        text_add(text, "#include \"twin.h\"\n");
    else
        definitions_add(text, variation);
    if (variation->admits_location_macro && variation->locations == LOCATIONS_OWN_MACRO)
        text_add(text, "/* That defines YYLLOC_DEFAULT. */\n");
    text_add(text, "}\n%code {\n");
    if (is_pure(variation)) /* for a call of yyerror from outside the parser proper */
        text_add(text, "#ifdef TWIN_IS_ORACLE\nenum { yychar };\n#endif\n");
    else /* for the destructors */
        text_add(text, "extern int yychar;\n");
    lex_head_add(text, variation);
    text_add(text, ";\n");
    error_head_add(text, variation);
    text_add(text, ";\n");
    if (!variation->is_hidden)
        text_add(
            text,
            "#ifdef TWIN_IS_ORACLE\n"
            "#define yyerror(...) (NOTE_BLIND(yychar == TOKEN_YYEMPTY), yyerror(__VA_ARGS__))\n"
            "#endif\n");
    text_add(text, "}\n");
}

/* The code and the member of each word. Named tokens go by their constants, so that each tool's own
 * numbering is tested. */
void twin_add_words(struct text *text, const struct variation *variation)
{
    const struct grammar *grammar = variation->grammar;
    const char *scope = variation->is_class ? "yy::parser::token::" : "";
    text_format(text, "static const int codes[] = {0, %sTOKEN_YYerror, %sTOKEN_YYUNDEF", scope,
                scope);
    for (symbol_id token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++) {
        const char *name = twin_symbol_name(text->arena, variation, token);
        if (name[0] == '\'')
            text_format(text, ", (unsigned char)%s", name);
        else
            text_format(text, ", %sTOKEN_%s", scope, name);
    }
    text_format(text, ", 1, %d, -1, %d};\nstatic const char members[] = \"", INT_MAX, -INT_MAX);
    for (int word = 0; word < grammar->token_count + ODD_WORD_COUNT; word++) {
        bool is_token = word < grammar->token_count;
        if (variation->has_variants && !(is_token && symbol_has_value(variation, word)))
            text_add_char(text, '-');
        else
            text_add_char(text,
                          member_tag(is_token ? variation->symbols[word].member : MEMBER_INT));
    }
    text_add(text, "\";\n");
    if (variation->is_hidden)
        text_add(text,
                 "static int some_code(void) { return codes[position % (sizeof members - 1)]; }\n");
}

static void lex_add(struct text *text, const struct variation *variation)
{
    lex_head_add(text, variation);
    /* The caller of a push parser's scanner has the parser's state to itself. */
    text_format(text, "\n{\n%s  int word = report(on_lex, position++, parameter, 0, 0, 0);\n",
                variation->interface != INTERFACE_PUSH ? "  MAY_THROW;\n" : "");
    if (!is_pure(variation))
        text_add(text, "  YYSTYPE *value = &yylval;\n");
    if (!is_pure(variation) && variation->interface == INTERFACE_PULL)
        text_add(text, "  LOOKAHEAD(yychar);\n");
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
    text_add(text, "\n{\n  tell(on_error, parameter, message); MAY_THROW;\n");
    if (!is_pure(variation))
        text_add(text, "  LOOKAHEAD(yychar); STATE(yynerrs, 0);\n");
    if (error_takes_location(variation))
        text_add(text, "  LOCATION(RESULT, *place);\n");
    else if (is_located(variation) && !is_pure(variation))
        text_add(text, "  LOCATION(RESULT, yylloc);\n");
    text_add(text, "  return *message;\n}\n");
}

/* Unlike the other messages, this one lists any number of tokens. */
static void custom_error_add(struct text *text, const struct variation *variation)
{
    text_format(
        text,
        "static char message[4096], *end;\n"
        "static void add(const char *s)\n"
        "{ while (*s && end < message + sizeof message - 1) *end++ = *s++; *end = 0; }\n"
        "static void add_list(const yysymbol_kind_t *list, int count)\n"
        "{\n"
        "  for (int i = 0; i < count; i++)\n"
        "    add(i ? \" or \" : \", expecting \"), add(yysymbol_name(list[i]));\n"
        "}\n"
        "static int yyreport_syntax_error(const yypcontext_t *context%s)\n"
        "{\n"
        "  yysymbol_kind_t token = yypcontext_token(context), list[YYNTOKENS];\n"
        "  int count = yypcontext_expected_tokens(context, list, YYNTOKENS);\n"
        "  NOTE_BLIND(token == YYSYMBOL_YYEMPTY);\n"
        "  end = message; add(\"syntax error\");\n"
        "  if (token != YYSYMBOL_YYEMPTY) add(\", unexpected \"), add(yysymbol_name(token));\n"
        "  add_list(list, count);\n"
        "  tell(on_error, parameter, message); MAY_THROW;\n"
        "%s"
        "  return 0;\n"
        "}\n",
        variation->has_parameter ? ", int parameter" : "",
        is_located(variation) ? "  LOCATION(RESULT, *yypcontext_location(context));\n" : "");
}

static void push_loop_add(struct text *text, const struct variation *variation)
{
    const char *parameter = variation->has_parameter ? ", 43" : "";
    const char *place = is_located(variation) ? ", &place" : "";
    text_add(text, "  state = yypstate_new();\n  do {\n");
    if (is_pure(variation))
        text_format(text,
                    "    YYSTYPE value;%s\n"
                    "    int code = %s(&value%s%s);\n"
                    "    result = yypush_parse(state, code, &value%s%s);\n",
                    is_located(variation) ? " YYLTYPE place;" : "", lex_name(variation), place,
                    parameter, place, parameter);
    else
        text_format(text, "    yychar = %s(%s);\n    result = yypush_parse(state%s);\n",
                    lex_name(variation), variation->has_parameter ? "43" : "", parameter);
    if (!is_pure(variation))
        text_add(text, "    LOOKAHEAD(yychar);\n");
    if (variation->errors == ERRORS_CUSTOM)
        text_add(text, "    if (result != YYPUSH_MORE) break;\n"
                       "    yysymbol_kind_t list[YYNTOKENS];\n"
                       "    end = message; add(\"\");\n"
                       "    add_list(list, yypstate_expected_tokens(state, list, YYNTOKENS));\n"
                       "    probe(on_expected, 0, message);\n");
    text_add(text, "  } while (result == YYPUSH_MORE);\n");
}

static void entry_add(struct text *text, const struct variation *variation)
{
    if (variation->throws)
        text_add(text, "extern \"C\" __attribute__((visibility(\"default\")))\n");
    text_add(text, "int twin_parse(int (*p)(int, const int *, const char *), void *(*a)(size_t),\n"
                   "               void (*r)(void *))\n"
                   "{\n"
                   "  int result;\n"
                   "  probe = p; allocate = a; release = r; position = 0;\n");
    /* One parse must not depend on the last. */
    if (!is_pure(variation))
        text_format(text, "  yynerrs = 0;%s\n", variation->has_union ? "" : " yylval = 0;");
    if (!is_pure(variation) && is_located(variation))
        text_add(text, "  static YYLTYPE first; static int runs;\n"
                       "  if (runs++) yylloc = first; else first = yylloc;\n");
    if (variation->interface == INTERFACE_PUSH)
        text_add(text, "  yypstate *state;\n");
    if (variation->throws)
        text_add(text, "  try {\n");
    if (variation->interface == INTERFACE_PUSH)
        push_loop_add(text, variation);
    else
        text_format(text, "  result = yyparse(%s);\n", variation->has_parameter ? "43" : "");
    if (variation->throws)
        text_add(text, "  } catch (int) { result = thrown_result; }\n");
    if (variation->interface == INTERFACE_PUSH)
        text_add(text, "  yypstate_delete(state);\n");
    if (!is_pure(variation))
        text_add(text, "  LOOKAHEAD(yychar); STATE(yynerrs, 0);\n");
    text_add(text, "  return result;\n}\n");
}

void twin_add_epilogue(struct text *text, const struct variation *variation)
{
    twin_add_words(text, variation);
    lex_add(text, variation);
    error_add(text, variation);
    if (variation->errors == ERRORS_CUSTOM)
        custom_error_add(text, variation);
    entry_add(text, variation);
}
