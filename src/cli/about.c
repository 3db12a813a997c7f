/* The fixed text around the table of options, and the version. */
#include "cli/about.h"

#include "cli/command_options.h"
#include "config.h"

static void synopsis_print(FILE *stream)
{
    fputs("Usage: eland [OPTION]... GRAMMAR\n"
          "  or:  eland COMMAND [OPTION]... GRAMMAR\n"
          "Write a parser in C for a yacc-style grammar.\n"
          "calc.ll gives calc.tab.c and calc.tab.h; a .y file gives what bison would.\n",
          stream);
    fputs("\nCommands, which study the grammar instead; each has its own --help:\n", stream);
    for (int i = 0; command_at(i); i++)
        fprintf(stream, "  %-10s%s\n", command_at(i)->name, command_at(i)->summary);
}

void about_help(FILE *stream, bool as_bison)
{
    if (as_bison)
        fputs("Usage: eland-bison [OPTION]... GRAMMAR\n"
              "Write a parser in C for a yacc-style grammar, as bison would to the letter.\n"
              "Every file is taken for a .y file, whatever its name.\n",
              stream);
    else
        synopsis_print(stream);
    option_table_print(options_table(), stream);
    fputs(as_bison
              ? "\nExit status: 0 success, 63 a %require that is not met, 1 any other fault.\n"
                "See eland(1) and eland-bison(7).\n"
              : "\nExit status: 0 success, 1 a fault in the grammar or a file, 2 wrong usage.\n"
                "See eland(1), and eland-grammar(5) for the format of grammars.\n",
          stream);
}

void about_command(struct arena *arena, const struct command *command, FILE *stream)
{
    fprintf(stream, "Usage: eland %s [OPTION]... GRAMMAR%s%s\nRead a grammar and %s.\n",
            command->name, command->more_operands ? " " : "",
            command->more_operands ? command->more_operands : "", command->summary);
    option_table_print(command_options_table(arena, command), stream);
    fputs("\nA name with no rules and no declaration is taken as a token. See eland(1).\n", stream);
}

/* Build scripts take bison's version from the first line: as its only number, its fourth word or
 * its last. So that line has the level of bison that eland stands in for, and no other number.
 * Some cut the fourth field from each line that has "GNU Bison", which two spaces leave empty. */
void about_version(FILE *stream, bool as_bison)
{
    if (as_bison) {
        fputs("bison (GNU Bison) 3.8.2\n"
              "This is eland.  It is not GNU Bison.\n"
              "The first line is for builds that look for it; see 'eland --version'.\n",
              stream);
        return;
    }
    fputs("eland (GNU Bison-compatible) 3.8.2\n"
          "eland " PACKAGE_VERSION "\n"
          "The first number is the release of Bison whose grammars and options eland\n"
          "follows, the second is its own. Eland is a separate program, not part of GNU.\n",
          stream);
}
