/* The C++ around the rules of a twin that is a class: its types, scanner, `error` and entry point.
 */
#include "twin.h"

#include "trace.h"

/* The actions are written for C. */
static const char renaming[] =
    "#undef LOOKAHEAD\n"
    "#define LOOKAHEAD(c) report(on_lookahead, yyla.kind(), 0, 0, 0, 0)\n"
    "#undef STATE\n"
    "#define STATE(errors, busy) report(on_state, yynerrs_, busy, parameter, 0, 0)\n"
    "static int live;\n";

/* An object tells when its number is lost, and holds that on the heap for a sanitizer to watch. A
 * copy takes the number too, so that it does not matter whether a parser copies or moves. */
static const char counting[] =
    "#undef DESTROY\n"
    "#define DESTROY(symbol, v) report(on_destroy, symbol, (int)(v), 0, 0, 0)\n"
    "template <int size> struct alignas(size) counted {\n"
    "  const counted *self = this;\n"
    "  mutable int *number = nullptr;\n"
    "  counted() { live++; }\n"
    "  explicit counted(int n) : counted() { *this = n; }\n"
    "  counted(counted &&other) : counted() { take(other); }\n"
    "  ~counted() { hold(nullptr); self = nullptr; live--; }\n"
    "  void check() const { if (self != this) tell(on_fault, 0, \"no object is there\"); }\n"
    "  void hold(int *n)\n"
    "  { check(); if (number) report(on_destroy, -1, *number, 1, 0, 0); delete number; number = n; "
    "}\n"
    "  template <int n> void take(const counted<n> &other)\n"
    "  { other.check(); int *p = other.number; other.number = nullptr; hold(p); }\n"
    "  operator int() const { check(); return number ? *number : 0; }\n"
    "  void operator=(int n) { hold(new int(n)); }\n"
    "  void operator=(counted &&other) { take(other); }\n"
    "  template <int n> void operator=(const counted<n> &other) { take(other); }\n"
    "#ifdef MAY_COPY\n"
    "  counted(const counted &other) : counted() { take(other); }\n"
    "  void operator=(const counted &other) { take(other); }\n"
    "#endif\n"
    "};\n"
    "typedef int i; typedef counted<8> l; typedef counted<16> d;\n";

static const char locating[] =
    "struct point { int column = 5, line = 6; };\n"
    "struct span { point end, begin; };\n"
    "#define LOCATION(n, l) \\\n"
    "  report(on_location, n, (l).begin.line, (l).begin.column, (l).end.line, (l).end.column)\n"
    "#define MOVE(l, to) \\\n"
    "  ((l).begin.line = (l).end.line = (to), (l).begin.column = 2, (l).end.column = 3)\n"
    "#define PLACE(x) , x\n"
    "#define RAISE throw yy::parser::syntax_error(yy::parser::location_type(), \"raised\")\n";

/* It depends on every symbol, differs from the default even for a rule of one, and leaves a part as
 * it finds it. */
static const char location_default[] =
    "#define YYLLOC_DEFAULT(l, rhs, n) do { \\\n"
    "  int sum_ = 1 + (n); \\\n"
    "  for (int k_ = (n) ? 1 : 0; k_ <= (n); k_++) \\\n"
    "    sum_ = (sum_ * 3 + YYRHSLOC(rhs, k_).end.column + (rhs)[k_].location.end.line) % 997; \\\n"
    "  (l).begin = YYRHSLOC(rhs, (n) ? 1 : 0).begin; (l).end.column = sum_; } while (0)\n";

static const char custom_error[] =
    "void yy::parser::report_syntax_error(const context &context) const\n"
    "{\n"
    "  symbol_kind_type list[YYNTOKENS];\n"
    "  int count = context.expected_tokens(list, YYNTOKENS);\n"
    "  std::string message = \"syntax error\";\n"
    "  if (!context.lookahead().empty())\n"
    "    message = message + \", unexpected \" + symbol_name(context.token());\n"
    "  for (int k = 0; k < count; k++)\n"
    "    message = message + (k ? \" or \" : \", expecting \") + symbol_name(list[k]);\n"
    "  tell(on_error, parameter, message.c_str());\n"
    "  (void)0 PLACE(LOCATION(RESULT, context.location()));\n"
    "  MAY_THROW;\n"
    "}\n";

static void lex_head_add(struct text *text, const struct variation *variation)
{
    if (variation->has_token_constructors)
        text_format(text, "static yy::parser::symbol_type yylex(%s)",
                    variation->has_parameter ? "int parameter" : "");
    else
        text_format(text,
                    "static int yylex(yy::parser::value_type *value\n"
                    "                 PLACE(yy::parser::location_type *place)%s)",
                    variation->has_parameter ? ", int parameter" : "");
}

void twin_add_class_prologue(struct text *text, const struct variation *variation)
{
    text_add(text, "%code top {\n");
    twin_add_probe(text, variation);
    text_add(text, renaming);
    if (variation->has_variants)
        text_format(text, "%s%s", variation->automoves ? "" : "#define MAY_COPY\n", counting);
    if (variation->locations == LOCATIONS_NONE)
        text_add(text,
                 "#define PLACE(x)\n#define RAISE throw yy::parser::syntax_error(\"raised\")\n");
    else
        text_add(text, locating);
    if (variation->locations == LOCATIONS_OWN_MACRO)
        text_add(text, location_default);
    text_add(text, "}\n%code {\n");
    lex_head_add(text, variation);
    text_add(text, ";\n}\n");
}

static bool token_has_member(const struct variation *variation, enum member member)
{
    for (symbol_id token = 0; token < variation->grammar->token_count; token++)
        if (symbol_has_value(variation, token) && variation->symbols[token].member == member)
            return true;
    return false;
}

static void lex_add(struct text *text, const struct variation *variation)
{
    lex_head_add(text, variation);
    text_format(text,
                "\n{\n  MAY_THROW;\n  if (ASK(%d, 0)) RAISE;\n"
                "  int word = report(on_lex, position++, parameter, 0, 0, 0);\n",
                COMMAND_RAISE);
    if (variation->locations != LOCATIONS_NONE && variation->has_token_constructors)
        text_add(text, "  yy::parser::location_type here, *place = &here;\n");
    if (variation->locations != LOCATIONS_NONE)
        text_add(text, "  MOVE(*place, position);\n");
    for (int member = 0; variation->has_union && member < MEMBER_COUNT; member++) {
        char tag = member_tag((enum member)member);
        if (!token_has_member(variation, (enum member)member))
            continue;
        text_format(text, "  if (members[word] == '%c') ", tag);
        if (variation->has_token_constructors)
            text_format(text, "return {codes[word], %c(position) PLACE(here)};\n", tag);
        else if (variation->has_variants)
            text_format(text, "value->emplace<%c>(position);\n", tag);
        else
            text_format(text, "value->%c = position;\n", tag);
    }
    if (!variation->has_union)
        text_add(text, "  *value = position;\n");
    /* Under parse.assert, bison refuses to make a symbol of a code that it does not know. */
    if (variation->has_token_constructors)
        text_format(text,
                    "  return {word < %d ? codes[word] : codes[word] > 0 ? codes[2] : 0 "
                    "PLACE(here)};\n}\n",
                    variation->grammar->token_count);
    else
        text_add(text, "  return codes[word];\n}\n");
}

void twin_add_class_epilogue(struct text *text, const struct variation *variation)
{
    twin_add_words(text, variation);
    lex_add(text, variation);
    if (variation->locations == LOCATIONS_NONE)
        text_add(text, "void yy::parser::error(const std::string &message)\n{\n");
    else
        text_add(text, "void yy::parser::error(const location_type &place, const std::string "
                       "&message)\n{\n");
    text_add(text, "  tell(on_error, parameter, message.c_str());\n"
                   "  (void)0 PLACE(LOCATION(RESULT, place));\n  MAY_THROW;\n}\n");
    if (variation->errors == ERRORS_CUSTOM)
        text_add(text, custom_error);
    text_format(
        text,
        "extern \"C\" __attribute__((visibility(\"default\")))\n"
        "int twin_parse(int (*p)(int, const int *, const char *), void *(*)(size_t),\n"
        "               void (*)(void *))\n"
        "{\n"
        "  int result;\n"
        "  probe = p; position = live = 0;\n"
        "  try { result = yy::parser{%s}.parse(); } catch (int) { result = thrown_result; }\n"
        "  if (live) tell(on_fault, live, \"objects are not destroyed once each\");\n"
        "  return result;\n"
        "}\n",
        variation->has_parameter ? "43" : "");
}
