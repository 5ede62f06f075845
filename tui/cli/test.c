// ceiba test PATH...
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/grading/results.h"
#include "cli/grading/workers.h"
#include "cli/messages.h"

typedef struct {
    const Batch *batch;
    Outcome *outcomes;
    bool *is_done;
    size_t done, failed, written;
    int progress_width; // of the line on the terminal, or 0
} Session;

static void show_progress(Session *session) {
    if (!isatty(STDERR_FILENO))
        return;
    const char *format = ceiba_translate(session->batch->request->locale, N_("Graded: %zu of %zu, failed: %zu"));
    session->progress_width = fprintf(stderr, format, session->done, session->batch->count, session->failed);
    fflush(stderr);
}

static void erase_progress(Session *session) {
    if (session->progress_width > 0)
        fprintf(stderr, "\r%*s\r", session->progress_width, "");
    fflush(stderr);
    session->progress_width = 0;
}

static Status status_of(Verdict verdict) {
    if (verdict == VERDICT_UNREADABLE || verdict == VERDICT_NOT_GRADED)
        return STATUS_TROUBLE;
    return verdict == VERDICT_PASS ? STATUS_FINE : STATUS_PROGRAM_ERRORS;
}

// Results are written in the batch's order, whichever ends first. It stops when they cannot be written.
static Status grade_all(Session *session) {
    const Batch *batch = session->batch;
    Status worst = STATUS_FINE;
    Workers workers;
    workers_open(&workers, batch);
    while (session->done < batch->count && !ferror(stdout) && fflush(stdout) == 0) {
        Outcome outcome;
        show_progress(session);
        size_t index = workers_next(&workers, &outcome);
        erase_progress(session);
        session->outcomes[index] = outcome;
        session->is_done[index] = true;
        session->done++;
        session->failed += outcome.verdict != VERDICT_PASS;
        if (status_of(outcome.verdict) > worst)
            worst = status_of(outcome.verdict);
        for (; session->written < batch->count && session->is_done[session->written]; session->written++)
            write_result(batch, session->written, &session->outcomes[session->written]);
    }
    int write_error = errno;
    workers_close(&workers);
    errno = write_error;
    return worst;
}

static Status grade_batch(const Batch *batch) {
    CeibaLocale locale = batch->request->locale;
    Session session = {batch, calloc(batch->count, sizeof(Outcome)), .is_done = calloc(batch->count, sizeof(bool))};
    bool has_memory = session.outcomes && session.is_done;
    Status status = has_memory ? grade_all(&session) : STATUS_TROUBLE;
    if (session.done == batch->count)
        has_memory = finish_results(batch, session.outcomes);
    status = finish_printing(locale, has_memory ? status : STATUS_TROUBLE);
    if (!has_memory)
        complain(locale, N_("cannot make the report: %s"), error_reason(locale, ENOMEM));
    free(session.outcomes);
    free(session.is_done);
    return status;
}

Status run_test(const Request *request) {
    Batch batch;
    Status status = batch_gather(&batch, request) ? grade_batch(&batch) : STATUS_TROUBLE;
    batch_free(&batch);
    return status;
}
