/* A symbol's kind alone. */
struct by_kind {
    typedef token_kind_type kind_type;

    by_kind() noexcept : kind_(yye_no_kind())
    {
    }
    by_kind(int yycode) noexcept : kind_(yytranslate_(yycode))
    {
    }
    by_kind(const by_kind &yyother) noexcept : kind_(yyother.kind_)
    {
    }
    by_kind(by_kind &&yyother) noexcept : kind_(yyother.kind_)
    {
        yyother.clear();
    }
    void move(by_kind &yyother) noexcept
    {
        kind_ = yyother.kind_;
        yyother.clear();
    }
    void clear() noexcept
    {
        kind_ = yye_no_kind();
    }
    symbol_kind_type kind() const noexcept
    {
        return kind_;
    }
    symbol_kind_type type_get() const noexcept
    {
        return kind_;
    }

    symbol_kind_type kind_;
};
typedef by_kind by_type;

static symbol_kind_type yye_no_kind() noexcept
{
    return static_cast<symbol_kind_type>(-2);
}

#if YYE_WITH_VARIANTS
/* Calls the visitor with a null pointer to the type of the token's value, or to void. */
template <typename yye_visitor>
static void yye_visit(symbol_kind_type yykind, const yye_visitor &yyvisit)
{
    YYE_GENERATED(visits);
}

struct yye_copying {
    value_type &yyto;
    const value_type &yyfrom;
    template <typename yye_type> void operator()(yye_type *) const
    {
        yyto.copy<yye_type>(yyfrom);
    }
    void operator()(void *) const
    {
    }
};

#if YYE_WITH_ASSERTIONS
template <typename yye_given> struct yye_checking {
    template <typename yye_type> void operator()(yye_type *) const
    {
        YY_ASSERT((std::is_same<yye_type, yye_given>::value));
    }
};

#endif
#if YYE_WITH_DESTRUCTORS
/* Runs the %destructor, as is done wherever a symbol's life ends. As a template it may use types
 * that are completed later, and the parser's own copy is never one from a file that lacks those. */
template <typename yye_user>
static void yye_destroy(symbol_kind_type yykind,
                        typename std::conditional<true, value_type, yye_user>::type *yyvaluep
                            YYE_AND_LOCATION(location_type *yylocationp))
{
    YY_USE(yyvaluep) YYE_AND_LOCATION(YY_USE(yylocationp));
    YYE_GENERATED(destructors);
}

#endif
#endif
/* A kind with its value and location. As a template, it is copied only by programs that ask, and
 * so the types need not allow that. */
template <typename yye_base> struct basic_symbol : yye_base {
    typedef yye_base super_type;

    basic_symbol() : yye_base(), value() YYE_AND_LOCATION(location())
    {
    }
    basic_symbol(int yycode YYE_AND_LOCATION(location_type yyl))
        : yye_base(yycode), value() YYE_AND_LOCATION(location(std::move(yyl)))
    {
#if YYE_WITH_VARIANTS && YYE_WITH_ASSERTIONS
        yye_visit(this->kind(), yye_checking<void>());
#endif
    }
#if YYE_WITH_VARIANTS
    template <typename yye_type>
    basic_symbol(int yycode, yye_type &&yyv YYE_AND_LOCATION(location_type yyl))
        : yye_base(yycode), value() YYE_AND_LOCATION(location(std::move(yyl)))
    {
        typedef typename std::decay<yye_type>::type yye_plain;
#if YYE_WITH_ASSERTIONS
        yye_visit(this->kind(), yye_checking<yye_plain>());
#endif
        value.template yye_make<yye_plain>(std::forward<yye_type>(yyv));
    }
    basic_symbol(const basic_symbol &yyother)
        : yye_base(yyother), value() YYE_AND_LOCATION(location(yyother.location))
    {
        yye_visit(this->kind(), yye_copying{value, yyother.value});
    }
#else
    basic_symbol(int yycode, value_type yyv YYE_AND_LOCATION(location_type yyl))
        : yye_base(yycode), value(std::move(yyv)) YYE_AND_LOCATION(location(std::move(yyl)))
    {
    }
    basic_symbol(const basic_symbol &) = default;
#endif
    basic_symbol(basic_symbol &&) = default;
    basic_symbol &operator=(basic_symbol &&yyother)
    {
        if (this != &yyother) {
            clear();
            move(yyother);
        }
        return *this;
    }
    ~basic_symbol()
    {
#if YYE_WITH_VARIANTS && YYE_WITH_DESTRUCTORS
        clear();
#endif
    }

    void move(basic_symbol &yyother)
    {
        yye_base::move(yyother);
        value = std::move(yyother.value);
#if YYE_WITH_LOCATIONS
        location = std::move(yyother.location);
#endif
    }
    void clear() noexcept
    {
#if YYE_WITH_VARIANTS && YYE_WITH_DESTRUCTORS
        yye_destroy<yye_base>(this->kind(), &value YYE_AND_LOCATION(&location));
#endif
#if YYE_WITH_VARIANTS
        value.yye_reset();
#endif
        yye_base::clear();
    }
    bool empty() const noexcept
    {
        return this->kind() == yye_no_kind();
    }
#if YYE_HAS_NAMES
    yye_name name() const
    {
        return symbol_name(this->kind());
    }
#endif

    value_type value;
#if YYE_WITH_LOCATIONS
    location_type location;
#endif
};

struct symbol_type : basic_symbol<by_kind> {
    typedef basic_symbol<by_kind> super_type;

    symbol_type()
    {
    }
    YYE_GENERATED(symbol_constructors);
};

#if YYE_WITH_VARIANTS
YYE_GENERATED(makers);
#endif
