#include "ide/files.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files/save.h"
#include "ide/commands.h"
#include "ide/navigate.h"
#include "text/storage.h"

static const CeibaLanguage *language_of(const Ide *ide, const char *path) {
    return ide->options->language ? ide->options->language : ceiba_language_for_path(path);
}

// Only a new name can change the language, and one that the user chose gives way only to a known extension.
static const CeibaLanguage *language_once_saved(const Ide *ide, const Document *document, const char *path) {
    bool stays = strcmp(document->path, path) == 0 || (document->has_chosen_language && !ceiba_language_for_path(path));
    return stays ? document->language : language_of(ide, path);
}

static bool exists(const char *path) {
    return access(path, F_OK) == 0;
}

// ---- Opening

void files_new(Ide *ide) {
    const CeibaLanguage *language = ide->options->language ? ide->options->language : ceiba_language_at(0);
    const char *stem = ide_translate(ide, N_("untitled")), *extension = ceiba_language_extension(language);
    char name[NAME_MAX];
    if (++ide->untitled_count == 1)
        (void)snprintf(name, sizeof name, "%s%s", stem, extension);
    else
        (void)snprintf(name, sizeof name, "%s-%u%s", stem, ide->untitled_count, extension);
    ide_add_tab(ide, document_new(buffer_new(), name, false, language));
}

bool files_is_placeholder(const Tab *tab) {
    return tab && !tab->previous && !tab->next && !tab->document->has_file &&
           !buffer_is_modified(tab->document->buffer) &&
           position_compare(buffer_end(tab->document->buffer), (TextPosition){0}) == 0;
}

static void move_last_tab_after(Tab *last, Tab *other) {
    if (other->next == last)
        return;
    last->previous->next = NULL;
    last->previous = other;
    last->next = other->next;
    other->next->previous = last;
    other->next = last;
}

bool files_show(Ide *ide, Document *document, Tab *replaced) {
    if (!replaced && files_is_placeholder(ide->tab))
        replaced = ide->tab;
    if (!ide_add_tab(ide, document))
        return false;
    if (replaced) {
        move_last_tab_after(ide->tab, replaced);
        ide_remove_tab(ide, replaced);
    }
    return true;
}

static bool load(Ide *ide, const char *path, Tab *replaced) {
    // Taken first, so that a change made during the reading shows later.
    FileStamp stamp = file_stamp(path);
    FileFailure failure;
    Buffer *buffer = buffer_load(path, &failure);
    if (!buffer && (replaced || failure.problem != FILE_MISSING)) {
        ide_say(ide, ROLE_ERROR, N_("Cannot open %s: %s."), path, file_failure_reason(failure, ide->options->locale));
        return false;
    }
    // An earlier file's failure to open matters more.
    bool may_speak = !(ide->message && ide->message_role == ROLE_ERROR);
    if (may_speak && !buffer)
        ide_say(ide, ROLE_HINT, N_("%s is a new file."), path);
    else if (may_speak && file_is_read_only(path))
        ide_say(ide, ROLE_WARNING, N_("%s is read-only. Changes can be saved under another name."), path);
    Document *document = document_new(buffer ? buffer : buffer_new(), path, true, language_of(ide, path));
    if (document)
        document->on_disk = stamp;
    if (document && replaced && replaced->document->has_chosen_language && document_is_file(replaced->document, path)) {
        document->language = replaced->document->language;
        document->has_chosen_language = true;
    }
    return files_show(ide, document, replaced);
}

bool files_open_path(Ide *ide, const char *path) {
    Tab *open = ide_find_tab(ide, path);
    if (open)
        ide_select_tab(ide, open);
    return open || load(ide, path, NULL);
}

static void reload_now(Ide *ide) {
    size_t line = ide->tab->view.cursor.line;
    if (load(ide, ide->tab->document->path, ide->tab))
        view_jump_to_character(&ide->tab->view, line, 0);
}

void files_reload(Ide *ide) {
    const Document *document = ide->tab->document;
    if (!document->has_file)
        ide_say(ide, ROLE_HINT, N_("%s has not been saved yet."), document->path);
    else if (buffer_is_modified(document->buffer))
        ide_ask(ide, reload_now, NULL, N_("Drop your changes to %s and load it again?"), document->path);
    else
        reload_now(ide);
}

static void open_typed_path(Ide *ide, const char *path) {
    files_open_path(ide, path);
}

void files_open(Ide *ide) {
    ide_prompt(ide, PROMPT_PATH, N_("Open"), "", open_typed_path);
}

void files_open_argument(Ide *ide, const char *argument) {
    Place place;
    const char *colon = exists(argument) ? NULL : strchr(argument, ':');
    while (colon && (colon == argument || !place_parse(colon + 1, &place)))
        colon = strchr(colon + 1, ':');
    char *path = colon ? strndup(argument, (size_t)(colon - argument)) : strdup(argument);
    if (!path)
        ide_say_out_of_memory(ide);
    else if (files_open_path(ide, path) && colon)
        view_jump_to_character(&ide->tab->view, place.line, place.character);
    free(path);
}

// ---- Saving

static void write_pending(Ide *ide);
static void ask_for_path(Ide *ide, Step then);

static void write_pending_as_utf8(Ide *ide) {
    Buffer *buffer = ide->tab->document->buffer;
    buffer_set_encoding(buffer, CEIBA_UTF8);
    write_pending(ide);
}

static void choose_another_path(Ide *ide) {
    ask_for_path(ide, ide->save.then);
}

static void say_not_saved(Ide *ide) {
    char key[KEY_NAME_SIZE];
    ide_say(ide, ROLE_WARNING, N_("Not saved. The text is still here; %s saves it under another name."),
            command_key_name(ide, "save-as", key));
}

static void explain_failed_save(Ide *ide, FileFailure failure) {
    // In the console, the key that is offered would save that instead.
    ide_focus(ide, PANE_EDITOR);
    if (failure.problem == FILE_UNENCODABLE)
        ide_ask(ide, write_pending_as_utf8, NULL, N_("%s has characters that %s lacks. Save it as UTF-8?"),
                ide->save.path, ceiba_encoding_name(buffer_encoding(ide->tab->document->buffer)));
    else
        ide_ask(ide, choose_another_path, say_not_saved, N_("Cannot save %s: %s. Save it under another name?"),
                ide->save.path, file_failure_reason(failure, ide->options->locale));
}

static void write_pending(Ide *ide) {
    Document *document = ide->tab->document;
    FileFailure failure;
    if (!buffer_save(document->buffer, ide->save.path, &failure)) {
        explain_failed_save(ide, failure);
        return;
    }
    document->on_disk = file_stamp(ide->save.path);
    PendingSave done = ide->save;
    ide->save = (PendingSave){0};
    const CeibaLanguage *before = document->language, *language = language_once_saved(ide, document, done.path);
    if (language != before && ide->runner.document == document)
        ide_end_run(ide);
    document_set_file(document, done.path, language);
    if (language != before)
        ide_show_findings(ide);
    ide_say(ide, ROLE_SUCCESS, N_("Saved %s."), document->path);
    if (done.then)
        done.then(ide);
}

static void write_unless_changed(Ide *ide) {
    const Document *document = ide->tab->document;
    if (!file_has_changed(ide->save.path, document->on_disk)) {
        write_pending(ide);
        return;
    }
    ide_ask(
        ide, write_pending, NULL,
        N_("%s has changed on disk. Overwrite it? The File menu can also reload it, or save yours under another name."),
        ide->save.path);
}

static void save_to(Ide *ide, const char *path) {
    free(ide->save.path);
    ide->save.path = strdup(path);
    if (!ide->save.path)
        ide_say_out_of_memory(ide);
    else if (document_is_file(ide->tab->document, path))
        write_unless_changed(ide);
    else if (ide_find_tab(ide, path))
        ide_say(ide, ROLE_ERROR, N_("%s is open in another tab. Close it first, or choose another name."), path);
    else if (exists(path))
        ide_ask(ide, write_pending, NULL, N_("%s already exists. Replace it?"), path);
    else
        write_pending(ide);
}

static void ask_for_path(Ide *ide, Step then) {
    ide->save.then = then;
    ide_prompt(ide, PROMPT_PATH, N_("Save as"), ide->tab->document->path, save_to);
}

void files_save_then(Ide *ide, Step then) {
    if (!ide->tab->document->has_file) {
        ask_for_path(ide, then);
        return;
    }
    ide->save.then = then;
    save_to(ide, ide->tab->document->path);
}

void files_save(Ide *ide) {
    files_save_then(ide, NULL);
}

void files_save_as(Ide *ide) {
    ask_for_path(ide, NULL);
}

// ---- Closing

static void ask_to_save(Ide *ide, Step save, Step discard) {
    ide_ask(ide, save, discard, N_("Save the changes to %s?"), ide->tab->document->path);
}

static void close_now(Ide *ide) {
    Tab *closing = ide->tab;
    if (!closing->previous && !closing->next) {
        ide->untitled_count = 0;
        files_new(ide);
    }
    if (closing->previous || closing->next)
        ide_remove_tab(ide, closing);
}

static void save_and_close(Ide *ide) {
    files_save_then(ide, close_now);
}

void files_close(Ide *ide) {
    if (buffer_is_modified(ide->tab->document->buffer))
        ask_to_save(ide, save_and_close, close_now);
    else
        close_now(ide);
}

static void quit_from(Ide *ide, Tab *tab);

static void quit_from_next_tab(Ide *ide) {
    quit_from(ide, ide->tab->next);
}

static void save_and_go_on_quitting(Ide *ide) {
    files_save_then(ide, quit_from_next_tab);
}

// No tab is closed on the way, so cancelling at the last question still loses nothing.
static void quit_from(Ide *ide, Tab *tab) {
    while (tab && !buffer_is_modified(tab->document->buffer))
        tab = tab->next;
    if (!tab) {
        ide->is_quitting = true;
        return;
    }
    ide_select_tab(ide, tab);
    ask_to_save(ide, save_and_go_on_quitting, quit_from_next_tab);
}

void files_quit(Ide *ide) {
    quit_from(ide, ide->first_tab);
}
