/* How large a grammar may be. The largest in use have a few thousand rules and symbols. */
#ifndef ELAND_GRAMMAR_LIMITS_H
#define ELAND_GRAMMAR_LIMITS_H

enum {
    LIMIT_SYMBOLS = 30000,     /* tokens, nonterminals and mid-rule actions together */
    LIMIT_RULES = 30000,       /* with one for each mid-rule action */
    LIMIT_RULE_LENGTH = 1000,  /* symbols and mid-rule actions on one right side */
    LIMIT_NAME_LENGTH = 4096,  /* bytes in a name, tag or string */
    LIMIT_REFERENCES = 500000, /* `$` and `@` in all the code together */
    LIMIT_NESTING = 100,       /* groups and suffixes in one item; templates that lead to others */
    LIMIT_VARIANTS = 4096,     /* plain rules for one alternative, by way of %inline */
    LIMIT_EXPANSION = 1000000, /* symbols in all that the notation expands to */
    LIMIT_LOOKAHEAD = 8,       /* the k of LL(k) */
    LIMIT_TOKEN_CODE = 2097151 /* 21 bits: every Unicode character, and room above them */
};

#endif
