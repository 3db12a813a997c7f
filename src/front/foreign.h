/* Other languages that use the suffix .ll. */
#ifndef ELAND_FRONT_FOREIGN_H
#define ELAND_FRONT_FOREIGN_H

/* What the text seems to be, such as "LLVM IR", or null. This is a guess, and so only for a file
 * that has already failed to read as a grammar. */
const char *foreign_language(const char *text);

#endif
