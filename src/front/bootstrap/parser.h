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
    TOKEN_TEMPLATE = 261, /* "name(" */
    TOKEN_NUMBER = 262, /* "number" */
    TOKEN_CHARACTER = 263, /* "character literal" */
    TOKEN_STRING = 264, /* "string" */
    TOKEN_TRANSLATABLE = 265, /* "translatable string" */
    TOKEN_LABEL = 266, /* "[name]" */
    TOKEN_TAG = 267, /* "<tag>" */
    TOKEN_ANY_TAG = 268, /* "<*> or <>" */
    TOKEN_BLOCK = 269, /* "{...}" */
    TOKEN_PROLOGUE = 270, /* "%{...%}" */
    TOKEN_EPILOGUE = 271, /* "epilogue" */
    TOKEN_FLAG = 272, /* "directive" */
    TOKEN_TEXT_SETTING = 273, /* "directive with a string" */
    TOKEN_CODE = 274, /* "%code" */
    TOKEN_DEFAULT_PREC = 275, /* "%default-prec" */
    TOKEN_DEFINE = 276, /* "%define" */
    TOKEN_DPREC = 277, /* "%dprec" */
    TOKEN_EMPTY = 278, /* "%empty" */
    TOKEN_EXPECT = 279, /* "%expect" */
    TOKEN_FALLBACK = 280, /* "%fallback" */
    TOKEN_HANDLER = 281, /* "%destructor or %printer" */
    TOKEN_HEADER = 282, /* "%header" */
    TOKEN_IF = 283, /* "%if" */
    TOKEN_INITIAL_ACTION = 284, /* "%initial-action" */
    TOKEN_INLINE = 285, /* "%inline" */
    TOKEN_MERGE = 286, /* "%merge" */
    TOKEN_NTERM = 287, /* "%nterm" */
    TOKEN_PARAM = 288, /* "%param" */
    TOKEN_PREC = 289, /* "%prec" */
    TOKEN_PRECEDENCE = 290, /* "precedence directive" */
    TOKEN_RULE = 291, /* "%rule" */
    TOKEN_START = 292, /* "%start" */
    TOKEN_TOKEN = 293, /* "%token" */
    TOKEN_TYPE = 294, /* "%type" */
    TOKEN_UNION = 295 /* "%union" */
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
