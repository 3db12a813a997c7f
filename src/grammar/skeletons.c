/* A name that is none of bison's own is a file of M4. Projects mostly use one to wrap yacc.c, and
 * get a working parser without it. */
#include "grammar/skeletons.h"

#include "support/strings.h"

#include <strings.h>

static bool skeleton_is_bisons(const char *name)
{
    static const char *const names[] = {"glr.c", "glr.cc", "glr2.cc", "lalr1.d", "lalr1.java"};

    for (int i = 0; i < COUNT_OF(names); i++)
        if (strcmp(names[i], path_base(name)) == 0)
            return true;
    return false;
}

bool skeleton_choose(struct settings *settings, const char *name, struct range range,
                     struct diagnostics *diagnostics)
{
    /* Even a refused skeleton shows which of the other settings make sense. */
    settings->skeleton = strstr(path_base(name), ".cc") ? SKELETON_CLASS : SKELETON_FUNCTION;
    if (strcmp(name, "yacc.c") == 0 || strcmp(name, "lalr1.cc") == 0)
        return true;
    if (skeleton_is_bisons(name)) {
        report_error(
            diagnostics, range,
            "the skeleton '%s' is not supported; eland has the interfaces of yacc.c and lalr1.cc",
            name);
        return false;
    }
    report_error(diagnostics, range, "the skeleton '%s' is not supported, as eland runs no M4",
                 name);
    if (settings->skeleton == SKELETON_CLASS)
        report_note(diagnostics, range, "if it only wraps or adjusts lalr1.cc, name that instead");
    else
        report_note(diagnostics, range, "if it only wraps or adjusts yacc.c, drop %s",
                    range.source ? "this %skeleton, or overrule it with '-S yacc.c'"
                                 : "the option -S or --skeleton that names it");
    return false;
}

bool language_choose(struct settings *settings, const char *name, struct range range,
                     struct diagnostics *diagnostics)
{
    settings->is_cxx = strcasecmp(name, "c++") == 0;
    if (settings->is_cxx || strcasecmp(name, "c") == 0)
        return true;
    report_error(diagnostics, range, "the language '%s' is not supported; eland writes C and C++",
                 name);
    return false;
}
