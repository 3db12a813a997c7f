/* The members of a class: parameters, symbols, the context of an error, and an overridden error. */
%require "3.2"
%language "c++"
%define api.namespace {::outer::inner}
%define api.parser.class {reader}
%define api.prefix {own_}
%define api.token.prefix {T_}
%define api.value.type variant
%define api.token.constructor
%define parse.assert
%define parse.error custom
%define parse.lac full
%locations
%parse-param {std::vector<std::string> &words} {int limit}
%param {const char *&text}

%code requires {
struct digit {
    explicit digit(int n = 0) : value(n) {}
    int value;
};
}

%code {
using outer::inner::reader;
static reader::symbol_type yylex(const char *&text);
}

%token END 0 "the end" COMMA ","
%token <digit> DIGIT "digit"
%token <std::string> LETTER
%nterm <std::string> word
%nterm <int> count

%initial-action { @$.initialize(nullptr, 7, 7); }

%%

words: %empty { std::cout << "starts at " << @$ << '\n'; }
     | words word { words.push_back($2); if (int(words.size()) > limit) YYABORT; }
     | words error "," { std::cout << "skipped " << @2 << ", errors " << yynerrs_ << '\n'; }
     ;
word : LETTER
     | DIGIT <int>{ $$ = $1.value; } count LETTER
       {
           $$ = std::string(std::size_t($2 + $3), $4[0]);
           std::cout << __func__ << ' ' << yylhs.location << ' ' << yyla.empty() << '\n';
           if ($$.empty())
               error(@$, "an empty word");
       }
     ;
count: %empty {} | count '+' { $$ = $1 + 1; } ;

%%

static reader::symbol_type yylex(const char *&text)
{
    static outer::inner::location where;
    where.step();
    where += 1;
    const char c = *text ? *text++ : '\0';
    if (c >= '0' && c <= '9')
        return reader::make_DIGIT(digit(c - '0'), where);
    if (c >= 'a' && c <= 'z')
        return reader::symbol_type(reader::token::T_LETTER, std::string(1, c), where);
    if (c == '#')
        return reader::make_OWN_UNDEF(where);
    return c == ',' ? reader::make_COMMA(where) : reader::symbol_type(c, where);
}

void reader::error(const location_type &, const std::string &)
{
    std::cout << "not overridden\n";
}

void reader::report_syntax_error(const context &at) const
{
    symbol_kind_type kinds[YYNTOKENS];
    const int count = at.expected_tokens(kinds, YYNTOKENS);
    std::cout << at.location() << ": " << at.lookahead().name() << ", " << at.token() << ", not";
    for (int i = 0; i < count; i++)
        std::cout << " [" << symbol_name(kinds[i]) << ']';
    std::cout << "; " << at.expected_tokens(nullptr, 0) << ' ' << at.expected_tokens(kinds, 1)
              << "; limit " << limit << '\n';
}

struct talker : reader {
    using reader::reader;
    void error(const location_type &where, const std::string &message) override
    {
        std::cout << where << ": " << message << '\n';
    }
};

int main()
{
    std::vector<std::string> words;
    const char *text = "a2++b1#,0cdefg";
    talker parser(words, 4, text);
    for (int run = 0; run < 2; run++) {
        const int result = parser();
        for (const std::string &word : words)
            std::cout << '<' << word << '>';
        std::cout << " gives " << result << '\n';
        words.clear();
    }

    reader::symbol_type token = reader::make_LETTER("copied", reader::location_type());
    reader::symbol_type copy(token);
    reader::symbol_type moved(std::move(token));
    std::cout << copy.value.as<std::string>() << ' ' << moved.value.as<std::string>() << ' '
              << token.empty() << (moved.kind() == reader::symbol_kind::S_LETTER) << '\n';

    const std::string file = "file";
    outer::inner::location place(&file, 2, 3);
    std::cout << place << ' ' << place + 4 << ' ' << place - 9 << ' ';
    place.lines(2);
    place.columns(5);
    std::cout << place << ' ' << place.end + 1 << ' ' << place + outer::inner::location(nullptr, 9, 9) << '\n';
}
