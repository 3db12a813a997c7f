/* luatree [-c] FILE...: prints the syntax tree of each Lua file; with -c, only its errors. */
#include "lua.tab.h"
#include "scanner.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* All that is left in `file` with a NUL after it, for the caller to free; or null on failure. */
static char *file_read(FILE *file, size_t *length)
{
    char *text = NULL;
    *length = 0;
    for (size_t size = BUFSIZ;; size *= 2) {
        char *larger = realloc(text, size);
        if (!larger)
            break;
        text = larger;
        *length += fread(text + *length, 1, size - *length, file);
        if (ferror(file))
            break;
        if (*length < size) {
            text[*length] = '\0';
            return text;
        }
    }
    free(text);
    return NULL;
}

/* Says whether the file is valid Lua. The name "-" stands for standard input. */
static bool file_parse(const char *name, bool printing)
{
    FILE *file = strcmp(name, "-") == 0 ? stdin : fopen(name, "rb");
    size_t length = 0;
    char *text = file ? file_read(file, &length) : NULL;
    if (!text)
        perror(name);
    if (file && file != stdin)
        fclose(file);
    if (!text)
        return false;

    struct scanner scanner = scanner_new(name, text, length);
    struct tree tree = {0};
    int status = yyparse(&scanner, &tree);
    bool valid = scanner_report(&scanner) == 0 && status == 0;
    if (valid && printing)
        tree_print(&tree, stdout);
    tree_free(&tree);
    free(text);
    return valid;
}

int main(int argc, char **argv)
{
    bool printing = argc < 2 || strcmp(argv[1], "-c") != 0;
    int first_file = printing ? 1 : 2;
    if (first_file >= argc) {
        fputs("usage: luatree [-c] FILE...\n", stderr);
        return 2;
    }

    int status = EXIT_SUCCESS;
    for (int i = first_file; i < argc; i++)
        if (!file_parse(argv[i], printing))
            status = EXIT_FAILURE;
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("stdout");
        status = EXIT_FAILURE;
    }
    return status;
}
