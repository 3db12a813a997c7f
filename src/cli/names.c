/* A name is a stem, perhaps `.tab`, and an extension. The parser's name comes from -o or from the
 * grammar's; the other outputs share its stem. */
#include "cli/names.h"

#include "support/destination.h"
#include "support/strings.h"

#include <string.h>

struct pattern {
    const char *stem; /* with any folder, and without `.tab` */
    const char *tab;
    const char *parser_extension;
    const char *header_extension;
};

static const char tab[] = ".tab";

/* From the last dot of the last part; the empty end of the path if there is none. */
static const char *path_extension(const char *path)
{
    const char *dot = strrchr(path_base(path), '.');
    return dot ? dot : path + strlen(path);
}

bool path_is_native(const char *grammar_path, const struct settings *settings)
{
    return !settings->as_bison && strcmp(path_extension(grammar_path), ".ll") == 0;
}

/* `from` and `to` each hold one letter in both cases: "yY" and "cC" turn .ypp into .cpp. */
static const char *extension_translate(struct arena *arena, const char *extension, const char *from,
                                       const char *to)
{
    char *result = arena_string(arena, extension, strlen(extension));
    for (char *at = strpbrk(result, from); at; at = strpbrk(at + 1, from))
        *at = to[*at == from[1]];
    return result;
}

/* An extension without the letter would give the header the parser's own name, so it gets .h. */
static const char *header_extension(struct arena *arena, const char *extension, const char *letter)
{
    return strpbrk(extension, letter) ? extension_translate(arena, extension, letter, "hH") : ".h";
}

static struct pattern pattern_from_grammar(struct arena *arena, const char *path,
                                           const struct settings *settings)
{
    const char *base = path_base(path);
    const char *extension = path_extension(path);
    struct pattern pattern = {settings->file_prefix, tab, ".c", ".h"};
    if (!pattern.stem)
        pattern.stem = settings->yacc ? "y" : arena_string(arena, base, (size_t)(extension - base));
    bool is_native = path_is_native(path, settings);
    bool is_plain = !*extension || strcmp(extension, ".y") == 0 || is_native;
    if (is_plain && (settings->is_cxx || (is_native && settings_want_class(settings)))) {
        pattern.parser_extension = ".cc";
        pattern.header_extension = ".hh";
    } else if (!is_plain && !settings->yacc) {
        pattern.parser_extension = extension_translate(arena, extension, "yY", "cC");
        pattern.header_extension = header_extension(arena, extension, "yY");
    }
    return pattern;
}

static struct pattern pattern_from_output(struct arena *arena, const char *path)
{
    const char *extension = path_extension(path);
    size_t tab_length = strlen(tab);
    bool has_tab = (size_t)(extension - path_base(path)) > tab_length &&
                   strncmp(extension - tab_length, tab, tab_length) == 0;
    size_t stem_length = (size_t)(extension - path) - (has_tab ? tab_length : 0);
    return (struct pattern){arena_string(arena, path, stem_length), has_tab ? tab : "", extension,
                            header_extension(arena, extension, "cC")};
}

static bool path_is_stream(struct arena *arena, const char *path)
{
    struct destination destination = destination_find(arena, path);
    return destination_is_stream(&destination);
}

static const char *name_or_default(struct arena *arena, const char *name, const char *stem,
                                   const char *extension)
{
    return name ? name : arena_format(arena, "%s%s", stem, extension);
}

static const char *name_beside(struct arena *arena, const char *path, const char *name)
{
    int folder = *name == '/' ? 0 : (int)(path_base(path) - path);
    return arena_format(arena, "%.*s%s", folder, path, name);
}

/* They are in the parser's folder, which is "" for a stream. */
static void class_names_add(struct arena *arena, struct names *names, const char *parser,
                            bool has_old_files, const struct settings *settings)
{
    const char *file = settings->location_file;
    if (!file && names->header)
        file = "location.hh";
    if (file && *file && settings->locations && !settings->location_type)
        names->location = name_beside(arena, parser, file);
    if (names->header && has_old_files)
        names->stack = name_beside(arena, parser, "stack.hh");
    if (names->stack && names->location)
        names->position = name_beside(arena, parser, "position.hh");
}

struct names names_choose(struct arena *arena, const char *grammar_path,
                          const struct settings *settings)
{
    /* Nobody wants /dev/stdout.h: a stream lends no name, and gets no header unasked. */
    const char *output = settings->output_path;
    bool is_stream = output && path_is_stream(arena, output);
    struct pattern pattern = output && !is_stream
                                 ? pattern_from_output(arena, output)
                                 : pattern_from_grammar(arena, grammar_path, settings);

    struct names names = {.parser = output};
    if (!names.parser)
        names.parser =
            arena_format(arena, "%s%s%s", pattern.stem, pattern.tab, pattern.parser_extension);
    if (settings->header_path)
        names.header = settings->header_path;
    else if (settings->header || (path_is_native(grammar_path, settings) && !is_stream))
        names.header =
            arena_format(arena, "%s%s%s", pattern.stem, pattern.tab, pattern.header_extension);
    if (settings->report)
        names.report = name_or_default(arena, settings->report_path, pattern.stem, ".output");
    if (settings->graph)
        names.graph = name_or_default(arena, settings->graph_path, pattern.stem, ".gv");
    if (settings->page)
        names.page = name_or_default(arena, settings->page_path, pattern.stem, ".html");
    if (settings_want_class(settings))
        class_names_add(arena, &names, is_stream ? "" : names.parser,
                        !settings->drops_old_files && !path_is_native(grammar_path, settings),
                        settings);
    return names;
}

void names_separate(struct names *names, struct diagnostics *diagnostics)
{
    const struct {
        const char *role;
        const char **path;
    } outputs[] = {{"parser", &names->parser},
                   {"header", &names->header},
                   {"report", &names->report},
                   {"graph", &names->graph},
                   {"page", &names->page},
                   {"header of location", &names->location},
                   {"header of position", &names->position},
                   {"header of stack", &names->stack}};

    for (int later = 1; later < COUNT_OF(outputs); later++) {
        const char **path = outputs[later].path;
        for (int i = 0; i < later && *path; i++) {
            if (!*outputs[i].path || strcmp(*outputs[i].path, *path) != 0)
                continue;
            report_warning(diagnostics, WARNING_OTHER, (struct range){0},
                           "the %s is not written, as '%s' is the %s", outputs[later].role, *path,
                           outputs[i].role);
            *path = NULL;
        }
    }
}

/* Automake's ylwrap renames y.tab.h, and a stream cannot be read back. */
const char *header_operand(struct arena *arena, const char *header, const struct settings *settings)
{
    if (!header || (strcmp(header, "y.tab.h") == 0 && !settings_want_class(settings)) ||
        path_is_stream(arena, header))
        return NULL;
    return arena_format(arena, "\"%s\"", path_base(header));
}
