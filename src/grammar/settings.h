/* Everything that shapes the parser or names its files, from the command line and from the
 * grammar's directives. A zeroed struct holds the defaults; a null string is "not given". */
#ifndef ELAND_GRAMMAR_SETTINGS_H
#define ELAND_GRAMMAR_SETTINGS_H

#include "grammar/code.h"
#include "support/diagnostics.h"

/* METHOD_DEFAULT is `auto`, where no method was chosen. */
enum method {
    METHOD_DEFAULT,
    METHOD_AUTO,
    METHOD_LL,
    METHOD_LL1,
    METHOD_LLK,
    METHOD_LR0,
    METHOD_SLR,
    METHOD_LALR,
    METHOD_LR1
};

enum style { STYLE_RECURSIVE, STYLE_TABLE };
/* Inside the body of yyparse, or apart as functions. */
enum action_place { ACTIONS_AUTO, ACTIONS_INSIDE, ACTIONS_APART };
enum runtime { RUNTIME_EMBEDDED, RUNTIME_SHARED };
enum lr_type { LR_TYPE_LALR, LR_TYPE_IELR, LR_TYPE_CANONICAL };
enum default_reductions {
    DEFAULT_REDUCTIONS_BY_TYPE, /* `accepting` under lr.type canonical-lr, else `most` */
    DEFAULT_REDUCTIONS_MOST,
    DEFAULT_REDUCTIONS_CONSISTENT,
    DEFAULT_REDUCTIONS_ACCEPTING
};
enum purity { PURITY_NONE, PURITY_PURE, PURITY_FULL };
enum interface { INTERFACE_PULL, INTERFACE_PUSH, INTERFACE_BOTH };
enum error_style { ERRORS_SIMPLE, ERRORS_VERBOSE, ERRORS_DETAILED, ERRORS_CUSTOM, ERRORS_RICH };
enum recovery { RECOVERY_RULES, RECOVERY_REPAIR };

enum value_type {
    VALUE_TYPE_DEFAULT, /* the %union if there is one, else int */
    VALUE_TYPE_UNION,   /* `%define api.value.type union`: tags are C types */
    VALUE_TYPE_VARIANT, /* `%define api.value.type variant`: tags are C++ types */
    VALUE_TYPE_NAMED    /* `%define api.value.type {T}`: T is in `value_type_name` */
};

/* The interface that -S or %skeleton asks for. By default it goes by the language. */
enum skeleton { SKELETON_DEFAULT, SKELETON_FUNCTION, SKELETON_CLASS };

struct prefix_map {
    const char *from;
    const char *to;
};

/* How the value of a %define is written: bare or not at all, in quotes, or in braces. */
enum value_form { FORM_KEYWORD, FORM_STRING, FORM_BRACES };

enum origin {
    ORIGIN_GRAMMAR,
    ORIGIN_OPTION, /* -D: the grammar must agree, except on the eland.* variables */
    ORIGIN_FORCED  /* -F, --method, --style, --runtime: the grammar is overruled */
};

/* One `%define NAME VALUE`. */
struct definition {
    const char *name;
    const char *value; /* without its quotes or braces; empty if there is none */
    enum value_form form;
    enum origin origin;
    struct range range;
    struct range value_range; /* in the grammar: the value as written, without any braces */
};

/* The pass whose result is printed. */
enum dump { DUMP_NONE, DUMP_TABLE, DUMP_MACHINE, DUMP_PLAN };

struct settings {
    bool as_bison; /* eland-bison, --as-bison: bison to the letter, where eland would do better */

    enum method method; /* --method, %define eland.method */
    int lookahead;      /* --lookahead, eland.lookahead; see settings_lookahead */
    enum style style;   /* --style, %define eland.style */
    enum action_place actions;
    enum runtime runtime;                       /* --runtime, %define eland.runtime */
    enum lr_type lr_type;                       /* lr.type */
    enum default_reductions default_reductions; /* lr.default-reduction */
    bool keeps_unreachable_states;              /* lr.keep-unreachable-state */
    bool lac;                                   /* parse.lac full */

    enum purity purity;       /* api.pure, %pure-parser */
    enum interface interface; /* api.push-pull */
    enum error_style errors;  /* parse.error, %error-verbose */
    enum recovery recovery;   /* parse.recovery */
    bool locations;           /* %locations, or any `@` in an action */
    bool trace;               /* parse.trace, %debug, -t */
    bool token_table;         /* %token-table, -k */
    bool raw_tokens;          /* api.token.raw: a token's code is its symbol number */

    enum value_type value_type;
    const char *value_type_name;
    bool leaves_value_type;     /* YYSTYPE is for the author to declare */
    const char *union_name;     /* `%union NAME`, api.value.union.name */
    const char *location_type;  /* api.location.type */
    const char *api_prefix;     /* api.prefix: renames functions, variables and types */
    const char *name_prefix;    /* %name-prefix, -p: renames functions and variables */
    const char *token_prefix;   /* api.token.prefix */
    const char *symbol_prefix;  /* api.symbol.prefix */
    const char *header_include; /* api.header.include, with its quotes or angle brackets */

    enum skeleton skeleton;
    bool is_cxx;                  /* -L c++, %language "c++" */
    const char *class_namespace;  /* api.namespace, without any `::` in front */
    const char *class_name;       /* api.parser.class */
    bool token_constructors;      /* api.token.constructor */
    bool automove;                /* api.value.automove */
    bool asserts;                 /* parse.assert */
    const char *filename_type;    /* api.filename.type */
    const char *location_file;    /* api.location.file; empty for `none` */
    const char *location_include; /* api.location.include, with its quotes or angle brackets */
    bool compares_locations;      /* define_location_comparison */
    bool drops_old_files;         /* %require "3.2" or later: no stack.hh or position.hh */

    bool yacc;               /* -y, %yacc */
    bool is_posix;           /* POSIXLY_CORRECT is in the environment */
    bool declares_lex;       /* the interface has a prototype of yylex, as POSIX wants */
    bool declares_error;     /* and of yyerror */
    bool has_language;       /* -L, which overrules %language */
    bool has_skeleton;       /* -S, which overrules %skeleton */
    bool needs_newer_bison;  /* a %require was refused */
    bool no_lines;           /* -l, %no-lines */
    bool header;             /* -d, -H, %header, %defines */
    bool report;             /* -v, --report, %verbose */
    bool graph;              /* -g, --graph */
    bool page;               /* --html */
    enum dump dump;          /* --dump */
    const char *header_path; /* the argument of -H, --defines, %header or %defines */
    const char *output_path; /* -o, %output */
    const char *file_prefix; /* -b, %file-prefix */
    const char *report_path; /* --report-file */
    const char *graph_path;  /* the argument of --graph */
    const char *page_path;   /* the argument of --html */
    VECTOR(struct prefix_map) prefix_maps; /* --file-prefix-map, in the order given */

    bool infers_tokens; /* a name in a rule, with no rules and no declaration, is a token */

    VECTOR(struct definition) definitions; /* those in force, one for each variable */
};

/* Applies a definition, or reports why not and returns false. Of two on the command line, the
 * later holds. */
bool settings_define(struct arena *arena, struct settings *settings, struct definition definition,
                     struct diagnostics *diagnostics);

/* The same for the argument of -D or -F: `NAME`, `NAME=VALUE`, `NAME="VALUE"` or `NAME={VALUE}`.
 * So `--method=M` is `eland.method=M` with ORIGIN_FORCED. */
bool settings_define_option(struct arena *arena, struct settings *settings, const char *argument,
                            enum origin origin, struct diagnostics *diagnostics);

/* The definition in force for a variable, or null. */
const struct definition *settings_definition(const struct settings *settings, const char *name);

/* Whether the variable, which takes true or false, is defined as false. */
bool settings_deny(const struct settings *settings, const char *name);

/* The name of each variable that may be defined, from index 0; null past the last. */
const char *settings_variable_name(int index);

/* Whether the parser is a C++ class. */
static inline bool settings_want_class(const struct settings *settings)
{
    return settings->skeleton == SKELETON_DEFAULT ? settings->is_cxx
                                                  : settings->skeleton == SKELETON_CLASS;
}

/* Whether api.value.automove makes an rvalue of it. */
static inline bool reference_is_moved(const struct settings *settings,
                                      const struct reference *reference)
{
    return settings->automove && reference->kind == REFERENCE_VALUE && !reference->is_result &&
           !reference->stays;
}

enum { DEFAULT_LOOKAHEAD = 3 };

/* The most tokens that an LL(k) decision may look at. */
static inline int settings_lookahead(const struct settings *settings)
{
    return settings->lookahead > 0 ? settings->lookahead : DEFAULT_LOOKAHEAD;
}

/* The path as the outputs quote it: changed by the first --file-prefix-map that fits. Null stays
 * null. */
const char *path_map(struct arena *arena, const struct settings *settings, const char *path);

/* The method as --method spells it; METHOD_DEFAULT has no name. */
const char *method_name(enum method method);

#endif
