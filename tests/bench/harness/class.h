/* The end of a grammar that is a C++ class: its scanner, and a yyparse for the harness. The
 * functions are weak, so that the compiler knows no more of them than if they were in another file.
 */

__attribute__((weak)) void subtree_release(node_id)
{
}

#ifdef LOCATED
__attribute__((weak)) yy::parser::symbol_type yylex()
{
    const struct token *token = next_token++;
    const struct YYLTYPE *at = next_location++;
    return {token->code, token->lexeme,
            yy::location(yy::position(nullptr, at->first_line, at->first_column),
                         yy::position(nullptr, at->last_line, at->last_column))};
}

void yy::parser::error(const location_type &, const std::string &)
{
}
#else
__attribute__((weak)) yy::parser::symbol_type yylex()
{
    const struct token *token = next_token++;
    return {token->code, token->lexeme};
}

void yy::parser::error(const std::string &)
{
}
#endif

extern "C" int yyparse(void)
{
    return yy::parser().parse();
}
