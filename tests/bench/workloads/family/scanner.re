/* The tokens of the generated grammars and of twins, whose inputs spell each one as its code. */
#include "scanner.h"

int scanner_next(void)
{
    const unsigned char *YYCURSOR = scanner_cursor;
    for (;;) {
        const unsigned char *start = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;

        [ \n]+ { continue; }
        [1-9] [0-9]{0,8} {
            int code = 0;
            for (const unsigned char *digit = start; digit < YYCURSOR; digit++)
                code = 10 * code + (*digit - '0');
            return TOKEN(code);
        }
        "\x00" { return TOKEN(0); }
        * { return TOKEN(*start); }
        */
    }
}
