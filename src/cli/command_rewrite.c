/* `eland rewrite`: the grammar without left recursion and common prefixes, as a grammar file. */
#include "cli/dry_run.h"

#include "grammar/markers.h"
#include "workbench/rewrite/plain.h"
#include "workbench/rewrite/rewrite.h"

/* Whether the parser may refuse a sentence that the rules derive: a conflict or precedence has to
 * choose between two ways to go on. */
static bool parser_chooses(const struct request *request)
{
    const struct action_table *table = dry_run_make(request, METHOD_LALR, DRY_RUN_QUIET).build.lalr;
    for (state_id id = 0; table && id < table->automaton->states.count; id++)
        if (table->rows[id].raw_conflicts.count > 0)
            return true;
    return false;
}

/* Line comments, since no name can end one. */
static void head_add(const struct request *request, const char *reason, struct text *text)
{
    text_add(text, request->wishes.plain
                       ? "// The rules that the parser is made of, without their actions.\n"
                       : "// Rewritten without left recursion and common prefixes.\n");
    if (grammar_has_guards(request->grammar) || grammar_has_fallbacks(request->grammar))
        text_add(text, "// Like the actions, each %if and %fallback is left out.\n");
    if (request->wishes.plain)
        return;
    if (parser_chooses(request))
        text_add(text, "// The original leaves choices to precedence or to yacc's rules. If those "
                       "make its\n// parser refuse a sentence of its rules, this grammar may still "
                       "take it.\n");
    if (reason)
        text_format(text, "// It is not LL(1): %s.\n", reason);
    else
        text_add(text, "// It is LL(1).\n");
}

/* Repetitions as tail recursion need no more rewriting, but have no operators' precedence. */
static const struct grammar *grammar_choose(const struct request *request)
{
    const struct request textbook = request_for_textbook(request);
    bool suffices = request->grammar->textbook && !request->wishes.plain &&
                    !ll1_reason(textbook.view, textbook.sets);
    return grammar_with_plain_names(request->arena, suffices ? textbook.grammar : request->grammar);
}

static bool rewrite_run(struct request *request)
{
    const struct grammar *grammar = grammar_choose(request);
    if (!request->wishes.plain)
        grammar = grammar_rewrite(request->arena, grammar);
    if (!grammar) {
        report_error(request->diagnostics, source_whole(request->grammar->source),
                     "the rewritten grammar would pass the limits on symbols or rules");
        return true;
    }
    const struct view *view = view_new(request->arena, grammar);
    const char *reason = ll1_reason(view, sets_compute(request->arena, grammar));
    struct text text = {.arena = request->arena};
    head_add(request, reason, &text);
    if (request->settings.token_prefix)
        text_format(&text, "%%define api.token.prefix {%s}\n", request->settings.token_prefix);
    (request->wishes.plain ? grammar_print_plain : grammar_print)(grammar, &text);

    if (request->wishes.format == FORMAT_TEXT) {
        fputs(text_string(&text), request->out);
        return true;
    }
    struct json json = json_begin(request->out);
    json_bool(&json, "ll1", !reason);
    json_string(&json, "reason", reason);
    view_grammar_json(view, &json);
    json_string(&json, "text", text_string(&text));
    json_end(&json);
    return true;
}

const struct command rewrite_command = {
    .name = "rewrite",
    .summary = "print it without left recursion and common prefixes",
    .options = "plain,start,format",
    .is_for_one_start = true,
    .run = rewrite_run,
};
