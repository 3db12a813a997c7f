/* A name that is none of bison's own is a file of M4. Projects mostly use one to wrap yacc.c, and
 * get a working parser without it. */
#include "grammar/skeletons.h"

#include "support/strings.h"

static bool skeleton_is_bisons(const char *name)
{
    static const char *const names[] = {"glr.c",    "glr.cc",  "glr2.cc",
                                        "lalr1.cc", "lalr1.d", "lalr1.java"};

    for (int i = 0; i < COUNT_OF(names); i++)
        if (strcmp(names[i], path_base(name)) == 0)
            return true;
    return false;
}

bool skeleton_check(const char *name, struct range range, struct diagnostics *diagnostics)
{
    if (strcmp(name, "yacc.c") == 0)
        return true;
    if (skeleton_is_bisons(name)) {
        report_error(
            diagnostics, range,
            "the skeleton '%s' is not supported; eland writes C with the interface of yacc.c",
            name);
        return false;
    }
    report_error(diagnostics, range, "the skeleton '%s' is not supported, as eland runs no M4",
                 name);
    report_note(diagnostics, range, "if it only wraps or adjusts yacc.c, drop %s",
                range.source ? "this %skeleton, or overrule it with '-S yacc.c'"
                             : "the option -S or --skeleton that names it");
    return false;
}
