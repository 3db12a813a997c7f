/* The `main` of a program that has none: it parses once. */

/* Weak, so that a program with its own `main` and another prefix links with the shared library. */
#if defined __GNUC__
int yyparse(void) __attribute__((weak));
#else
int yyparse(void);
#endif

#include <locale.h>

int main(void)
{
    setlocale(LC_ALL, "");
    return yyparse();
}
