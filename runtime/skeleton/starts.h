/* Several start symbols. Each has a first step of its own, and they follow each other. */

/* The function for one that has a type takes its value, which so is not destroyed. */
#define YYE_DELIVER()                                                                              \
    do {                                                                                           \
        if (yye_self->yye_destination && !yye_self->yye_core.yyis_mute) {                          \
            *yye_self->yye_destination = YYE_MOVE(yye_value, yyvsp[-1]);                           \
            yye_length = 2;                                                                        \
        }                                                                                          \
    } while (0)

/* What would be yyparse, with the start symbol's index, and where its value and yynerrs go. */
#define YYE_START_FORMALS                                                                          \
    int yye_start, yye_value *yye_destination, int *yye_errors YYE_MORE_FORMALS
#define YYE_CHOOSE_START(yye_in)                                                                   \
    ((yye_in)->yye_start = yye_start, (yye_in)->yye_destination = yye_destination)
