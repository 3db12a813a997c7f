/* What a class has in place of the C parser's settings and variables. In the rest of the skeleton
 * the generator replaces those names: yylval by yyla.value, and so on. */

typedef yye_class::symbol_kind_type yysymbol_kind_t;
typedef yye_class::symbol_type yye_symbol_type;
typedef yye_class::value_type yye_value;
#if YYE_WITH_LOCATIONS
typedef yye_class::location_type yye_location;
#endif

namespace
{
/* The lookahead's kind as an int. It stands for yychar, as a class's tokens go by their kinds. */
struct yye_kind_of {
    explicit yye_kind_of(yye_symbol_type &yye_symbol) : yye_kind(yye_symbol.kind_)
    {
    }
    operator int() const
    {
        return yye_kind;
    }
    int operator=(int yye_number) const
    {
        yye_kind = static_cast<yysymbol_kind_t>(yye_number);
        return yye_number;
    }
    yysymbol_kind_t &yye_kind;
};

#if YYE_WITH_LOCATIONS
/* What YYLLOC_DEFAULT is given for the right side. */
struct yye_slice {
    struct yye_entry {
        yye_location &location;
    };
    yye_entry operator[](yye_count yye_k) const
    {
        return yye_entry{yye_locations[yye_k]};
    }
    yye_location *yye_locations;
};

union yye_aligned {
    alignas(yye_value) alignas(yye_location) alignas(void *) char yye_byte;
};
#else
union yye_aligned {
    alignas(yye_value) alignas(void *) char yye_byte;
};
#endif
} // namespace

/* Values may be large, so the stack moves to the heap at once. It moves again just when bison's
 * does, as an action may keep a pointer into it, and has no limit but memory. */
#define YYE_FIRST_BLOCK (200 + 1)
#define YYE_MOST_DEPTH YY_CAST(yye_count, YYE_MOST_BYTES)

/* A block is aligned for any value, and follows a pointer to what was allocated. */
static inline void *yye_allocate(yye_size yye_bytes)
{
    const yye_size yye_unit = sizeof(yye_aligned);
    char *const yye_whole = static_cast<char *>(::operator new(yye_bytes + yye_unit));
    char *const yye_block = yye_whole + yye_unit - reinterpret_cast<yye_size>(yye_whole) % yye_unit;
    std::memcpy(yye_block - sizeof yye_whole, &yye_whole, sizeof yye_whole);
    return yye_block;
}

static inline void yye_deallocate(void *yye_block)
{
    void *yye_whole;
    std::memcpy(&yye_whole, static_cast<char *>(yye_block) - sizeof yye_whole, sizeof yye_whole);
    ::operator delete(yye_whole);
}

#if YYE_WITH_LOCATIONS
#define YYE_RIGHT_SIDE(yye_locations) (yye_slice{yye_locations})
#ifndef YYRHSLOC
#define YYRHSLOC(yye_rhs, yye_k) ((yye_rhs)[yye_k].location)
#endif

/* From the start of the first symbol to the end of the last; with none, the end of the one before.
 */
#ifndef YYLLOC_DEFAULT
#define YYE_PLAIN_LOCATIONS 1
#define YYLLOC_DEFAULT(yye_to, yye_rhs, yye_n)                                                     \
    do {                                                                                           \
        (yye_to).end = YYRHSLOC(yye_rhs, yye_n).end;                                               \
        if (yye_n)                                                                                 \
            (yye_to).begin = YYRHSLOC(yye_rhs, 1).begin;                                           \
        else                                                                                       \
            (yye_to).begin = (yye_to).end;                                                         \
    } while (0)
#else
#define YYE_PLAIN_LOCATIONS 0
#endif

#endif
/* A syntax_error is reported, and then the statement is run. */
#if YY_EXCEPTIONS
#define YYE_TRY try
#define YYE_ON_SYNTAX_ERROR(yye_statement)                                                         \
    catch (const yye_class::syntax_error &yye_fault)                                               \
    {                                                                                              \
        yye_report(yye_self, yye_fault);                                                           \
        yye_statement;                                                                             \
    }
#else
#define YYE_TRY
#define YYE_ON_SYNTAX_ERROR(yye_statement)
#endif

#if YYE_WITH_WHOLE_TOKENS
namespace
{
/* The scanner builds its token in the very place of the lookahead: to copy what it has just stored
 * would stall the processor. The old one has no value, and is put back if no token comes. */
struct yye_vacancy {
    explicit yye_vacancy(yye_symbol_type &yye_old) : yye_place(&yye_old)
    {
#if YYE_WITH_LOCATIONS
        if (!std::is_trivially_copyable<yye_location>::value) {
            yye_where = std::move(yye_old.location);
            yye_old.location.~yye_location();
        }
#endif
    }
    yye_vacancy(const yye_vacancy &) = delete;
    void operator=(const yye_vacancy &) = delete;
    ~yye_vacancy()
    {
        if (!yye_place)
            return;
#if YYE_WITH_LOCATIONS
        if (std::is_trivially_copyable<yye_location>::value)
            yye_where = yye_place->location;
#endif
        ::new (static_cast<void *>(yye_place)) yye_symbol_type;
        YYE_LOCATED(yye_place->location = std::move(yye_where));
    }
    yye_symbol_type *yye_place;
#if YYE_WITH_LOCATIONS
    yye_location yye_where{};
#endif
};
} // namespace
#define YYE_RECEIVE()                                                                              \
    yye_vacancy yye_vacant(yyla);                                                                  \
    ::new (static_cast<void *>(&yyla)) yye_symbol_type(YYE_CALL_YYLEX);                            \
    yye_vacant.yye_place = nullptr
#else
#define YYE_RECEIVE() yychar = yytranslate_(YYE_CALL_YYLEX)
#endif

/* A scanner that throws is taken to have returned YYerror, until the driver looks closer. */
#define YYE_READ_TOKEN()                                                                           \
    do {                                                                                           \
        YYE_TRY                                                                                    \
        {                                                                                          \
            YYE_RECEIVE();                                                                         \
        }                                                                                          \
        YYE_ON_SYNTAX_ERROR(yye_note_throw(yye_self))                                              \
    } while (0)

/* The head of a function that is a member, and how it is named in a call. */
#define YYE_HELPER(yye_name)                                                                       \
    namespace                                                                                      \
    {                                                                                              \
    struct yye_name;                                                                               \
    }                                                                                              \
    template <> inline int yye_class::yye_member<yye_name>
#define YYE_INVOKE(yye_name) yye_self->yye_parser->yye_member<yye_name>
