/* The program eland-bison. It is a file of its own, not a link to eland, so that it stays what it
 * is under any name: one that configure transforms, or a link named bison. */
#include "cli/program.h"

int main(int argc, char **argv)
{
    return program_run(argc, argv, true);
}
