/* The symbol table: a list, which is enough for names typed by hand. */
#include "symbols.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct symbol *symbols;

struct symbol *symbol_named(const char *name)
{
    for (struct symbol *symbol = symbols; symbol; symbol = symbol->next)
        if (strcmp(symbol->name, name) == 0)
            return symbol;

    size_t size = strlen(name) + 1;
    struct symbol *symbol = calloc(1, sizeof *symbol + size);
    if (!symbol) {
        fputs("calc: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    memcpy(symbol->name, name, size);
    symbol->next = symbols;
    symbols = symbol;
    return symbol;
}

static void variable_define(const char *name, double value)
{
    struct symbol *symbol = symbol_named(name);
    symbol->value = value;
    symbol->has_value = true;
}

void symbols_define_builtins(void)
{
    variable_define("pi", acos(-1));
    variable_define("e", exp(1));

    symbol_named("abs")->unary = fabs;
    symbol_named("atan")->unary = atan;
    symbol_named("ceil")->unary = ceil;
    symbol_named("cos")->unary = cos;
    symbol_named("exp")->unary = exp;
    symbol_named("floor")->unary = floor;
    symbol_named("ln")->unary = log;
    symbol_named("sin")->unary = sin;
    symbol_named("sqrt")->unary = sqrt;
    symbol_named("tan")->unary = tan;

    symbol_named("atan")->binary = atan2;
    symbol_named("max")->binary = fmax;
    symbol_named("min")->binary = fmin;
}

void symbols_free(void)
{
    while (symbols) {
        struct symbol *next = symbols->next;
        free(symbols);
        symbols = next;
    }
}
