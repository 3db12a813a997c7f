/* LAC: whether the token would be taken from the step on, with the calls that are open. A step has
 * a row, and a fate for the tokens not in it: 0 if it refuses the token, 1 if it takes it, and else
 * 2 plus the exit by which it returns. */
static int yye_fits(int yye_step, const eland_index *yye_call, yye_size yye_symbol)
{
    for (;;) {
        const eland_index *const yye_pair = yye_fates + 2 * yye_step;
        const yye_size yye_fate =
            eland_look_up(&yye_language, yye_pair[0], yye_symbol, yye_pair[1]);
        if (yye_fate < 2)
            return YYE_INT(yye_fate);
        yye_step = eland_return(&yye_language, *--yye_call, yye_fate - 2);
    }
}
