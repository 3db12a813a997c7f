/* Shared by the commands `table`, `parse` and `report`. */
#include "cli/tables.h"

#include "analysis/llk.h"

const struct ll_table *llk_table_choose(const struct request *request, const char **problem)
{
    bool is_strong = request->wishes.strong;
    int k = settings_lookahead(&request->settings);
    if (request->settings.lookahead == 0) {
        struct arena scratch = {0};
        struct lookahead *lookahead = lookahead_new(&scratch, request->grammar, request->sets);
        struct llk_verdict verdict = (is_strong ? llk_test_strong : llk_test)(lookahead, k);
        if (verdict.answer == LLK_YES)
            k = verdict.k;
        arena_free(&scratch);
    }
    return ll_table_of_lookahead(request->view,
                                 lookahead_new(request->arena, request->grammar, request->sets),
                                 is_strong ? LLK_STRONG : LLK_FULL, k, problem);
}

const struct states *states_of_build(const struct view *view, const struct build *build)
{
    return states_new(view, build->table,
                      build->method != METHOD_LR0 && build->method != METHOD_SLR);
}
