/* A point in a file. Lines and columns count from 1, and never go below that. */
class position
{
  public:
    YYE_GENERATED(filename_type);
    typedef int counter_type;

    explicit position(filename_type *yyfile = nullptr, counter_type yyl = 1, counter_type yyc = 1)
        : filename(yyfile), line(yyl), column(yyc)
    {
    }
    void initialize(filename_type *yyfile = nullptr, counter_type yyl = 1, counter_type yyc = 1)
    {
        *this = position(yyfile, yyl, yyc);
    }
    void lines(counter_type yycount = 1)
    {
        if (yycount != 0) {
            line = line + yycount > 1 ? line + yycount : 1;
            column = 1;
        }
    }
    void columns(counter_type yycount = 1)
    {
        column = column + yycount > 1 ? column + yycount : 1;
    }

    filename_type *filename; /* not owned */
    counter_type line;
    counter_type column;
};

/* From `begin` up to `end`, which is not part of it. */
class location
{
  public:
    typedef position::filename_type filename_type;
    typedef position::counter_type counter_type;

    location(const position &yyfirst, const position &yylast) : begin(yyfirst), end(yylast)
    {
    }
    explicit location(const position &yyat = position()) : begin(yyat), end(yyat)
    {
    }
    explicit location(filename_type *yyfile, counter_type yyl = 1, counter_type yyc = 1)
        : begin(yyfile, yyl, yyc), end(yyfile, yyl, yyc)
    {
    }
    void initialize(filename_type *yyfile = nullptr, counter_type yyl = 1, counter_type yyc = 1)
    {
        begin = end = position(yyfile, yyl, yyc);
    }
    void step()
    {
        begin = end;
    }
    void lines(counter_type yycount = 1)
    {
        end.lines(yycount);
    }
    void columns(counter_type yycount = 1)
    {
        end.columns(yycount);
    }

    position begin;
    position end;
};

/* Arithmetic is on the last column. */

inline position &operator+=(position &yyat, position::counter_type yywidth)
{
    yyat.columns(yywidth);
    return yyat;
}

inline position &operator-=(position &yyat, position::counter_type yywidth)
{
    return yyat += -yywidth;
}

inline position operator+(position yyat, position::counter_type yywidth)
{
    return yyat += yywidth;
}

inline position operator-(position yyat, position::counter_type yywidth)
{
    return yyat -= yywidth;
}

inline location &operator+=(location &yyrange, location::counter_type yywidth)
{
    yyrange.columns(yywidth);
    return yyrange;
}

inline location &operator-=(location &yyrange, location::counter_type yywidth)
{
    return yyrange += -yywidth;
}

inline location operator+(location yyrange, location::counter_type yywidth)
{
    return yyrange += yywidth;
}

inline location operator-(location yyrange, location::counter_type yywidth)
{
    return yyrange -= yywidth;
}

/* From the start of the first to the end of the second. */

inline location &operator+=(location &yyrange, const location &yylast)
{
    yyrange.end = yylast.end;
    return yyrange;
}

inline location operator+(location yyrange, const location &yylast)
{
    return yyrange += yylast;
}

#if YYE_WITH_COMPARISONS
inline bool operator==(const position &yyone, const position &yyother)
{
    return yyone.line == yyother.line && yyone.column == yyother.column &&
           (yyone.filename == yyother.filename ||
            (yyone.filename && yyother.filename && *yyone.filename == *yyother.filename));
}

inline bool operator!=(const position &yyone, const position &yyother)
{
    return !(yyone == yyother);
}

inline bool operator==(const location &yyone, const location &yyother)
{
    return yyone.begin == yyother.begin && yyone.end == yyother.end;
}

inline bool operator!=(const location &yyone, const location &yyother)
{
    return !(yyone == yyother);
}

#endif
/* As file:1.2, or without a file as 1.2. */
template <typename yye_char>
std::basic_ostream<yye_char> &operator<<(std::basic_ostream<yye_char> &yyo, const position &yyat)
{
    if (yyat.filename)
        yyo << *yyat.filename << ':';
    return yyo << yyat.line << '.' << yyat.column;
}

/* The start, and as much of the last character's place as differs: 1.2, 1.2-5 or 1.2-3.4. */
template <typename yye_char, typename yye_range = location>
std::basic_ostream<yye_char> &operator<<(std::basic_ostream<yye_char> &yyo, const location &yyat)
{
    const yye_range &yyall = yyat;
    const position::counter_type yylast = yyall.end.column > 0 ? yyall.end.column - 1 : 0;
    const bool yymoves = yyall.end.filename &&
                         (!yyall.begin.filename || *yyall.begin.filename != *yyall.end.filename);
    yyo << yyall.begin;
    if (yymoves)
        yyo << '-' << *yyall.end.filename << ':' << yyall.end.line << '.' << yylast;
    else if (yyall.end.line > yyall.begin.line)
        yyo << '-' << yyall.end.line << '.' << yylast;
    else if (yylast > yyall.begin.column)
        yyo << '-' << yylast;
    return yyo;
}
