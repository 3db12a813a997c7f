/* cflags: -Wno-keyword-macro */
/* Actions have yyparse's access, `new` may be a macro, and a parser may run before main. */
%code requires {
#include <list>
#include <new>

struct Value { std::list<int> items; };

class Tally {
    int count = 0;
    friend int yyparse(Tally &);
public:
    int size() const { return count; }
};
}
%code top {
static int run();
static const int early = run();
}
%code {
#include "harness.h"

void *operator new(std::size_t size, const char *, int) { return operator new(size); }
void operator delete(void *block, const char *, int) { operator delete(block); }
#define new new (__FILE__, __LINE__)

static int yylex(Value *) { return input_next(); }
static void yyerror(Tally &, const char *message) { TRACE("[%s]", message); }
}
%define api.pure full
%define api.value.type {Value}
%parse-param {Tally &tally}
%%
all  : nothing list     { TRACE("%d items", static_cast<int>($2.items.size())); }
     ;
nothing : %empty
     ;
list : 'a'              { $$.items.assign(1, 1); }
     | list 'a'         { int *one = new int(1); $$.items.push_back(tally.count += *one); delete one; }
     ;
%%
static int run()
{
    Tally tally;
    PARSE_WITH("aaa", yyparse(tally));
    return tally.size();
}

int main()
{
    printf("%d before main\n", early);
    return 0;
}
