/* open_memstream, with the result moved into an arena. */
#include "cli/capture.h"

#include <stdbool.h>
#include <stdlib.h>

static void memory_require(bool is_there)
{
    if (!is_there) {
        fputs("eland: error: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
}

FILE *capture_begin(struct capture *capture)
{
    *capture = (struct capture){0};
    capture->stream = open_memstream(&capture->bytes, &capture->length);
    memory_require(capture->stream != NULL);
    return capture->stream;
}

struct text capture_end(struct capture *capture, struct arena *arena)
{
    bool is_whole = !ferror(capture->stream);
    memory_require(fclose(capture->stream) == 0 && is_whole);
    struct text text = {.arena = arena};
    text_add_bytes(&text, capture->bytes, capture->length);
    free(capture->bytes);
    return text;
}
