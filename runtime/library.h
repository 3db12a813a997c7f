/* The library serves every parser, so it has the parts that are copied only into some. */
#ifndef ELAND_LIBRARY_H
#define ELAND_LIBRARY_H

#define YYE_WITH_CONTEXT 1
#define YYE_WITH_EXPECTED 1
#define YYE_WITH_EXPECTED_BY_STATE 0
#define YYE_WITH_FALLBACKS 1
#define YYE_WITH_FRAMES 1
#define YYE_WITH_GUARDS 1
#define YYE_WITH_ISLANDS 1
#define YYE_WITH_OWN_MESSAGES 1
#define YYE_WITH_PEEKS 1
#define YYE_WITH_REPAIR 1
#define YYE_WITH_RICH_ERRORS 1
#define YYE_WITH_TRACKED_READS 1

/* For a file that is compiled alone, and not as a part of library.c. */
#ifndef ELAND_PRIVATE
#define ELAND_PRIVATE extern
#endif

#endif
