/* `PROGRAM INPUT OUTPUT` copies the documents that the parser accepts, and prints how many it does
 * not. It takes the place of main.c. */
#include "input.h"

#include <stdio.h>
#include <stdlib.h>

int yyparse(void);

int main(int argc, char **argv)
{
    if (argc != 3) {
        fprintf(stderr, "usage: %s INPUT OUTPUT\n", argv[0]);
        return 2;
    }
    struct input input = input_read(argv[1]);
    FILE *output = fopen(argv[2], "wb");
    int invalid = 0;
    for (int i = 0; output && i < input.document_count; i++) {
        input_seek(&input, &input.documents[i]);
        if (yyparse() == 0)
            fprintf(output, "%s%c", input.text + input.documents[i].offset, FILE_SEPARATOR);
        else
            invalid++;
    }
    input_free(&input);
    if (!output || fclose(output) != 0) {
        perror(argv[2]);
        return EXIT_FAILURE;
    }
    printf("invalid %d\n", invalid);
    return EXIT_SUCCESS;
}
