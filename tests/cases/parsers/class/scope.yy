/* flags: -Wno-other */
/* What the author's code finds in a class: its own names, late types, and values that stay put. */
%skeleton "lalr1.cc"
%define api.value.type variant
%locations
%parse-param {const char *debug_stream}
%code requires {
struct node;
namespace yy { class parser; }
class guarded {
    friend class yy::parser;
    guarded() = default;
  public:
    int number = 5;
};
}
%code {
struct node { ~node() { std::cout << "~node\n"; } };
static std::string text;
static std::size_t next;
static const int *kept;
static int yylex(yy::parser::value_type *value, yy::location *);
static int debug_level() { return 7; }
static int symbol_name(int n) { return n + 1; }
static bool operator==(const yy::location &, const yy::location &) { return false; }
}
%token <node *> NODE
%token <int> NUMBER
%nterm <guarded> item
%destructor { delete $$; } <node *>
%initial-action { if (text == "!") YYERROR; }

%%

start: item { std::cout << $1.number << ' ' << (yylhs.kind() == symbol_kind::S_start) << '\n'; }
     | error '!' { std::cout << "recovered\n"; }
     ;
item : NODE { std::cout << debug_stream << debug_level() << symbol_name(1) << (@$ == @$) << '\n'; }
     | NUMBER { kept = &$1; } deep { std::cout << (kept == &$1 ? "stays\n" : "has moved\n"); }
     ;
deep : '.' | '-' deep ;

%%

static int yylex(yy::parser::value_type *value, yy::location *)
{
    const char c = text.c_str()[next < text.size() ? next++ : next];
    if (c == 'n')
        return value->emplace<node *>(new node), yy::parser::token::NODE;
    if (c == '1')
        return value->emplace<int>(1), yy::parser::token::NUMBER;
    return c;
}

void yy::parser::error(const location_type &, const std::string &message)
{
    std::cout << message << '\n';
}

int main()
{
    for (const std::string &input : {std::string("n"), std::string("!"), "1" + std::string(196, '-') + ".",
                                     "1" + std::string(197, '-') + "."}) {
        text = input;
        next = 0;
        if (yy::parser("own ").parse() != 0)
            return 1;
    }
}
