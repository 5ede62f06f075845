#include "ide/safety/recovery.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "files/load.h"
#include "ide/files.h"
#include "ide/safety/keeping.h"
#include "ide/safety/session.h"

enum { DATE_SIZE = 32 };

static const char *name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

// Returns false, having said why, when there is nothing in it that this release can use.
static bool load(Ide *ide, const char *path, Session *session, bool *is_whole) {
    *session = (Session){0};
    size_t size;
    FileFailure failure;
    char *bytes = read_regular_file(path, SIZE_MAX, &size, &failure);
    if (!bytes) {
        ide_say(ide, ROLE_ERROR, N_("Cannot open %s: %s."), path, file_failure_reason(failure, ide->options->locale));
        return false;
    }
    SessionResult result = session_read(session, bytes, size);
    free(bytes);
    *is_whole = result == SESSION_WHOLE;
    if (result == SESSION_TOO_NEW)
        ide_say(ide, ROLE_WARNING, N_("A newer Ceiba left unsaved text. Start that one to recover it."));
    else if (result == SESSION_NO_MEMORY)
        ide_say_out_of_memory(ide);
    return result == SESSION_WHOLE || result == SESSION_DAMAGED;
}

// ---- Restoring

static const char *short_path(const Ide *ide, const char *path) {
    const char *folder = ide->safety.folder;
    size_t size = folder ? strlen(folder) : 0;
    return folder && strncmp(path, folder, size) == 0 && path[size] == '/' ? path + size + 1 : path;
}

static bool restore_text(Ide *ide, const SessionTab *kept, const char *path) {
    Tab *open = kept->has_file ? ide_find_tab(ide, path) : NULL;
    // Two unsaved versions of one file: the second gets a tab with no file.
    bool is_rival = open && buffer_is_modified(open->document->buffer);
    Document *document = document_new(buffer_from_text(kept->text, kept->size), path, kept->has_file && !is_rival,
                                      kept->language ? kept->language : ceiba_language_for_path(path));
    if (document) {
        buffer_set_encoding(document->buffer, kept->encoding);
        buffer_mark_unsaved(document->buffer);
        document->on_disk = kept->on_disk;
    }
    return files_show(ide, document, is_rival ? NULL : open);
}

// Returns false when some text did not come back.
static bool restore_tabs(Ide *ide, const Session *session) {
    bool has_all_text = true;
    Tab *current = NULL;
    for (const SessionTab *kept = session->tabs; kept < session->tabs + session->count; kept++) {
        const char *path = short_path(ide, kept->path);
        bool is_open = kept->text ? restore_text(ide, kept, path)
                                  : kept->has_file && !ide_find_tab(ide, path) && files_open_path(ide, path);
        has_all_text = has_all_text && (is_open || !kept->text);
        if (!is_open)
            continue;
        View *view = &ide->tab->view;
        view_jump(view, kept->cursor);
        view->top_line = kept->top_line < view->cursor.line ? kept->top_line : view->cursor.line;
        view->has_jumped = false;
        if (kept->is_current)
            current = ide->tab;
    }
    // A later tab may have taken its place.
    for (Tab *tab = ide->first_tab; tab; tab = tab->next)
        if (tab == current)
            ide_select_tab(ide, tab);
    return has_all_text;
}

// ---- Asking

static void offer_next(Ide *ide);

// The file is not held while the question is open, so that an IDE on a dead link keeps it from no other.
static void accept(Ide *ide) {
    HeldFile held;
    Session session = {0};
    bool is_whole;
    if (!shelf_claim(&held, ide->safety.offered)) {
        ide_say(ide, ROLE_WARNING, N_("Another Ceiba has already taken that text."));
    } else if (load(ide, held.path, &session, &is_whole)) {
        bool has_all_text = restore_tabs(ide, &session);
        if (has_all_text && is_whole)
            ide_say(ide, ROLE_SUCCESS, N_("The text is back. It is not saved yet."));
        else if (has_all_text)
            ide_say(ide, ROLE_WARNING, N_("The recovery file was damaged, so some text may be missing."));
        // The old file goes only when the text is in ours.
        if (has_all_text && keeping_write_now(ide))
            (is_whole ? shelf_delete : shelf_set_aside)(&held);
    }
    session_free(&session);
    shelf_release(&held);
    offer_next(ide);
}

// One stray "n" must not destroy anything.
static void decline(Ide *ide) {
    HeldFile held;
    if (shelf_claim(&held, ide->safety.offered))
        shelf_set_aside(&held);
    ide_say(ide, ROLE_HINT, N_("For 30 days, \"Recover unsaved text\" in the File menu still has it."));
    offer_next(ide);
}

static void format_date(const char *path, char date[DATE_SIZE]) {
    time_t written = (time_t)file_stamp(path).seconds;
    struct tm parts;
    if (!localtime_r(&written, &parts) || strftime(date, DATE_SIZE, "%Y-%m-%d %H:%M", &parts) == 0)
        date[0] = '\0';
}

// Returns false when it holds no text.
static bool ask_about(Ide *ide, const Session *session) {
    const char *name = NULL;
    size_t count = 0;
    for (size_t i = 0; i < session->count; i++)
        if (session->tabs[i].text && count++ == 0)
            name = name_of(session->tabs[i].path);
    char date[DATE_SIZE];
    format_date(ide->safety.offered, date);
    if (count == 1)
        ide_ask(ide, accept, decline, N_("Recover the unsaved text of %s (%s)?"), name, date);
    else if (count > 1)
        ide_ask(ide, accept, decline, N_("Recover the unsaved text of %s and %zu more (%s)?"), name, count - 1, date);
    return count > 0;
}

static void offer_next(Ide *ide) {
    Safety *safety = &ide->safety;
    for (bool has_asked = false; !has_asked;) {
        char *path = shelf_find(safety->offered, safety->offers_all);
        free(safety->offered);
        safety->offered = path;
        if (!path)
            return;
        Session session;
        bool is_whole;
        bool is_read = load(ide, path, &session, &is_whole);
        has_asked = is_read && ask_about(ide, &session);
        session_free(&session);
        HeldFile useless;
        if (is_read && !has_asked && shelf_claim(&useless, path)) {
            ide_say(ide, ROLE_WARNING, N_("The recovery file %s is damaged."), name_of(path));
            shelf_set_aside(&useless);
        }
    }
}

void recovery_offer_at_start(Ide *ide) {
    offer_next(ide);
}

void recovery_offer_all(Ide *ide) {
    free(ide->safety.offered);
    ide->safety.offered = NULL;
    ide->safety.offers_all = true;
    offer_next(ide);
    if (!ide->dialog.pane && !ide->message)
        ide_say(ide, ROLE_HINT, N_("There is no text to recover."));
}
