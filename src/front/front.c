/* The front end's stages. scanner.re cuts the text into pieces, lexer.c makes tokens of them, and
 * the parser of parser.ll hands each part to directives.c, declarations.c or rules.c, which keep
 * drafts in the reader. Groups, repetitions and templates are lowered to nonterminals (the
 * folder `notation`). The drafts are then checked, numbered and assembled. */
#include "front/front.h"

#include "front/assemble.h"
#include "front/authors_code.h"
#include "front/bootstrap/parser.h"
#include "front/checks.h"
#include "front/fallbacks.h"
#include "front/handlers.h"
#include "front/notation/lowering.h"
#include "front/notation/mistakes.h"
#include "front/notation/notes.h"
#include "front/notation/ownership.h"
#include "front/notation/types.h"
#include "front/numbering.h"
#include "front/references.h"
#include "front/symbols.h"
#include "grammar/pruning.h"
#include "grammar/useless.h"

#include <string.h>

/* Reads the whole file into drafts, and says whether nothing had to be dropped. */
static bool drafts_read(struct reader *reader)
{
    const char *text = reader->source->text;
    const char *nul = text + strlen(text);

    /* With this out of the way, a NUL is the end of the text to all that follows. */
    if (nul - text < reader->source->length) {
        report_error(reader->diagnostics, reader_range(reader, nul, nul + 1),
                     "a NUL byte; a grammar must be a text file");
        return false;
    }
    symbols_init(reader);
    if (front_parse(reader) != 0 || reader->is_broken)
        return false;
    if (reader->rules.count == 0) {
        report_error(reader->diagnostics, reader->last.range, "the grammar has no rules");
        return false;
    }
    return true;
}

const struct grammar *front_read(struct arena *arena, const struct source *source,
                                 struct settings *settings, struct diagnostics *diagnostics)
{
    int earlier_faults = diagnostics_fault_count(diagnostics);
    struct grammar *grammar = ARENA_NEW(arena, struct grammar);
    struct reader reader = {.arena = arena,
                            .source = arena_copy(arena, source, 1, sizeof *source),
                            .settings = settings,
                            .diagnostics = diagnostics,
                            .grammar = grammar,
                            .bare_text =
                                arena_copy(arena, source->text, (size_t)source->length + 1, 1),
                            .cursor = source->text};
    struct source *bare = arena_copy(arena, source, 1, sizeof *source);

    bare->text = reader.bare_text;
    bare->bare = NULL;
    reader.source->bare = bare;
    grammar->source = reader.source;
    grammar->shift_reduce.count = NOT_EXPECTED;
    grammar->reduce_reduce.count = NOT_EXPECTED;
    if (!drafts_read(&reader) || !notation_lower(&reader))
        return NULL;

    numbering_add_end(&reader);
    symbols_check(&reader);
    fallbacks_check(&reader);
    types_infer(&reader);
    references_resolve(&reader);
    if (reader.is_abandoned)
        return NULL;
    settings_check(&reader);
    handlers_choose(&reader);
    ownership_settle(&reader);
    handlers_check(&reader);
    rules_check(&reader);
    mistakes_check(&reader);
    numbering_assign(&reader);
    if (diagnostics_fault_count(diagnostics) > earlier_faults)
        return NULL;

    grammar_assemble(&reader);
    notes_assemble(&reader);
    authors_code_heed(&reader);
    names_check(&reader);
    class_actions_check(&reader);
    useless_mark(arena, grammar, symbols_exempt(&reader), diagnostics);
    if (diagnostics_fault_count(diagnostics) > earlier_faults)
        return NULL;
    return settings->as_bison && !grammar->notation ? grammar_prune(arena, grammar) : grammar;
}
