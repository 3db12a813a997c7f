/* The library serves every parser, so it has the parts that are copied only into some. */
#ifndef ELAND_LIBRARY_H
#define ELAND_LIBRARY_H

#define YYE_WITH_QUEUE 1
#define YYE_WITH_REPAIR 1
#define YYE_WITH_RICH_ERRORS 1

#endif
