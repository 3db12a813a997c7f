/* A parser's file, from top to bottom.
 *
 * The files of this folder are copied into it. As that happens, a line
 * `#if YYE_WITH_...` is settled, an #include of another such file is replaced by that, and
 * `YYE_GENERATED(part);` by what the generator writes for the grammar. Those in `body` are the
 * statements of yyparse, and lose their outer braces. Those in `class` are for a C++ class, whose
 * `parse` is that same yyparse.
 *
 * The author's code can see the names here, so each is either bison's, and then means the same, or
 * starts with yye_ or YYE_. The text draws no warning in C or C++, as none may be turned off around
 * the author's code. */

YYE_GENERATED(opening);
#if !YYE_WITH_CLASS
#include "skeleton/casts.h"
#endif
YYE_GENERATED(interface);
#include "skeleton/basics.h"
#if YYE_WITH_CLASS
#include "skeleton/class/basics.h"
#else
#include "skeleton/defaults.h"
#endif

/* The runtime is both C and C++, and holds none of the author's code. */
#if defined __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpadded"
#pragma GCC diagnostic ignored "-Wswitch-enum"
#pragma GCC diagnostic ignored "-Wunused-function"
#if defined __clang__
#pragma GCC diagnostic ignored "-Wunreachable-code"
#else
#pragma GCC diagnostic ignored "-Wsuggest-attribute=pure"
#endif
#ifdef __cplusplus
#pragma GCC diagnostic ignored "-Wold-style-cast"
#if !defined __clang__
#pragma GCC diagnostic ignored "-Wuseless-cast"
#endif
#endif
#endif

#if YYE_WITH_LIBRARY
#include <eland.h>
#if YYE_WITH_CONTEXT
#if ELAND_FORMAT < 4
#error "this parser needs the eland.h of a newer libeland"
#endif
#else
#if ELAND_FORMAT < 3
#error "this parser needs the eland.h of a newer libeland"
#endif
#endif
#else
YYE_GENERATED(embedding);
#include "eland.h"
#endif

YYE_GENERATED(tables);
#include "steps.h"
#if !YYE_WITH_LIBRARY
#include "core.h"
#if YYE_WITH_TOP_DOWN
#include "topdown.c"
#else
#include "bottomup.c"
#endif

#include "core.c"
#if YYE_WITH_OWN_MESSAGES
#include "message.c"
#endif
#if YYE_WITH_RICH_ERRORS
#include "rich.c"
#endif
#if YYE_WITH_REPAIR
#include "trial.h"

#include "search.h"

#include "repair.c"
#include "search.c"
#include "trial.c"
#endif
#endif

#if defined __GNUC__
#pragma GCC diagnostic pop
#endif

#ifdef YYE_HIDES_STATIC
#pragma pop_macro("static")
#endif
YYE_GENERATED(yytname);
#ifdef YYE_HIDES_STATIC
#pragma push_macro("static")
#undef static
#endif

YYE_GENERATED(names);
YYE_GENERATED(linkage);
#include "skeleton/state.h"

#include "skeleton/storage.h"
#if YYE_WITH_NOTATION
#include "skeleton/notation.h"
#endif

#if YYE_WITH_CLASS
#include "skeleton/class/symbols.h"
#else
#include "skeleton/symbols.h"
#endif
#include "skeleton/discards.h"

#if YYE_WITH_EXPECTED || YYE_WITH_OWN_MESSAGES
#include "skeleton/reporting.h"
#endif
#if YYE_WITH_QUEUE
#include "skeleton/queue.h"
#endif
#if YYE_WITH_GUARDS
#include "skeleton/guards.h"
#endif
#if YYE_WITH_STARTS
#include "skeleton/starts.h"
#endif

#if YYE_WITH_FATES
#include "skeleton/lac.h"
#endif
#include "skeleton/reductions.h"
#if YYE_WITH_COMPILED
#include "skeleton/compiled.h"
#endif
#if YYE_WITH_FUNCTIONS
#include "skeleton/functions.h"
#elif YYE_WITH_SECTIONS
#include "skeleton/sections.h"
#endif
#if YYE_WITH_PUSH
#include "skeleton/push.h"
#elif YYE_WITH_CLASS
#include "skeleton/class/methods.h"
#endif

#include "skeleton/yyparse.h"
#if YYE_WITH_STARTS
YYE_GENERATED(start_functions);
#endif
YYE_GENERATED(epilogue);
