/* Code is scanned as C: what looks like grammar inside strings, characters and comments is not. */
%{
static const char in_prologue[] = "%} %% $1"; /* %} */
// %}
%}
%code {
#include "plain.h"
static const char in_code[] = "} $$ @$";
}
%%
start : '{' '}' '$' '@' '\'' '"' '\\' '%' ';' '|'
          {
              TRACE("%s", "$1 $$ @1 } \" } \\");
              TRACE("%c%c%c%c%c%c", '}', '$', '@', '\'', '"', '{');
              /* } $9 @9 ' " */
              // } $9 @9 ' "
              TRACE("%s", "a line \
} continued $9");
              if ($1 == '{') <% TRACE("%d", 7 % 4); %>
              TRACE("%s %s", in_prologue, in_code);
          }
      ;
%%
/* The epilogue is copied unread:
%%
*/
#define OPEN {
#define TEXT(...) #__VA_ARGS__
int main(void) OPEN
    PARSE("{}$@'\"\\%;|");
    puts(TEXT(%% %} { { ));
    return 0;
}
