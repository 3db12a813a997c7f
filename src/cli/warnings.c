/* Each word of a -W list is `[no-][error=]SET`, or `[no-]error` alone. A set is one category or a
 * name for several, held as a mask with a bit for each category. */
#include "cli/warnings.h"

#include "cli/keywords.h"

#include <string.h>

enum {
    SET_NONE = 0,
    SET_EVERYTHING = (1 << WARNING_COUNT) - 1,
    SET_ALL = SET_EVERYTHING &
              ~(1 << WARNING_COUNTEREXAMPLES | 1 << WARNING_DANGLING_ALIAS | 1 << WARNING_YACC)
};

static int set_find(struct arena *arena, const char *word, struct diagnostics *diagnostics)
{
    enum { OTHER_SET_COUNT = 4 };
    struct keyword sets[OTHER_SET_COUNT + WARNING_COUNT + 1] = {
        {"all", SET_ALL},
        {"everything", SET_EVERYTHING},
        {"none", SET_NONE},
        {"cex", 1 << WARNING_COUNTEREXAMPLES},
    };
    for (int i = 0; i < WARNING_COUNT; i++)
        sets[OTHER_SET_COUNT + i] = (struct keyword){warning_name((enum warning)i), 1 << i};
    return keyword_find(arena, sets, word, "-W", diagnostics);
}

static bool word_apply(struct arena *arena, struct warning_choices *choices, const char *word,
                       struct diagnostics *diagnostics)
{
    bool on = !word_strip(&word, "no-");
    if (strcmp(word, "error") == 0) {
        for (int i = 0; i < WARNING_COUNT; i++)
            if (!choices->is_named[i])
                diagnostics->is_error[i] = on;
        return true;
    }

    bool is_about_errors = word_strip(&word, "error=");
    int set = set_find(arena, word, diagnostics);
    if (set == NO_KEYWORD)
        return false;
    if (set == SET_NONE) {
        set = SET_EVERYTHING;
        on = !on;
    }
    for (int i = 0; i < WARNING_COUNT; i++) {
        if (!(set >> i & 1))
            continue;
        if (is_about_errors) {
            choices->is_named[i] = true;
            choices->is_singled[i] = set == 1 << i;
            diagnostics->is_error[i] = on;
        }
        if (on || !is_about_errors) {
            diagnostics->is_switched[i] = true;
            diagnostics->enabled[i] = on;
        }
    }
    return true;
}

bool warnings_choose(struct arena *arena, struct warning_choices *choices, const char *list,
                     struct diagnostics *diagnostics)
{
    word_vector words = words_split(arena, list);
    for (int i = 0; i < words.count; i++)
        if (!word_apply(arena, choices, words.items[i], diagnostics))
            return false;
    return true;
}

void warnings_settle(const struct warning_choices *choices, bool is_native,
                     struct diagnostics *diagnostics)
{
    static const enum warning native[] = {WARNING_DANGLING_ALIAS, WARNING_LOST_SENTENCES,
                                          WARNING_PRECEDENCE, WARNING_UNUSED_TOKEN};
    for (int i = 0; is_native && i < COUNT_OF(native); i++)
        if (!diagnostics->is_switched[native[i]])
            diagnostics->enabled[native[i]] = true;
    if (!is_native && !choices->is_singled[WARNING_UNUSED_TOKEN])
        diagnostics->is_error[WARNING_UNUSED_TOKEN] = false;
    /* A grammar may lose sentences by design, so that stops only a build that asked to hear of it.
     */
    if (!diagnostics->is_switched[WARNING_LOST_SENTENCES])
        diagnostics->is_error[WARNING_LOST_SENTENCES] = false;
    if (diagnostics->as_bison) {
        diagnostics->enabled[WARNING_LOST_SENTENCES] = false;
        diagnostics->enabled[WARNING_UNUSED_TOKEN] = false;
    }
}
