/* bison: it does not know C++'s raw strings */
/* What looks like grammar inside a raw string is not, whatever its delimiter or prefix. */
%code {
#include "plain.h"

static const char outside[] = R"(%} } ")";
}
%%
start : 'a'
          {
              TRACE("%s", R"(} $1 " @2 \)");
              TRACE("%s", u8R"x()" } $$ ' /*)x");
              TRACE("%s %c", outside, $1);
              TRACE("%s", R"(two
{ lines)");
          }
      ;
%%
int main()
{
    PARSE("a");
}
