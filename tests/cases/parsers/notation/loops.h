/* The program of the cases that run long repetitions on a small stack. */
int main(void)
{
    PARSE(input_nested(20000, "a", "1", "+1"));
    PARSE(input_nested(20000, "x;", "2", ""));
    PARSE(input_nested(20000, "", "[1", ",1"));
    PARSE("x; x x; ; x; 2");
    return 0;
}
