// The trials of the files that the IDE keeps: settings, themes and recovery files.
#include <stdlib.h>
#include <string.h>

#include "edit/view.h"
#include "ide/preferences/keys.h"
#include "ide/safety/session.h"
#include "settings/settings.h"
#include "targets.h"
#include "term/theme.h"

static char *decode(Input input) {
    char *text = ceiba_decode(ceiba_detect_encoding(input.bytes, input.size), input.bytes, input.size, &input.size);
    require(text);
    return text;
}

static void check_mistakes(const Mistakes *mistakes) {
    if (mistakes->count == 0)
        return;
    require(mistakes->line >= 1 && mistakes->column >= 1 && mistakes->format);
    require(is_utf8(mistakes->word, strlen(mistakes->word)));
}

// ---- Settings

static Settings parse_settings(const char *text) {
    Settings settings = settings_defaults();
    Ide *ide = calloc(1, sizeof *ide);
    require(ide);
    Mistakes mistakes = settings_parse(&settings, text, keys_bind, ide);
    check_mistakes(&mistakes);
    char name[KEY_NAME_SIZE];
    for (size_t i = 0; i < ide->binding_count; i++) {
        Key key = ide->bindings[i].keys[0];
        require(key == KEYCODE_NONE || key_parse(key_format(key, name)) == key);
    }
    free(ide->bindings);
    free(ide);
    return settings;
}

// A change from the menu sets that value, and no other.
static void change_a_setting(Input input) {
    char *text = decode(input);
    Settings expected = parse_settings(text);
    expected.march = CEIBA_RV32I;
    char *changed = ini_file_set(text, (const char *const[]){"settings", "keys", NULL}, "march", "rv32i");
    require(changed);
    Settings found = parse_settings(changed);
    require(settings_equal(&found, &expected));
    free(changed);
    free(text);
}

const Trial settings_trials[] = {change_a_setting, NULL};

// ---- Themes

static void parse_theme(Input input) {
    static const int palette_sizes[DEPTH_COUNT] = {[DEPTH_256] = 256, [DEPTH_16] = 16, [DEPTH_8] = 8};
    char *text = decode(input);
    Theme theme;
    Mistakes mistakes = theme_parse(&theme, text);
    check_mistakes(&mistakes);
    for (int depth = 0; depth < DEPTH_COUNT; depth++)
        for (const Look *look = theme.looks[depth]; look < theme.looks[depth] + ROLE_COUNT; look++) {
            require(look->foreground >= LOOK_DEFAULT_COLOR && look->foreground < palette_sizes[depth]);
            require(look->background >= LOOK_DEFAULT_COLOR && look->background < palette_sizes[depth]);
        }
    free(text);
}

const Trial theme_trials[] = {parse_theme, NULL};

// ---- Recovery files

// What is written comes back.
static void keep_again(const SessionTab *tab) {
    char *bytes;
    size_t size;
    FILE *file = open_memstream(&bytes, &size);
    require(file);
    session_write_start(file);
    session_write_tab(file, tab);
    session_write_end(file);
    require(fclose(file) == 0);
    Session session;
    require(session_read(&session, bytes, size) == SESSION_WHOLE && session.count == 1);
    const SessionTab *read = session.tabs;
    require(strcmp(read->path, tab->path) == 0 && read->size == tab->size && !read->text == !tab->text);
    require(!read->text || !tab->text || memcmp(read->text, tab->text, tab->size) == 0);
    session_free(&session);
    free(bytes);
}

static void restore(const SessionTab *tab) {
    Document *document = document_new(buffer_from_text(tab->text, tab->size), tab->path, false, tab->language);
    require(document);
    View view;
    view_open(&view, document);
    view_jump(&view, tab->cursor);
    view_reveal_cursor(&view, 24, 80);
    document_styles(document, view.cursor.line);
    SessionTab shown = *tab;
    shown.text = buffer_copy(document->buffer, (TextPosition){0}, buffer_end(document->buffer), &shown.size);
    require(shown.text && is_utf8(shown.text, shown.size));
    keep_again(&shown);
    free(shown.text);
    view_close(&view);
    document_free(document);
}

static void recover(Input input) {
    Session session;
    require(session_read(&session, input.bytes, input.size) != SESSION_NO_MEMORY);
    for (size_t i = 0; i < session.count; i++) {
        if (session.tabs[i].text)
            restore(&session.tabs[i]);
        else
            keep_again(&session.tabs[i]);
    }
    session_free(&session);
}

const Trial recovery_trials[] = {recover, NULL};
