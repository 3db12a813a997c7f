/* Compiler hints that are safe to lose. */
#ifndef ELAND_SUPPORT_ATTRIBUTES_H
#define ELAND_SUPPORT_ATTRIBUTES_H

#if defined __GNUC__
#define PRINTF_LIKE(format_at, arguments_at)                                                       \
    __attribute__((format(printf, format_at, arguments_at)))
#define NEVER_NULL __attribute__((returns_nonnull))
#else
#define PRINTF_LIKE(format_at, arguments_at)
#define NEVER_NULL
#endif

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

#endif
