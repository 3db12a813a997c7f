/* json [FILE]: reads a JSON text into a tree, and prints the tree. */
#include "json.tab.h"
#include "scanner.h"

#include <stdlib.h>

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

int main(int argc, char **argv)
{
    if (argc > 2) {
        fputs("usage: json [FILE]\n", stderr);
        return 2;
    }
    const char *name = argc == 2 ? argv[1] : "stdin";
    size_t length = 0;
    char *text = argc == 1 || freopen(name, "rb", stdin) ? file_read(stdin, &length) : NULL;
    if (!text) {
        perror(name);
        return EXIT_FAILURE;
    }

    struct scanner scanner = scanner_new(name, text, length);
    struct value *tree = NULL;
    int status = yyparse(&scanner, &tree);
    if (status == 0)
        value_print(tree, stdout);
    value_free(tree);
    free(text);

    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("stdout");
        return EXIT_FAILURE;
    }
    return status == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
