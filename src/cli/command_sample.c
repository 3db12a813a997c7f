/* `eland sample`: sentences of the grammar, a line each, spelt as `eland parse` reads them. */
#include "cli/command.h"

#include "grammar/markers.h"
#include "workbench/run/lexicon.h"
#include "workbench/sample.h"

enum { DEFAULT_COUNT = 10, DEFAULT_SLACK = 20 };

struct printer {
    const struct request *request;
    const struct lexicon *lexicon;
    struct json json; /* if that is the format */
};

static void sentence_print(struct printer *printer, int_vector sentence)
{
    const struct request *request = printer->request;
    if (request->wishes.format == FORMAT_JSON) {
        view_symbols_json(request->view, &printer->json, NULL, sentence.items, sentence.count);
        return;
    }
    for (int i = 0; i < sentence.count; i++)
        fprintf(request->out, "%s%s", i > 0 ? " " : "",
                printer->lexicon->typings[sentence.items[i]]);
    fputc('\n', request->out);
}

/* Returns the rules that no sentence uses. */
static int_vector cover_print(struct printer *printer, struct sampler *sampler, int max_length)
{
    const struct request *request = printer->request;
    struct sample_cover cover = sampler_cover(sampler, max_length);
    for (int i = 0; i < cover.sentences.count; i++)
        sentence_print(printer, cover.sentences.items[i]);
    if (cover.missed.count > 0) {
        struct text numbers = {.arena = request->arena};
        for (int i = 0; i < cover.missed.count; i++)
            text_format(&numbers, " %d", cover.missed.items[i]);
        report_remark(request->diagnostics, source_whole(request->grammar->source),
                      "rules left out, as they need `error` or over %d tokens:%s",
                      SAMPLE_MAX_LENGTH, text_string(&numbers));
    }
    return cover.missed;
}

static void random_print(struct printer *printer, struct sampler *sampler, int max_length)
{
    const struct request *request = printer->request;
    int count = request->wishes.count == NOT_GIVEN ? DEFAULT_COUNT : request->wishes.count;
    int_vector sentence = {0};
    for (int i = 0; i < count && !ferror(request->out); i++)
        if (sampler_random(sampler, max_length, &sentence))
            sentence_print(printer, sentence);
}

static bool length_check(const struct request *request, int shortest, int max_length)
{
    struct range whole = source_whole(request->grammar->source);
    if (shortest == SAMPLE_NONE)
        report_error(request->diagnostics, whole,
                     "every sentence needs `error`, or has over %d tokens", SAMPLE_MAX_LENGTH);
    else if (shortest > max_length)
        report_error(request->diagnostics, whole,
                     "no sentence is that short: --max-length must be at least %d", shortest);
    return shortest != SAMPLE_NONE && shortest <= max_length;
}

static bool sample_run(struct request *request)
{
    const struct wishes *wishes = &request->wishes;
    if (wishes->cover && wishes->count != NOT_GIVEN) {
        report_error(request->diagnostics, (struct range){0},
                     "--cover takes as many sentences as it needs, so it has no --count");
        return false;
    }
    struct sampler *sampler = sampler_new(request->arena, request->grammar, wishes->seed);
    int shortest = sampler_shortest(sampler);
    int max_length =
        wishes->max_length == NOT_GIVEN ? shortest + DEFAULT_SLACK : wishes->max_length;
    if (!length_check(request, shortest, max_length))
        return true;

    if (grammar_has_guards(request->grammar))
        report_remark(request->diagnostics, source_whole(request->grammar->source),
                      "guards are not run here, so the parser may refuse some of these sentences");
    struct printer printer = {.request = request, .lexicon = lexicon_new(request->view)};
    if (wishes->format == FORMAT_JSON) {
        printer.json = json_begin(request->out);
        json_array(&printer.json, "sentences");
    }
    int_vector missed = {0};
    if (wishes->cover)
        missed = cover_print(&printer, sampler, max_length);
    else
        random_print(&printer, sampler, max_length);
    if (wishes->format == FORMAT_JSON) {
        json_end(&printer.json);
        if (wishes->cover)
            json_ints(&printer.json, "missed_rules", missed.items, missed.count);
        json_end(&printer.json);
    }
    return true;
}

const struct command sample_command = {
    .name = "sample",
    .summary = "print random sentences of it",
    .options = "start,count,max-length,seed,cover,format",
    .is_for_one_start = true,
    .run = sample_run,
};
