/* `eland parse`: reads tokens, runs the parser that generating would make, and tells how it went.
 */
#include "cli/tables.h"

#include "bottomup/contextual.h"
#include "grammar/markers.h"
#include "workbench/run/lexicon.h"
#include "workbench/run/trace.h"
#include "workbench/run/tree.h"

#include <errno.h>
#include <string.h>

enum { INPUT_MIB_LIMIT = 16, MIB = 1024 * 1024 };

struct parse {
    struct request *request;
    struct run run;
    const char *method;          /* the one that ran */
    const struct states *states; /* of a shift-reduce run, or null */
};

static const struct range nowhere = {0};

static bool stream_read(const struct request *request, const struct lexicon *lexicon,
                        int_vector *tokens)
{
    struct text text = {.arena = request->arena};
    char block[BUFSIZ];
    for (size_t size = 1; size > 0 && text.length <= (size_t)INPUT_MIB_LIMIT * MIB;) {
        size = fread(block, 1, sizeof block, stdin);
        text_add_bytes(&text, block, size);
    }
    if (ferror(stdin))
        report_error(request->diagnostics, nowhere, "cannot read the standard input: %s",
                     strerror(errno));
    else if (!feof(stdin))
        report_error(request->diagnostics, nowhere, "the input is larger than %d MiB",
                     INPUT_MIB_LIMIT);
    else
        return lexicon_read(lexicon, text_string(&text), text.length, tokens, request->diagnostics);
    return false;
}

static bool input_read(const struct request *request, int_vector *tokens)
{
    const struct lexicon *lexicon = lexicon_new(request->view);
    if (request->words.count == 0 && !stream_read(request, lexicon, tokens))
        return false;
    for (int i = 0; i < request->words.count; i++) {
        const char *word = request->words.items[i];
        symbol_id token = lexicon_find(lexicon, word);
        if (token != NO_SYMBOL)
            VECTOR_PUSH(request->arena, tokens, token);
        else if (!lexicon_read(lexicon, word, strlen(word), tokens, request->diagnostics))
            return false;
    }

    if (tokens->count > 0 && VECTOR_LAST(tokens) == SYMBOL_END)
        tokens->count--;
    for (int i = 0; i < tokens->count; i++) {
        if (tokens->items[i] == SYMBOL_END) {
            report_error(request->diagnostics, nowhere,
                         "at token %d: '$' is the end of the input, but more follows", i + 1);
            return false;
        }
    }
    return true;
}

/* The run is shown in terms of the grammar, from the start symbol that is asked for. */
static void grammar_choose(struct parse *parse, const struct grammar *grammar)
{
    struct grammar *own = arena_copy(parse->request->arena, grammar, 1, sizeof *grammar);
    own->start = own->starts.items[parse->request->start].symbol;
    request_set_grammar(parse->request, own);
    parse->run.grammar = own;
}

static bool backtrack_run(struct parse *parse)
{
    const struct request *request = parse->request;
    grammar_choose(parse, grammar_without_markers(grammar_as_textbook(request->grammar)));
    rule_id rule = left_recursion_find(request->grammar, request->sets);
    if (rule != NO_RULE) {
        report_error(request->diagnostics, request->grammar->rules[rule].range,
                     "rule `%s` is left-recursive, so backtracking would never end",
                     view_rule(request->view, rule, NO_DOT));
        bool has_parser =
            dry_run_make(request, METHOD_AUTO, DRY_RUN_QUIET | DRY_RUN_TERSE).succeeds;
        report_note(request->diagnostics, source_whole(request->grammar->source),
                    "`eland rewrite` removes left recursion%s",
                    has_parser ? ", and --method=auto takes it as it is" : "");
        return false;
    }
    parse->method = "backtrack";
    run_backtrack(&parse->run);
    return true;
}

/* The machine of an LL(1) grammar takes the very steps of the predictive parser, which names each
 * rule as it begins and so makes the better trace. */
static enum method method_choose(const struct request *request)
{
    enum method method = dry_run_method(request);
    bool is_free = request->settings.method == METHOD_DEFAULT && method != METHOD_LLK;
    if (!is_free || !request->wishes.trace)
        return method;
    const struct request textbook = request_for_textbook(request);
    return ll1_reason(textbook.view, textbook.sets) ? method : METHOD_LL1;
}

/* Returns false if there is no parser. */
static bool parser_run(struct parse *parse)
{
    const struct request *request = parse->request;
    if (request->wishes.backtracks)
        return backtrack_run(parse);
    struct dry_run dry_run = dry_run_make(request, method_choose(request), DRY_RUN_EVERY_RULE);
    if (!dry_run.succeeds)
        return false;

    enum method method = dry_run.build.method;
    bool runs_machine = build_shows_machine(&dry_run.build);
    if (method == METHOD_AUTO && !runs_machine)
        method = METHOD_LALR;
    else if (method == METHOD_AUTO && dry_run.build.control == CONTROL_TOP_DOWN)
        method = METHOD_LL;
    parse->method = method_name(method);
    /* The parsers of textbooks know nothing of guards, soft keywords or several starts. */
    bool is_textbook = !grammar_is_contextual(request->grammar);
    if (!is_textbook)
        grammar_choose(parse, runs_machine ? dry_run.build.machine->grammar : request->grammar);
    else if (method == METHOD_LLK || method == METHOD_LL1)
        grammar_choose(parse, grammar_as_textbook(dry_run.build.marked));
    if (is_textbook && method == METHOD_LLK) {
        run_llk(&parse->run, dry_run.build.llk);
    } else if (is_textbook && method == METHOD_LL1) {
        run_ll1(&parse->run, request->sets);
    } else if (runs_machine) {
        run_machine(&parse->run, dry_run.build.machine);
    } else {
        parse->states = states_new(request->view, dry_run.build.table, false);
        run_shift_reduce(&parse->run, dry_run.build.table);
    }
    return true;
}

static void failure_report(const struct parse *parse)
{
    const struct request *request = parse->request;
    const struct run *run = &parse->run;
    if (run->outcome == OUTCOME_GAVE_UP) {
        report_error(request->diagnostics, nowhere,
                     "gave up after %d steps%s; --max-steps sets the limit", run->step_limit,
                     request->wishes.backtracks || run->has_retried ? ""
                                                                    : " that consume no token");
        return;
    }
    symbol_id token = run_token(run, run->error_position);
    int_vector expected = view_members(request->view, run->expected);
    report_error(request->diagnostics, nowhere, "syntax error at token %d: unexpected %s%s%s",
                 run->error_position + 1, view_choices(request->view, (int_vector){&token, 1, 1}),
                 expected.count > 0 ? ", expecting " : "", view_choices(request->view, expected));
}

static void result_write(const struct parse *parse)
{
    const struct request *request = parse->request;
    const struct wishes *wishes = &request->wishes;
    const struct run *run = &parse->run;
    if (wishes->trace)
        trace_write(request->view, parse->states, run, request->out);
    if (run->outcome != OUTCOME_ACCEPTED)
        return;
    if (wishes->derivation) {
        fputs(wishes->trace ? "\n" : "", request->out);
        for (int i = 0; i < run->derivation.count; i++)
            fprintf(request->out, "%s%d", i > 0 ? " " : "", run->derivation.items[i]);
        fputc('\n', request->out);
    }
    if (wishes->tree) {
        fputs(wishes->trace || wishes->derivation ? "\n" : "", request->out);
        tree_write(request->view, run->derivation, request->out);
    }
    if (!wishes->trace && !wishes->derivation && !wishes->tree)
        fputs("accepted\n", request->out);
}

static void result_json(const struct parse *parse)
{
    static const char *const outcomes[] = {[OUTCOME_ACCEPTED] = "accepted",
                                           [OUTCOME_REJECTED] = "rejected",
                                           [OUTCOME_GAVE_UP] = "gave_up"};
    const struct request *request = parse->request;
    const struct view *view = request->view;
    const struct run *run = &parse->run;
    struct json json = json_begin(request->out);
    json_string(&json, "method", parse->method);
    view_symbols_json(view, &json, "input", run->input.items, run->input.count);
    json_string(&json, "result", outcomes[run->outcome]);
    if (run->outcome == OUTCOME_REJECTED) {
        int_vector expected = view_members(view, run->expected);
        json_int(&json, "position", run->error_position + 1);
        json_string(&json, "unexpected", view->names[run_token(run, run->error_position)]);
        view_symbols_json(view, &json, "expected", expected.items, expected.count);
    } else if (run->outcome == OUTCOME_ACCEPTED) {
        json_ints(&json, "derivation", run->derivation.items, run->derivation.count);
        if (request->wishes.tree)
            tree_json(view, run->derivation, &json);
    }
    if (request->wishes.trace)
        trace_json(view, parse->states, run, &json);
    json_end(&json);
}

static bool parse_run(struct request *request)
{
    const struct wishes *wishes = &request->wishes;
    if (wishes->format == FORMAT_DOT && (wishes->trace || wishes->derivation)) {
        report_error(request->diagnostics, nowhere, "--format=dot draws the tree and nothing else");
        return false;
    }
    struct parse parse = {
        .request = request,
        .run = {.arena = request->arena,
                .grammar = request->grammar,
                .start = request->start,
                .step_limit =
                    wishes->max_steps == NOT_GIVEN ? DEFAULT_STEP_LIMIT : wishes->max_steps},
    };
    if (!input_read(request, &parse.run.input) || !parser_run(&parse))
        return true;

    if (grammar_has_guards(request->grammar))
        report_remark(request->diagnostics, source_whole(request->grammar->source),
                      "guards are not run here; each is taken to say what lets the most input fit");
    if (wishes->format == FORMAT_TEXT)
        result_write(&parse);
    else if (wishes->format == FORMAT_JSON)
        result_json(&parse);
    else if (parse.run.outcome == OUTCOME_ACCEPTED)
        tree_dot(request->view, parse.run.derivation, request->out);
    fflush(request->out);
    if (parse.run.outcome != OUTCOME_ACCEPTED)
        failure_report(&parse);
    return true;
}

const struct command parse_command = {
    .name = "parse",
    .summary = "run it on tokens, given or from the standard input",
    .more_operands = "[TOKEN]...",
    .options = "method,lookahead,start,trace,derivation,tree,max-steps,format",
    .has_dot = true,
    .run = parse_run,
};
