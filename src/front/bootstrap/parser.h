/* Made by eland 0.1.0 from parser.ll. Edit that file, not this one. */

#ifndef YY_FRONT__PARSER_H_INCLUDED
#define YY_FRONT__PARSER_H_INCLUDED

#ifndef FRONT_DEBUG
#if defined YYDEBUG
#if YYDEBUG
#define FRONT_DEBUG 1
#else
#define FRONT_DEBUG 0
#endif
#else
#define FRONT_DEBUG 0
#endif
#endif
#if FRONT_DEBUG
extern int front_debug;
#endif


#include "front/reader.h"
#ifndef FRONT_TOKENTYPE
#define FRONT_TOKENTYPE
enum front_tokentype {
    TOKEN_FRONT_EMPTY = -2,
    TOKEN_END = 0, /* "end of file" */
    TOKEN_FRONT_error = 256,
    TOKEN_FRONT_UNDEF = 257,
    TOKEN_SECTION = 258, /* "%%" */
    TOKEN_IDENTIFIER = 259, /* "name" */
    TOKEN_LEFT_SIDE = 260, /* "start of a rule" */
    TOKEN_NUMBER = 261, /* "number" */
    TOKEN_CHARACTER = 262, /* "character literal" */
    TOKEN_STRING = 263, /* "string" */
    TOKEN_TRANSLATABLE = 264, /* "translatable string" */
    TOKEN_LABEL = 265, /* "[name]" */
    TOKEN_TAG = 266, /* "<tag>" */
    TOKEN_ANY_TAG = 267, /* "<*> or <>" */
    TOKEN_BLOCK = 268, /* "{...}" */
    TOKEN_PROLOGUE = 269, /* "%{...%}" */
    TOKEN_EPILOGUE = 270, /* "epilogue" */
    TOKEN_FLAG = 271, /* "directive" */
    TOKEN_TEXT_SETTING = 272, /* "directive with a string" */
    TOKEN_CODE = 273, /* "%code" */
    TOKEN_DEFAULT_PREC = 274, /* "%default-prec" */
    TOKEN_DEFINE = 275, /* "%define" */
    TOKEN_DPREC = 276, /* "%dprec" */
    TOKEN_EMPTY = 277, /* "%empty" */
    TOKEN_EXPECT = 278, /* "%expect" */
    TOKEN_FALLBACK = 279, /* "%fallback" */
    TOKEN_HANDLER = 280, /* "%destructor or %printer" */
    TOKEN_HEADER = 281, /* "%header" */
    TOKEN_IF = 282, /* "%if" */
    TOKEN_INITIAL_ACTION = 283, /* "%initial-action" */
    TOKEN_MERGE = 284, /* "%merge" */
    TOKEN_NTERM = 285, /* "%nterm" */
    TOKEN_PARAM = 286, /* "%param" */
    TOKEN_PREC = 287, /* "%prec" */
    TOKEN_PRECEDENCE = 288, /* "precedence directive" */
    TOKEN_START = 289, /* "%start" */
    TOKEN_TOKEN = 290, /* "%token" */
    TOKEN_TYPE = 291, /* "%type" */
    TOKEN_UNION = 292 /* "%union" */
};
typedef enum front_tokentype front_token_kind_t;
#endif

#if !defined FRONT_STYPE && !defined FRONT_STYPE_IS_DECLARED
typedef struct lexeme FRONT_STYPE;
#define FRONT_STYPE_IS_TRIVIAL 1
#define FRONT_STYPE_IS_DECLARED 1
#endif

int front_parse(struct reader *reader);

#endif
