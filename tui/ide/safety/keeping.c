#include "ide/safety/keeping.h"

#include <stdlib.h>
#include <string.h>

#include "common/clock.h"
#include "ide/safety/session.h"

// It writes in the first pause, so that typing does not wait for the disk, or else when it has waited long enough.
enum { PAUSE_MILLISECONDS = 700, LONGEST_MILLISECONDS = 5000 };

static bool has_unsaved_text(const Ide *ide) {
    for (const Tab *tab = ide->first_tab; tab; tab = tab->next)
        if (buffer_is_modified(tab->document->buffer))
            return true;
    return false;
}

// The next start may be in another folder.
static char *lasting_path(const Ide *ide, const Document *document) {
    const char *folder = ide->safety.folder;
    if (!document->has_file || document->path[0] == '/' || !folder)
        return strdup(document->path);
    char *path;
    return asprintf(&path, "%s/%s", folder, document->path) < 0 ? NULL : path;
}

static bool write_tab(FILE *stream, const Ide *ide, const Tab *tab) {
    const Document *document = tab->document;
    const Buffer *buffer = document->buffer;
    SessionTab kept = {.path = lasting_path(ide, document),
                       .has_file = document->has_file,
                       .is_current = tab == ide->tab,
                       .cursor = tab->view.cursor,
                       .top_line = tab->view.top_line,
                       .language = document->language,
                       .encoding = buffer_encoding(buffer),
                       .on_disk = document->on_disk};
    // An example has no file to come back from.
    bool needs_text = buffer_is_modified(buffer) ||
                      (!document->has_file && position_compare(buffer_end(buffer), (TextPosition){0}) != 0);
    if (needs_text)
        kept.text = buffer_copy(buffer, (TextPosition){0}, buffer_end(buffer), &kept.size);
    bool is_whole = kept.path && (kept.text || !needs_text);
    if (is_whole)
        session_write_tab(stream, &kept);
    free(kept.path);
    free(kept.text);
    return is_whole;
}

static bool write_tabs(FILE *stream, void *context) {
    const Ide *ide = context;
    session_write_start(stream);
    for (const Tab *tab = ide->first_tab; tab; tab = tab->next)
        if (!write_tab(stream, ide, tab))
            return false;
    session_write_end(stream);
    return true;
}

bool keeping_write_now(Ide *ide) {
    Safety *safety = &ide->safety;
    safety->is_behind = false;
    if (!has_unsaved_text(ide)) {
        shelf_delete(&safety->own);
        return true;
    }
    FileFailure failure;
    bool written = shelf_write(&safety->own, write_tabs, ide, &failure);
    if (!written && !safety->has_failed)
        ide_say(ide, ROLE_WARNING, N_("Save often: no recovery file can be written (%s)."),
                file_failure_reason(failure, ide->options->locale));
    safety->has_failed = !written;
    return written;
}

void keeping_after_event(Ide *ide) {
    Safety *safety = &ide->safety;
    if (!has_unsaved_text(ide)) {
        keeping_write_now(ide);
        return;
    }
    int64_t now = clock_milliseconds();
    if (!safety->is_behind)
        safety->latest = now + LONGEST_MILLISECONDS;
    safety->is_behind = true;
    safety->due = now + PAUSE_MILLISECONDS < safety->latest ? now + PAUSE_MILLISECONDS : safety->latest;
}

int keeping_patience(const Ide *ide) {
    return ide->safety.is_behind ? clock_milliseconds_until(ide->safety.due) : WAIT_FOREVER;
}

void keeping_tick(Ide *ide) {
    if (keeping_patience(ide) == 0)
        keeping_write_now(ide);
}

void keeping_finish(Ide *ide) {
    if (ide->is_quitting)
        shelf_delete(&ide->safety.own);
    else if (ide->safety.is_behind || ide->safety.has_failed)
        keeping_write_now(ide);
}
