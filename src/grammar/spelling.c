/* Nearness is the number of insertions, deletions, replacements and swaps of neighbours that turn
 * one name into the other. Case is free, and so is a dash for an underscore. */
#include "grammar/spelling.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 64, BYTES_PER_SLIP = 3, MOST_SLIPS = 3, ROWS = 3 };

static int letter_fold(char letter)
{
    if (letter >= 'A' && letter <= 'Z')
        return letter - 'A' + 'a';
    return letter == '_' ? '-' : letter;
}

static int least(int left, int right)
{
    return left < right ? left : right;
}

static int distance_compute(const char *from, int from_length, const char *to, int to_length)
{
    int rows[ROWS][LONGEST_NAME + 1] = {{0}};

    for (int j = 0; j <= to_length; j++)
        rows[0][j] = j;
    for (int i = 1; i <= from_length; i++) {
        int *row = rows[i % ROWS];
        const int *above = rows[(i - 1) % ROWS];
        int letter = letter_fold(from[i - 1]);

        row[0] = i;
        for (int j = 1; j <= to_length; j++) {
            int other = letter_fold(to[j - 1]);

            row[j] = least(least(above[j], row[j - 1]) + 1, above[j - 1] + (letter != other));
            if (i > 1 && j > 1 && letter == letter_fold(to[j - 2]) &&
                other == letter_fold(from[i - 2]))
                row[j] = least(row[j], rows[(i - 2) % ROWS][j - 2] + 1);
        }
    }
    return rows[from_length % ROWS][to_length];
}

void spelling_offer(struct spelling *spelling, const char *candidate)
{
    int written_length = (int)strnlen(spelling->written, LONGEST_NAME + 1);
    int length = (int)strnlen(candidate, LONGEST_NAME + 1);
    int allowed = least(written_length / BYTES_PER_SLIP, MOST_SLIPS);

    if (spelling->best)
        allowed = spelling->distance - 1;
    if (written_length > LONGEST_NAME || length > LONGEST_NAME ||
        abs(written_length - length) > allowed)
        return;

    int distance = distance_compute(spelling->written, written_length, candidate, length);
    if (distance <= allowed) {
        spelling->best = candidate;
        spelling->distance = distance;
    }
}

bool name_is_c(const char *name)
{
    static const char letters[] = "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    return !name[strspn(name, letters)] && !(*name >= '0' && *name <= '9');
}
