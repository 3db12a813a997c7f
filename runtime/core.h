/* What the files of the runtime ask of each other. */
#ifndef ELAND_CORE_H
#define ELAND_CORE_H

#include "eland.h"
#include "library.h"
#include "steps.h"

#ifndef ELAND_EMBEDDED
/* An embedded runtime serves one language and one method, and defines these itself. */
#define ELAND_LANGUAGE(yyp) ((yyp)->yylanguage)
#define ELAND_METHOD(yyp, yyname) ((yyp)->yymethod->yy##yyname)

/* Of a parser in a newer format, the library may use only `yyformat`, and `yyreport` if it is
 * asked to by eland_parse. */
#define ELAND_IS_TOO_NEW(yyp) (ELAND_LANGUAGE(yyp)->yyformat > ELAND_FORMAT)

/* What differs between top-down and bottom-up tables. */
struct eland_method {
    /* 0 if the token could not stand in place of the lookahead; else one more than the mark that
     * would be on top as it is taken. */
    int (*yyexpects)(const eland_parser *, int);
    /* As eland_unwind, eland_top, eland_pop and eland_take_error. */
    void (*yyunwind)(eland_parser *);
    int (*yytop)(const eland_parser *);
    void (*yypop)(eland_parser *);
    int (*yytake_error)(eland_parser *);
};

ELAND_PRIVATE const struct eland_method *eland_topdown_method(void);
ELAND_PRIVATE const struct eland_method *eland_bottomup_method(void);

#endif
#if YYE_WITH_OWN_MESSAGES
/* A message in the making. What does not fit before `yylast` is dropped. */
typedef struct eland_sentence {
    char *yyat;
    const char *yylast;
} eland_sentence;

ELAND_PRIVATE void eland_say(eland_sentence *yys, const char *yywords);

#if YYE_WITH_RICH_ERRORS
/* The parts of a rich message. Each may be empty. */
ELAND_PRIVATE void eland_say_construct(const eland_parser *yyp, const eland_wording *yyw,
                                       eland_sentence *yys);
ELAND_PRIVATE void eland_say_expected(const eland_parser *yyp, const eland_wording *yyw,
                                      eland_sentence *yys);
ELAND_PRIVATE void eland_say_bracket(const eland_parser *yyp, const eland_wording *yyw,
                                     eland_sentence *yys);

/* The aliased nonterminal that the token alone would be in place of the lookahead, or 0. */
ELAND_PRIVATE int eland_phrase_of(const eland_parser *yyp, const eland_wording *yyw, int yytoken);

#endif
#endif
#if YYE_WITH_EXPECTED
/* What the place on the stack of calls held when the parser first looked at the lookahead. */
static inline size_t eland_as_read(const eland_parser *yyp, const eland_index *yycall)
{
    return yycall[yycall < yyp->yyintact ? 0 : yyp->yycall_capacity];
}

#endif
#endif
