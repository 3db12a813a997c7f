/* The calculator's names. Each stands for a variable, a function, both, or nothing yet. */
#ifndef CALC_SYMBOLS_H
#define CALC_SYMBOLS_H

#include <stdbool.h>

struct symbol {
    struct symbol *next;
    bool has_value;
    double value;
    double (*unary)(double);
    double (*binary)(double, double);
    char name[];
};

/* The one symbol with this name, made on first use. It lives until symbols_free. */
struct symbol *symbol_named(const char *name);

/* Defines pi, e, sqrt, max and the like. */
void symbols_define_builtins(void);

void symbols_free(void);

#endif
