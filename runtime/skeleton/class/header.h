/* What a C++ parser class shows to other files. The generator puts the class's name for YYE_CLASS,
 * and a condition for YYE_DEBUG and YYE_HAS_NAMES.
 * Parameters too have `yy` names, as any other may be a macro, or a %parse-param and so a member.
 */

YYE_GENERATED(requirements);
#include "skeleton/class/macros.h"
YYE_GENERATED(inclusions);
#if YYE_WITH_LOCATIONS
#define YYE_AND_LOCATION(yye_item) , yye_item
#else
#define YYE_AND_LOCATION(yye_item)
#endif

YYE_GENERATED(namespace);

#if YYE_WITH_POSITIONS
#include "skeleton/class/location.h"

#endif
class YYE_CLASS
{
  public:
    typedef YYE_CLASS yye_class;

#if YYE_WITH_VARIANTS
    template <typename yye_type> struct yye_room {
        alignas(yye_type) unsigned char yye_bytes[sizeof(yye_type)];
    };
    YYE_GENERATED(types);

#include "skeleton/class/variant.h"
#else
    YYE_GENERATED(value_type);
#endif
    typedef value_type semantic_type;
#if YYE_WITH_LOCATIONS
    YYE_GENERATED(location_type);
#endif

    /* From an action or the scanner, it is reported by `error`, and recovery starts. */
    struct syntax_error : std::runtime_error {
#if YYE_WITH_LOCATIONS
        syntax_error(const location_type &yyl, const std::string &yym)
            : std::runtime_error(yym), location(yyl)
        {
        }
#else
        syntax_error(const std::string &yym) : std::runtime_error(yym)
        {
        }
#endif
        syntax_error(const syntax_error &) = default;
        syntax_error &operator=(const syntax_error &) = default;
        ~syntax_error() noexcept override;
#if YYE_WITH_LOCATIONS
        location_type location;
#endif
    };

    /* The codes that the scanner gives. */
    struct token {
        YYE_GENERATED(tokens);
        typedef token_kind_type yytokentype;
    };
    typedef token::token_kind_type token_kind_type;
    typedef token_kind_type token_type;

    /* The numbers of the symbols, tokens first. */
    struct symbol_kind {
        YYE_GENERATED(kinds);
    };
    typedef symbol_kind::symbol_kind_type symbol_kind_type;
    static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;

    static symbol_kind_type yytranslate_(int yycode) noexcept
    {
        YYE_GENERATED(translation);
        const int yycount = static_cast<int>(sizeof yykinds / sizeof *yykinds);
        return static_cast<symbol_kind_type>(yycode <= 0        ? 0
                                             : yycode < yycount ? yykinds[yycode]
                                                                : 2);
    }

#if YYE_HAS_NAMES
#if YYE_WITH_VERBOSE_ERRORS
    typedef std::string yye_name;
#else
    typedef const char *yye_name;
#endif
    static yye_name symbol_name(symbol_kind_type yykind);
#if YYE_WITH_QUOTED_NAMES
    static const char *const yytname_[];
#endif
#endif

#include "skeleton/class/symbol.h"

    YYE_GENERATED(constructor);
    virtual ~YYE_CLASS();
    YYE_CLASS(const YYE_CLASS &) = delete;
    YYE_CLASS &operator=(const YYE_CLASS &) = delete;

    /* Each returns 0 if the input was accepted. */
    virtual int parse();
    int operator()();

    /* The author defines the first. */
#if YYE_WITH_LOCATIONS
    virtual void error(const location_type &yyl, const std::string &yym);
#else
    virtual void error(const std::string &yym);
#endif
    void error(const syntax_error &yyfault);

#if YYE_DEBUG
    /* Any level but 0 writes each step to the stream. */
    typedef int debug_level_type;
    debug_level_type debug_level() const
    {
        return yydebug_;
    }
    void set_debug_level(debug_level_type yylevel)
    {
        yydebug_ = yylevel;
    }
    std::ostream &debug_stream() const
    {
        return *yycdebug_;
    }
    void set_debug_stream(std::ostream &yystream)
    {
        yycdebug_ = &yystream;
    }
#endif

#if YYE_WITH_CUSTOM_ERRORS || YYE_WITH_BISON_MESSAGES
    /* The circumstances of a syntax error. */
    class context
    {
      public:
        context(const void *yystate, const symbol_type &yytoken) : yystate_(yystate), yyla_(yytoken)
        {
        }
        const symbol_type &lookahead() const noexcept
        {
            return yyla_;
        }
        symbol_kind_type token() const noexcept
        {
            return yyla_.kind();
        }
#if YYE_WITH_LOCATIONS
        const location_type &location() const noexcept
        {
            return yyla_.location;
        }
#endif
        /* Returns how many there are, or 0 if they do not fit. With no array it only counts. */
        int expected_tokens(symbol_kind_type yytokens[], int yyroom) const;

      private:
        const void *yystate_;
        const symbol_type &yyla_;
    };

#endif
    /* Each piece of the author's code is one of these, and so sees what `parse` does. */
    template <typename yye_piece, typename... yye_arguments> int yye_member(yye_arguments...);

  private:
#if YYE_WITH_CUSTOM_ERRORS
    void report_syntax_error(const context &yycontext) const;
#elif YYE_WITH_BISON_MESSAGES
    virtual std::string yysyntax_error_(const context &yycontext) const;
#endif

    std::ostream *yycdebug_;
    int yydebug_;
    YYE_GENERATED(members);
};

YYE_GENERATED(namespace_end);
#undef YYE_AND_LOCATION
YYE_GENERATED(provisions);
