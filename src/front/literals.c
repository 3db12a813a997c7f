/* Escapes are those of C, and each stands for one byte. */
#include "front/literals.h"

#include <limits.h>
#include <string.h>

enum { OCTAL = 8, DECIMAL = 10, HEXADECIMAL = 16 };
enum { OCTAL_DIGITS = 3, SHORT_UNICODE_DIGITS = 4, LONG_UNICODE_DIGITS = 8 };
enum { STAND_IN = '?' };

static const char escape_letters[] = "abfnrtv\\'\"?";
static const char escape_bytes[] = "\a\b\f\n\r\t\v\\'\"?";

static int digit_value(char digit)
{
    if (digit >= '0' && digit <= '9')
        return digit - '0';
    if (digit >= 'a' && digit <= 'f')
        return digit - 'a' + DECIMAL;
    return digit >= 'A' && digit <= 'F' ? digit - 'A' + DECIMAL : HEXADECIMAL;
}

/* Reads up to `most` digits. Returns -1 if there are fewer than `least`, or on overflow. */
static int digits_read(const char **cursor, int base, int least, int most)
{
    int value = 0;
    int count = 0;

    for (; count < most && digit_value(**cursor) < base; count++) {
        int digit = digit_value(*(*cursor)++);

        value = value < 0 || value > (INT_MAX - digit) / base ? -1 : value * base + digit;
    }
    return count < least ? -1 : value;
}

int literal_number(struct reader *reader, struct range range)
{
    const char *digits = reader->source->text + range.begin;
    bool is_hexadecimal = range.end - range.begin > 2 && (digits[1] == 'x' || digits[1] == 'X');

    if (is_hexadecimal) {
        reader_note_extension(reader, range, "hexadecimal numbers");
        digits += 2;
    }

    int value = digits_read(&digits, is_hexadecimal ? HEXADECIMAL : DECIMAL, 1, INT_MAX);
    if (value < 0)
        report_error(reader->diagnostics, range, "this number is too large");
    return value;
}

/* The cursor is just after the backslash. Returns -1 for what is no escape. */
static int escape_read(const char **cursor)
{
    if (digit_value(**cursor) < OCTAL)
        return digits_read(cursor, OCTAL, 1, OCTAL_DIGITS);

    char letter = *(*cursor)++;
    if (letter == 'x')
        return digits_read(cursor, HEXADECIMAL, 1, INT_MAX);
    if (letter == 'u' || letter == 'U') {
        int count = letter == 'u' ? SHORT_UNICODE_DIGITS : LONG_UNICODE_DIGITS;

        return digits_read(cursor, HEXADECIMAL, count, count);
    }

    const char *found = strchr(escape_letters, letter);
    return found ? escape_bytes[found - escape_letters] : -1;
}

static char escape_check(struct reader *reader, const char **cursor)
{
    const char *begin = (*cursor)++;
    int value = escape_read(cursor);
    struct range range = reader_range(reader, begin, *cursor);

    if (value < 0)
        report_error(reader->diagnostics, range, "invalid escape");
    else if (value == 0)
        report_error(reader->diagnostics, range,
                     "a literal cannot hold a NUL; code 0 is the end of the input");
    else if (value > UCHAR_MAX)
        report_error(reader->diagnostics, range, "this escape does not fit in a byte");
    else
        return (char)value;
    return STAND_IN;
}

const char *literal_string(struct reader *reader, struct range range)
{
    const char *cursor = reader->source->text + range.begin + 1;
    const char *end = reader->source->text + range.end - 1;
    char *bytes = ARENA_ARRAY(reader->arena, char, end - cursor + 1);

    for (char *next = bytes; cursor < end; next++) {
        if (*cursor == '\\')
            *next = escape_check(reader, &cursor);
        else
            *next = *cursor++;
    }
    return bytes;
}

int literal_character(struct reader *reader, struct range range)
{
    const char *bytes = literal_string(reader, range);

    if (!bytes[0]) {
        report_error(reader->diagnostics, range, "empty character literal");
        return STAND_IN;
    }
    if (bytes[1]) {
        report_error(reader->diagnostics, range, "a character literal holds one byte, not %zu",
                     strlen(bytes));
        report_note(reader->diagnostics, range, "for a longer token, write %%token NAME \"%s\"",
                    reader_text(reader, range_inside(range, 1, 1)));
    }
    return (unsigned char)bytes[0];
}

const char *literal_character_name(struct arena *arena, int character)
{
    const char *found = strchr(escape_bytes, character);

    if (found && character != '"' && character != '?')
        return arena_format(arena, "'\\%c'", escape_letters[found - escape_bytes]);
    if (character < ' ' || character > '~')
        return arena_format(arena, "'\\%03o'", (unsigned)character);
    return arena_format(arena, "'%c'", character);
}
