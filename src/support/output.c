/* Each file is written as a draft in its own folder, and only when all drafts are whole are they
 * renamed into place. The old files keep a second name meanwhile, in case a later rename fails.
 * Signals wait while such names exist, so that only SIGKILL can leave one behind. */
#include "support/output.h"

#include "support/destination.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777 };

struct delivery {
    const struct output *output;
    struct destination destination;
    const char *draft;  /* while it exists */
    const char *backup; /* while it exists */
    bool is_placed;
    int error; /* the errno of the step that failed, or 0 */
};

struct batch {
    struct arena *arena;
    struct delivery *deliveries;
    int count;
    int serial;            /* of the next temporary name */
    struct timespec stamp; /* when the first draft was written; zero before that */
};

static bool delivery_fail(struct delivery *delivery)
{
    delivery->error = errno;
    return false;
}

static bool deliveries_clash(const struct delivery *one, const struct delivery *other)
{
    if (destination_is_stream(&one->destination) && destination_is_stream(&other->destination))
        return false;
    return destination_same_file(&one->destination, &other->destination);
}

static bool names_check(const struct batch *batch, const char *input_path,
                        struct diagnostics *diagnostics)
{
    struct destination input = destination_find(batch->arena, input_path);
    for (int i = 0; i < batch->count; i++) {
        const struct delivery *delivery = &batch->deliveries[i];
        const struct output *output = delivery->output;
        if (destination_same_file(&delivery->destination, &input)) {
            report_error(diagnostics, (struct range){0}, "the %s '%s' would overwrite the grammar",
                         output->role, output->path);
            return false;
        }
        for (const struct delivery *other = batch->deliveries; other < delivery; other++) {
            if (!deliveries_clash(delivery, other))
                continue;
            report_error(diagnostics, (struct range){0}, "the %s '%s' and the %s '%s' are one file",
                         other->output->role, other->output->path, output->role, output->path);
            return false;
        }
    }
    return true;
}

/* Renaming would replace a read-only file, which its owner means to keep. */
static bool delivery_check(struct delivery *delivery)
{
    const struct destination *destination = &delivery->destination;
    if (destination->kind == DESTINATION_FILE && access(destination->path, W_OK) != 0)
        return delivery_fail(delivery);
    delivery->error = destination->error;
    return delivery->error == 0;
}

static bool text_send(int descriptor, const struct text *text)
{
    for (size_t done = 0; done < text->length;) {
        ssize_t written = write(descriptor, text->bytes + done, text->length - done);
        if (written < 0 && errno != EINTR)
            return false;
        if (written > 0)
            done += (size_t)written;
    }
    return true;
}

/* Closing can be the first to tell of a full disk. */
static bool descriptor_finish(struct delivery *delivery, int descriptor, bool is_written)
{
    if (!is_written)
        delivery_fail(delivery);
    if (close(descriptor) != 0 && is_written)
        return delivery_fail(delivery);
    return is_written;
}

static bool stream_write(struct delivery *delivery)
{
    const struct destination *destination = &delivery->destination;
    int descriptor = destination->kind == DESTINATION_DESCRIPTOR
                         ? dup(destination->descriptor)
                         : open(destination->path, O_WRONLY | O_NOCTTY);
    if (descriptor < 0)
        return delivery_fail(delivery);
    return descriptor_finish(delivery, descriptor, text_send(descriptor, delivery->output->text));
}

static const char *name_invent(struct batch *batch, const struct delivery *delivery)
{
    return arena_format(batch->arena, "%s.eland-%ld-%d.tmp", delivery->destination.folder,
                        (long)getpid(), batch->serial++);
}

/* All outputs get one time, so that make sees none as older than another. A file system that
 * refuses this, or the old file's mode, is no reason to fail. */
static void draft_adjust(struct batch *batch, const struct delivery *delivery, int descriptor)
{
    if (delivery->destination.kind == DESTINATION_FILE)
        fchmod(descriptor, delivery->destination.status.st_mode & PERMISSION_BITS);
    struct stat status;
    if (batch->stamp.tv_sec != 0)
        futimens(descriptor, (struct timespec[]){batch->stamp, batch->stamp});
    else if (fstat(descriptor, &status) == 0)
        batch->stamp = status.st_mtim;
}

static bool draft_write(struct batch *batch, struct delivery *delivery)
{
    const char *name;
    int descriptor;
    do {
        name = name_invent(batch, delivery);
        descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL, NEW_FILE_MODE);
    } while (descriptor < 0 && errno == EEXIST);
    if (descriptor < 0)
        return delivery_fail(delivery);
    delivery->draft = name;

    bool is_written = text_send(descriptor, delivery->output->text);
    if (is_written)
        draft_adjust(batch, delivery, descriptor);
    return descriptor_finish(delivery, descriptor, is_written);
}

/* Where there are no hard links there is no backup, and each file is still whole. */
static bool draft_place(struct batch *batch, struct delivery *delivery)
{
    const char *path = delivery->destination.path;
    if (delivery->destination.kind == DESTINATION_FILE) {
        const char *name = name_invent(batch, delivery);
        if (link(path, name) == 0)
            delivery->backup = name;
    }
    if (rename(delivery->draft, path) != 0)
        return delivery_fail(delivery);
    delivery->draft = NULL;
    delivery->is_placed = true;
    return true;
}

static void delivery_undo(const struct delivery *delivery)
{
    if (delivery->backup)
        rename(delivery->backup, delivery->destination.path);
    else if (delivery->destination.kind == DESTINATION_NEW)
        unlink(delivery->destination.path);
}

/* Whether a request to stop came while signals were held. It takes effect when they are freed. */
static bool stop_is_pending(const sigset_t *held_anyway)
{
    static const int stops[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    sigset_t pending;
    sigpending(&pending);
    for (int i = 0; i < COUNT_OF(stops); i++) {
        struct sigaction action;
        if (sigismember(&pending, stops[i]) == 1 && sigismember(held_anyway, stops[i]) == 0 &&
            sigaction(stops[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL)
            return true;
    }
    return false;
}

static bool files_replace(struct batch *batch)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);

    struct delivery *deliveries = batch->deliveries;
    bool ok = true;
    for (int i = 0; ok && i < batch->count; i++)
        if (deliveries[i].output->text && !destination_is_stream(&deliveries[i].destination))
            ok = draft_write(batch, &deliveries[i]);
    ok = ok && !stop_is_pending(&before);
    /* The first output comes last: once make sees it, the others are there too. */
    for (int i = batch->count - 1; ok && i >= 0; i--)
        if (deliveries[i].draft)
            ok = draft_place(batch, &deliveries[i]);

    for (int i = 0; i < batch->count; i++) {
        if (!ok && deliveries[i].is_placed)
            delivery_undo(&deliveries[i]);
        if (deliveries[i].draft)
            unlink(deliveries[i].draft);
        if (deliveries[i].backup)
            unlink(deliveries[i].backup);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ok;
}

static bool batch_deliver(struct batch *batch)
{
    struct delivery *deliveries = batch->deliveries;
    for (int i = 0; i < batch->count; i++)
        if (deliveries[i].output->text && !delivery_check(&deliveries[i]))
            return false;
    /* A pipe may keep us waiting, which must not happen while signals are held. */
    for (int i = 0; i < batch->count; i++)
        if (deliveries[i].output->text && destination_is_stream(&deliveries[i].destination) &&
            !stream_write(&deliveries[i]))
            return false;
    return files_replace(batch);
}

bool outputs_write(const struct output *outputs, int count, const char *input_path,
                   struct diagnostics *diagnostics)
{
    struct arena scratch = {0};
    struct batch batch = {.arena = &scratch,
                          .deliveries = ARENA_ARRAY(&scratch, struct delivery, count),
                          .count = count};
    for (int i = 0; i < count; i++) {
        batch.deliveries[i].output = &outputs[i];
        batch.deliveries[i].destination = destination_find(&scratch, outputs[i].path);
    }

    /* Passing `ulimit -f` is then an error like a full disk, not a death. */
    struct sigaction ignore = {.sa_handler = SIG_IGN};
    struct sigaction before;
    sigaction(SIGXFSZ, &ignore, &before);
    bool ok = names_check(&batch, input_path, diagnostics) && batch_deliver(&batch);
    sigaction(SIGXFSZ, &before, NULL);

    for (int i = 0; i < count; i++)
        if (batch.deliveries[i].error != 0)
            report_error(diagnostics, (struct range){0}, "cannot write the %s '%s': %s",
                         outputs[i].role, outputs[i].path, strerror(batch.deliveries[i].error));
    arena_free(&scratch);
    return ok;
}
