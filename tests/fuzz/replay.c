/* Stands in for libFuzzer's main, with any compiler: tries each file that is named. */
#include "fuzz.h"

enum { INPUT_LIMIT = 1 << 20 };

int main(int argc, char **argv)
{
    static uint8_t bytes[INPUT_LIMIT];
    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "rb");
        fuzz_require(file != NULL, argv[i], "cannot be opened");
        size_t size = fread(bytes, 1, sizeof bytes, file);
        fuzz_require(feof(file), argv[i], "cannot be read to its end");
        fclose(file);
        LLVMFuzzerTestOneInput(bytes, size);
    }
    return 0;
}
