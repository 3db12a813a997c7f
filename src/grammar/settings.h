/* Everything that shapes the parser or names its files, from the command line and from the
 * grammar's directives. A zeroed struct holds the defaults; a null string is "not given". */
#ifndef ELAND_GRAMMAR_SETTINGS_H
#define ELAND_GRAMMAR_SETTINGS_H

#include "support/diagnostics.h"

/* METHOD_DEFAULT is `ll` for a .ll file and `auto` for any other. */
enum method {
    METHOD_DEFAULT,
    METHOD_AUTO,
    METHOD_LL,
    METHOD_LL1,
    METHOD_LR0,
    METHOD_SLR,
    METHOD_LALR,
    METHOD_LR1
};

enum style { STYLE_RECURSIVE, STYLE_TABLE };
enum runtime { RUNTIME_EMBEDDED, RUNTIME_SHARED };
enum lr_type { LR_TYPE_LALR, LR_TYPE_IELR, LR_TYPE_CANONICAL };
enum purity { PURITY_NONE, PURITY_PURE, PURITY_FULL };
enum interface { INTERFACE_PULL, INTERFACE_PUSH, INTERFACE_BOTH };
enum error_style { ERRORS_SIMPLE, ERRORS_VERBOSE, ERRORS_DETAILED, ERRORS_CUSTOM };

enum value_type {
    VALUE_TYPE_DEFAULT, /* the %union if there is one, else int */
    VALUE_TYPE_UNION,   /* `%define api.value.type union`: tags are C types */
    VALUE_TYPE_NAMED    /* `%define api.value.type {T}`: T is in `value_type_name` */
};

struct prefix_map {
    const char *from;
    const char *to;
};

struct settings {
    enum method method;   /* --method, %define eland.method */
    enum style style;     /* --style, %define eland.style */
    enum runtime runtime; /* --runtime, %define eland.runtime */
    enum lr_type lr_type; /* lr.type */
    bool lac;             /* parse.lac full */

    enum purity purity;       /* api.pure, %pure-parser */
    enum interface interface; /* api.push-pull */
    enum error_style errors;  /* parse.error, %error-verbose */
    bool locations;           /* %locations, or any `@` in an action */
    bool trace;               /* parse.trace, %debug, -t */
    bool token_table;         /* %token-table, -k */
    bool raw_tokens;          /* api.token.raw: a token's code is its symbol number */

    enum value_type value_type;
    const char *value_type_name;
    const char *union_name;     /* `%union NAME`, api.value.union.name */
    const char *location_type;  /* api.location.type */
    const char *api_prefix;     /* api.prefix: renames functions, variables and types */
    const char *name_prefix;    /* %name-prefix, -p: renames functions and variables */
    const char *token_prefix;   /* api.token.prefix */
    const char *symbol_prefix;  /* api.symbol.prefix */
    const char *header_include; /* api.header.include, with its quotes or angle brackets */

    bool yacc;                             /* -y, %yacc */
    bool no_lines;                         /* -l, %no-lines */
    bool header;                           /* -d, -H, %header, %defines */
    bool report;                           /* -v, --report, %verbose */
    const char *header_path;               /* the argument of -H, --defines, %header or %defines */
    const char *output_path;               /* -o, %output */
    const char *file_prefix;               /* -b, %file-prefix */
    const char *report_path;               /* --report-file */
    VECTOR(struct prefix_map) prefix_maps; /* --file-prefix-map, in the order given */
};

#endif
