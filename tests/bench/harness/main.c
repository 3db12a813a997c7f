/* The program around each contestant: `PROGRAM INPUT PASSES`.
 *
 * It parses the input once to find the result and the memory used, which also warms the caches,
 * then PASSES more times for the least time. It prints a name and a figure on each line. */
#include "footprint.h"
#include "input.h"
#include "tree.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int yyparse(void);

struct pass {
    const struct input *input;
    uint64_t hash; /* of each document's status and value */
    int rejected;
};

static void pass_run(void *argument)
{
    struct pass *pass = argument;
    const struct input *input = pass->input;
    tree_truncate(0);
    size_t kept = 0;
    for (int i = 0; i < input->document_count; i++) {
        input_seek(input, &input->documents[i]);
        if (yyparse() == 0) {
            kept = tree_size();
        } else {
            /* Parsers differ in which actions they run just before an error. */
            tree_truncate(kept);
            parse_result = NO_NODE;
            pass->rejected++;
        }
        pass->hash = hash_add(pass->hash + 1, parse_result);
    }
}

static double cpu_nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

int main(int argc, char **argv)
{
    char *rest = NULL;
    long passes = argc == 3 ? strtol(argv[2], &rest, 10) : -1;
    if (passes < 0 || *rest) {
        fprintf(stderr, "usage: %s INPUT PASSES\n", argv[0]);
        return 2;
    }
    struct input input = input_read(argv[1]);

    struct pass first = {.input = &input};
    struct footprint footprint = footprint_measure(pass_run, &first);
    printf("result %016" PRIx64 "\n", hash_add(first.hash, tree_hash()));
    printf("documents %d\nrejected %d\n", input.document_count, first.rejected);
    printf("tokens %d\nallocations %zu\n", input.token_count, footprint.allocations);
    printf("memory %zu\n", footprint.heap + footprint.stack);

    int status = EXIT_SUCCESS;
    double least = 0;
    for (long i = 0; i < passes; i++) {
        struct pass pass = {.input = &input};
        double start = cpu_nanoseconds();
        pass_run(&pass);
        double time = cpu_nanoseconds() - start;
        if (i == 0 || time < least)
            least = time;
        if (pass.hash != first.hash) {
            fprintf(stderr, "%s: the result changes from pass to pass\n", argv[0]);
            status = EXIT_FAILURE;
        }
    }
    if (passes > 0)
        printf("nanoseconds %.0f\n", least);
    input_free(&input);
    return status;
}
