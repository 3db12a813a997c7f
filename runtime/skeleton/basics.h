/* Defaults for what the author may define, and small helpers. */

#include <stddef.h>
/* Projects ask these of their own code, and what follows has to be both C and C++. */
#if defined __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wcast-qual"
#pragma GCC diagnostic ignored "-Wswitch-enum"
#ifdef __cplusplus
#pragma GCC diagnostic ignored "-Wold-style-cast"
#pragma GCC diagnostic ignored "-Wzero-as-null-pointer-constant"
#else
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"
#endif
#endif

#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000
#endif

/* In C without <stdlib.h>, whose other names may be the author's tokens. */
#if (!defined YYMALLOC || !defined YYFREE) && !defined EXIT_SUCCESS
#if defined __cplusplus || defined malloc || defined free
#include <stdlib.h>
#else
void *malloc(size_t);
void free(void *);
#endif
#endif
#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif

#ifndef YY_
#define YY_(yymessage) yymessage
#endif
#ifndef YY_USE
#define YY_USE(yyexpression) ((void)(yyexpression))
#endif
#ifndef YY_NULLPTR
#define YY_NULLPTR NULL
#endif
#ifndef YY_ASSERT
#define YY_ASSERT(yycondition) ((void)(0 && (yycondition)))
#endif
#ifndef YYSIZE_T
#define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T ptrdiff_t
#endif
#ifndef YY_CAST
#define YY_CAST(yytype, yyexpression) ((yytype)(yyexpression))
#endif

#if defined __GNUC__
#define YYE_UNUSED __attribute__((__unused__))
#define YYE_NOINLINE __attribute__((__noinline__))
#define YYE_COLD __attribute__((__cold__, __noinline__, __unused__))
#define YYE_RARE(yycondition) __builtin_expect(!!(yycondition), 0)
#else
#define YYE_UNUSED
#define YYE_NOINLINE
#define YYE_COLD
#define YYE_RARE(yycondition) (yycondition)
#endif
#ifndef YY_ATTRIBUTE_UNUSED
#define YY_ATTRIBUTE_UNUSED YYE_UNUSED
#endif

#if defined __cplusplus && __cplusplus >= 201103L
#define YYE_MOVE(yytype, yyobject) static_cast<yytype &&>(yyobject)
#else
#define YYE_MOVE(yytype, yyobject) (yyobject)
#endif

/* The type that a parameter of the type really has: an array is a pointer. */
#if defined __GNUC__ && !defined __cplusplus
#define YYE_AS_PASSED(yytype) __typeof__(((void)0, *(yytype *)0))
#else
#define YYE_AS_PASSED(yytype) yytype
#endif

/* YYSTYPE may be a macro such as `Node *`, which does not mix with `const` or a second name. */
typedef YYSTYPE yye_value;
#if YYE_WITH_LOCATIONS
typedef YYLTYPE yye_location;

#ifndef YYRHSLOC
#define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk])
#endif

/* From the start of the first symbol to the end of the last; with none, the end of the one before.
 */
#ifndef YYLLOC_DEFAULT
#define YYE_PLAIN_LOCATIONS 1
#define YYLLOC_DEFAULT(yyresult, yyrhs, yycount)                                                   \
    do {                                                                                           \
        (yyresult).first_line =                                                                    \
            (yycount) ? YYRHSLOC(yyrhs, 1).first_line : YYRHSLOC(yyrhs, 0).last_line;              \
        (yyresult).first_column =                                                                  \
            (yycount) ? YYRHSLOC(yyrhs, 1).first_column : YYRHSLOC(yyrhs, 0).last_column;          \
        (yyresult).last_line = YYRHSLOC(yyrhs, yycount).last_line;                                 \
        (yyresult).last_column = YYRHSLOC(yyrhs, yycount).last_column;                             \
    } while (0)
#else
#define YYE_PLAIN_LOCATIONS 0
#endif

#if defined YYE_STANDARD_LOCATION_TYPE
#define YYE_FIRST_LOCATION = {1, 1, 1, 1}
#else
#define YYE_FIRST_LOCATION
#endif
#endif
