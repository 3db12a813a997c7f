/* The values of numbers, character literals and strings. Faults are reported, and a harmless
 * value stands in. */
#ifndef ELAND_FRONT_LITERALS_H
#define ELAND_FRONT_LITERALS_H

#include "front/reader.h"

/* Decimal, or hexadecimal after 0x. -1 after a fault. */
int literal_number(struct reader *reader, struct range range);

/* The bytes that a literal stands for. The range includes the quotes. */
const char *literal_string(struct reader *reader, struct range range);

/* From 1 to 255. */
int literal_character(struct reader *reader, struct range range);

/* The one spelling of a character that names its token: 'a', '\n', '\351'. */
const char *literal_character_name(struct arena *arena, int character);

#endif
