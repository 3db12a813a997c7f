/* The fixed text around the table of options, and the version. */
#include "cli/about.h"

#include "cli/options.h"
#include "config.h"

void about_help(FILE *stream)
{
    fputs("Usage: eland [OPTION]... GRAMMAR\n"
          "Write a parser in C for a yacc-style grammar.\n"
          "calc.ll gives calc.tab.c and calc.tab.h; a .y file gives what bison would.\n",
          stream);
    option_table_print(options_table(), stream);
    fputs("\nExit status: 0 success, 1 a fault in the grammar or a file, 2 wrong usage.\n"
          "See eland(1), and eland-grammar(5) for the format of grammars.\n",
          stream);
}

/* Build scripts take bison's version from the first line: as its only number, its fourth word or
 * its last. So that line has the level of bison that eland stands in for, and no other number. */
void about_version(FILE *stream)
{
    fputs("eland (GNU Bison-compatible) 3.8.2\n"
          "eland " PACKAGE_VERSION "\n"
          "The first number is the release of Bison whose grammars and options eland\n"
          "follows, the second is its own. Eland is a separate program, not part of GNU.\n",
          stream);
}
