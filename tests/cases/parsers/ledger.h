/* Values that must be released exactly once. Each is a number that is never given out again, so a
 * leak and a second release both show, without a sanitizer. */
#ifndef ELAND_TESTS_LEDGER_H
#define ELAND_TESTS_LEDGER_H

#include <stdio.h>
#include <stdlib.h>

static unsigned char ledger_held[1 << 22];
static int ledger_count;
static int ledger_balance;

static inline int ledger_acquire(void)
{
    if (++ledger_count == (int)sizeof ledger_held)
        abort();
    ledger_held[ledger_count] = 1;
    ledger_balance++;
    return ledger_count;
}

static inline void ledger_release(int value)
{
    if (value <= 0 || value > ledger_count || !ledger_held[value]) {
        printf(" RELEASED TWICE OR NEVER MADE");
        return;
    }
    ledger_held[value] = 0;
    ledger_balance--;
}

/* Says how many values are still held, if any are, and starts counting anew. */
static inline int ledger_check(void)
{
    int leaked = ledger_balance;
    if (leaked != 0)
        printf(" LEAKED %d", leaked);
    ledger_balance = 0;
    return leaked;
}

#endif
