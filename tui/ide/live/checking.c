#include "ide/live/checking.h"

#include "common/clock.h"

// The pause is longer than the gap between two keys of a word.
enum { PAUSE_MILLISECONDS = 500, POLL_MILLISECONDS = 15 };

// A check takes some twenty times the text's size in memory, too much to spend unasked on a shared machine.
enum { LARGEST_CHECKED_BYTES = 1 << 20 };

bool checking_is_on(const Ide *ide) {
    return ide->preferences.in_use.checks_while_typing;
}

// A run adds its errors to those of its own compilation, so they stay until it ends.
static bool needs_check(const Ide *ide) {
    const Document *document = ide->tab->document;
    return checking_is_on(ide) && document->language && document->errors.is_stale && ide->runner.document != document &&
           buffer_size(document->buffer) <= LARGEST_CHECKED_BYTES;
}

static bool is_current(const Ide *ide, Version version) {
    return version.document == ide->tab->document && version.revision == version.document->revision;
}

static void take_result(Ide *ide) {
    Live *live = &ide->live;
    Document *document = ide->tab->document;
    const CeibaCompilation *compilation = background_result(live->check);
    if (needs_check(ide) && is_current(ide, live->checked) && live->checked_locale == ide->options->locale) {
        // With no memory for it, the next edit tries again.
        document->errors.is_stale = false;
        if (compilation)
            findings_collect(&document->errors, compilation, CEIBA_REPORT_ERRORS, live->checked_locale,
                             document->buffer);
        table_refresh(&ide->errors);
    }
    background_release(live->check);
    live->check = NULL;
}

void checking_tick(Ide *ide) {
    Live *live = &ide->live;
    Document *document = ide->tab->document;
    if (live->check && background_is_done(live->check))
        take_result(ide);
    if (!needs_check(ide)) {
        live->due = 0;
    } else if (!live->due || !is_current(ide, live->awaited)) {
        live->awaited = (Version){document, document->revision};
        live->due = clock_milliseconds() + PAUSE_MILLISECONDS;
    } else if (!live->check && clock_milliseconds() >= live->due) {
        live->checked = live->awaited;
        live->checked_locale = ide->options->locale;
        live->check = background_start(document, live->checked_locale);
        document->errors.is_stale = live->check != NULL;
    }
}

int checking_patience(const Ide *ide) {
    int64_t left = ide->live.due - clock_milliseconds();
    if (ide->live.due && left > 0)
        return (int)left;
    return ide->live.check ? POLL_MILLISECONDS : ide->live.due ? 0 : WAIT_FOREVER;
}

void checking_underline(Ide *ide, const Document *document, size_t line, LineMarks *marks) {
    (void)ide;
    const Findings *errors = &document->errors;
    for (size_t at = findings_first_from_line(errors, line); at < errors->count; at++) {
        const Finding *finding = &errors->rows[errors->by_place[at]];
        if (finding->place.line != line)
            return;
        marks_underline(marks, finding->place.byte, finding->place.byte + finding->size,
                        finding->severity == CEIBA_ERROR ? ROLE_UNDERLINE_ERROR : ROLE_UNDERLINE_WARNING);
    }
}

void checking_forget(Ide *ide, const Document *document) {
    Live *live = &ide->live;
    if (live->awaited.document == document)
        live->awaited = (Version){0};
    if (live->checked.document != document)
        return;
    background_release(live->check);
    live->check = NULL;
    live->checked = (Version){0};
}
