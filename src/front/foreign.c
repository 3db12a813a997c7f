/* A language is told by how its lines start. */
#include "front/foreign.h"

#include "support/strings.h"

#include <stdbool.h>
#include <string.h>

static const char *const yacc_starts[] = {"%token", "%type",   "%union", "%left",
                                          "%right", "%define", NULL};
static const char *const llvm_starts[] = {
    "; ModuleID", "source_filename =", "target datalayout", "target triple", "define ", "declare ",
    NULL};
static const char *const lex_starts[] = {"%option", "%x ",    "%x\t",     "%s ", "%s\t",
                                         "%top",    "%array", "%pointer", NULL};
static const char *const lex_rule_starts[] = {"[", "\"", ". ", ".\t", ".|", "\\n", "<<EOF>>", NULL};

static bool starts_with_any(const char *line, const char *const *starts)
{
    for (; *starts; starts++)
        if (string_starts_with(line, *starts))
            return true;
    return false;
}

static const char *line_next(const char *line)
{
    const char *end = strchr(line, '\n');

    return end ? end + 1 : NULL;
}

const char *foreign_language(const char *text)
{
    int section_marks = 0;
    bool is_llvm = false;
    bool is_lex = false;

    for (const char *line = text; line && section_marks < 2; line = line_next(line)) {
        if (starts_with_any(line, yacc_starts))
            return NULL;
        section_marks += string_starts_with(line, "%%");
        is_llvm |= starts_with_any(line, llvm_starts);
        is_lex |= starts_with_any(line, section_marks == 0 ? lex_starts : lex_rule_starts);
    }
    if (is_lex)
        return "a lex or flex scanner";
    return is_llvm && section_marks == 0 && strchr(text, '@') ? "LLVM IR" : NULL;
}
