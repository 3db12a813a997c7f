/* A parser class whose values are trees of std::unique_ptr. Nothing is freed by hand: not after an
 * error, and not if an exception passes.
 *
 *     $ echo '1 + x * (2 - 3)' | ./sums
 *     (+ 1 (* x (- 2 3)))
 */
%language "c++"
%define api.namespace {sums}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error detailed
%locations
%param {std::istream &input} {sums::location &where}

%code requires {
#include <memory>
#include <string>

struct node {
    std::string text;
    std::unique_ptr<node> left, right;
};
using tree = std::unique_ptr<node>;
}

%code {
namespace sums {
static parser::symbol_type yylex(std::istream &input, location &where);
}

static tree make(std::string text, tree left = nullptr, tree right = nullptr)
{
    return tree(new node{std::move(text), std::move(left), std::move(right)});
}

static std::ostream &operator<<(std::ostream &out, const node &top)
{
    if (!top.left)
        return out << top.text;
    return out << '(' << top.text << ' ' << *top.left << ' ' << *top.right << ')';
}
}

%token <std::string> WORD "word"
%nterm <tree> sum
%left '+' '-'
%left '*' '/'

%%

lines : %empty
      | lines sum '\n'      { std::cout << *$sum << '\n'; }
      | lines error '\n'    { yyerrok; }
      ;

sum   : WORD                { $$ = make($1); }
      | sum '+' sum         { $$ = make("+", $1, $3); }
      | sum '-' sum         { $$ = make("-", $1, $3); }
      | sum '*' sum         { $$ = make("*", $1, $3); }
      | sum '/' sum[below]  {
                                tree divisor = $below;
                                if (divisor->text == "0")
                                    throw syntax_error(@below, "division by zero");
                                $$ = make("/", $1, std::move(divisor));
                            }
      | '(' sum ')'         { $$ = $2; }
      ;

%%

#include <cctype>

sums::parser::symbol_type sums::yylex(std::istream &input, location &where)
{
    for (; input.peek() == ' '; input.get())
        where.columns();
    where.step();

    std::string word;
    for (; std::isalnum(input.peek()); where.columns())
        word += static_cast<char>(input.get());
    if (!word.empty())
        return parser::make_WORD(word, where);

    const int code = input.get();
    where.columns();
    const location here = where;
    if (code == '\n')
        where.lines();
    return input ? parser::symbol_type(code, here) : parser::make_YYEOF(here);
}

void sums::parser::error(const location &place, const std::string &message)
{
    std::cerr << place << ": " << message << '\n';
}

int main()
{
    sums::location where;
    return sums::parser(std::cin, where).parse();
}
