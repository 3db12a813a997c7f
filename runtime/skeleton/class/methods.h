/* The small members of the class. */

YYE_GENERATED(construction);

yye_class::syntax_error::~syntax_error() noexcept
{
}

int yye_class::operator()()
{
    return parse();
}

void yye_class::error(const syntax_error &yyfault)
{
#if YYE_WITH_LOCATIONS
    error(yyfault.location, yyfault.what());
#else
    error(yyfault.what());
#endif
}

#if YYE_HAS_NAMES
yye_class::yye_name yye_class::symbol_name(symbol_kind_type yykind)
{
#if YYE_WITH_VERBOSE_ERRORS && YYE_WITH_BISON_MESSAGES
    std::vector<char> yye_text(std::strlen(yysymbol_name(yykind)) + 1);
    YYE_SPELL(yye_text.data(), yykind);
    return yye_text.data();
#else
    return yysymbol_name(yykind);
#endif
}
#endif
#if YYE_WITH_CUSTOM_ERRORS || YYE_WITH_BISON_MESSAGES

int yye_class::context::expected_tokens(symbol_kind_type yytokens[], int yyroom) const
{
    return yye_list_expected(static_cast<const yye_state *>(yystate_), yytokens, yyroom);
}
#endif
#if YYE_WITH_BISON_MESSAGES

std::string yye_class::yysyntax_error_(const yypcontext_t &yycontext) const
{
    std::vector<char> yye_text(static_cast<yye_size>(yye_compose(&yycontext, nullptr, 0)));
    yye_compose(&yycontext, yye_text.data(), static_cast<YYPTRDIFF_T>(yye_text.size()));
    return yye_text.data();
}
#endif
