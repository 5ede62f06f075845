#include "ide/preferences/apply.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files/private.h"
#include "ide/build.h"
#include "ide/preferences/keys.h"
#include "settings/themes.h"

enum { MISTAKE_TEXT_SIZE = 3 * MISTAKE_WORD_SIZE };

static void say_mistakes(Ide *ide, const char *path, const Mistakes *mistakes) {
    if (mistakes->count == 0)
        return;
    const char *name = strrchr(path, '/') + 1;
    char text[MISTAKE_TEXT_SIZE];
    (void)snprintf(text, sizeof text, ide_translate(ide, mistakes->format), mistakes->word, mistakes->hint);
    if (mistakes->count == 1)
        ide_say(ide, ROLE_WARNING, "%s:%d:%d: %s", name, mistakes->line, mistakes->column, text);
    else
        ide_say(ide, ROLE_WARNING, N_("%s:%d:%d: %s (and %d more)"), name, mistakes->line, mistakes->column, text,
                mistakes->count - 1);
}

static void say_unreadable(Ide *ide, const char *path, FileFailure failure) {
    ide_say(ide, ROLE_WARNING, N_("Cannot read %s: %s."), strrchr(path, '/') + 1,
            file_failure_reason(failure, ide->options->locale));
}

// ---- The theme

void apply_show_theme(Ide *ide, const char *name) {
    Preferences *preferences = &ide->preferences;
    char *path = themes_path(name);
    Theme theme;
    Mistakes mistakes;
    FileFailure failure;
    bool is_read = themes_load(&theme, name, &mistakes, &failure);
    terminal_set_theme(ide->terminal, &theme);
    (void)snprintf(preferences->shown_theme, sizeof preferences->shown_theme, "%s", name);
    if (!path)
        return;
    preferences->theme_stamp = file_stamp(path);
    if (is_read)
        say_mistakes(ide, path, &mistakes);
    else
        say_unreadable(ide, path, failure);
    free(path);
}

static bool find_theme(const char *name, char found[THEME_NAME_SIZE]) {
    ThemeNames list;
    themes_list(&list);
    const char *spelt = themes_find(&list, name);
    if (spelt)
        (void)snprintf(found, THEME_NAME_SIZE, "%s", spelt);
    return spelt != NULL;
}

// ---- The settings

static void set_locale(Ide *ide, int setting) {
    CeibaLocale locale = setting == LOCALE_OF_SYSTEM ? ide->options->system_locale : (CeibaLocale)setting;
    if (locale == ide->options->locale)
        return;
    ide->options->locale = locale;
    if (ide->terminal)
        build_translate_findings(ide);
}

static void put_into_effect(Ide *ide) {
    const Preferences *preferences = &ide->preferences;
    const Settings *settings = &preferences->in_use;
    ide->options->march = settings->march;
    ide->options->memory = settings->memory;
    set_locale(ide, settings->locale);
    if (!ide->terminal)
        return;
    terminal_set_mouse(ide->terminal, settings->mouse);
    if (strcmp(settings->theme, preferences->shown_theme) != 0)
        apply_show_theme(ide, settings->theme);
}

// What was chosen in another way holds until the file says something new about it.
static void adopt_changes(Preferences *preferences, const Settings *now) {
    Settings *before = &preferences->in_file, *in_use = &preferences->in_use;
    if (strcmp(now->theme, before->theme) != 0)
        memcpy(in_use->theme, now->theme, sizeof in_use->theme);
    if (now->locale != before->locale)
        in_use->locale = now->locale;
    if (now->march != before->march)
        in_use->march = now->march;
    if (now->memory != before->memory)
        in_use->memory = now->memory;
    if (now->mouse != before->mouse)
        in_use->mouse = now->mouse;
    if (now->checks_while_typing != before->checks_while_typing)
        in_use->checks_while_typing = now->checks_while_typing;
    if (now->indent != before->indent)
        in_use->indent = now->indent;
    *before = *now;
}

static void obey_flags(Ide *ide) {
    const IdeOptions *options = ide->options;
    Settings *in_use = &ide->preferences.in_use;
    if (options->has_locale)
        in_use->locale = (int)options->locale;
    if (options->has_march)
        in_use->march = options->march;
    if (options->memory)
        in_use->memory = options->memory;
}

static void read_settings(Ide *ide) {
    Preferences *preferences = &ide->preferences;
    char *path = private_path(FOLDER_CONFIG, SETTINGS_FILE);
    bool exists = path && access(path, F_OK) == 0;
    FileFailure failure;
    char *text = exists ? ini_file_load(path, NULL, &failure) : NULL;
    preferences->settings_stamp = exists ? file_stamp(path) : (FileStamp){0};

    Settings settings = settings_defaults();
    keys_reset(ide);
    Mistakes mistakes = settings_parse(&settings, text ? text : "", keys_bind, ide);
    adopt_changes(preferences, &settings);
    if (!ide->terminal)
        obey_flags(ide);
    put_into_effect(ide);
    if (text)
        say_mistakes(ide, path, &mistakes);
    else if (exists)
        say_unreadable(ide, path, failure);
    free(text);
    free(path);
}

void apply_prepare(Ide *ide) {
    ide->preferences.in_file = ide->preferences.in_use = settings_defaults();
    read_settings(ide);
}

void apply_start(Ide *ide) {
    const char *name = getenv("CEIBA_THEME");
    if (name && *name && !find_theme(name, ide->preferences.in_use.theme))
        ide_say(ide, ROLE_WARNING, N_("CEIBA_THEME names no theme. The Options menu lists them."));
    put_into_effect(ide);
    apply_follow(ide);
}

// Takes the path.
static bool has_changed(char *path, FileStamp then) {
    FileStamp now = path ? file_stamp(path) : then;
    free(path);
    return memcmp(&now, &then, sizeof now) != 0;
}

void apply_follow(Ide *ide) {
    Preferences *preferences = &ide->preferences;
    const FileStamp *stamp = &ide->tab->document->on_disk;
    if (memcmp(stamp, &preferences->document_stamp, sizeof *stamp) != 0) {
        preferences->document_stamp = *stamp;
        if (has_changed(private_path(FOLDER_CONFIG, SETTINGS_FILE), preferences->settings_stamp))
            read_settings(ide);
        if (has_changed(themes_path(preferences->in_use.theme), preferences->theme_stamp))
            apply_show_theme(ide, preferences->in_use.theme);
    }
    for (const Tab *tab = ide->first_tab; tab; tab = tab->next)
        if (!tab->document->has_own_indent)
            tab->document->indent = preferences->in_use.indent;
}

bool apply_create_file(Ide *ide, FileFailure *failure) {
    char *keys = keys_describe(ide);
    bool exists = keys ? settings_create(ide->options->locale, keys, failure) : file_fail(failure, ENOMEM);
    free(keys);
    return exists;
}

void apply_change(Ide *ide, const char *name, const char *value) {
    char line[MISTAKE_WORD_SIZE];
    (void)snprintf(line, sizeof line, "%s = %s", name, value);
    settings_parse(&ide->preferences.in_use, line, keys_bind, ide);
    put_into_effect(ide);
    FileFailure failure;
    if (apply_create_file(ide, &failure) && settings_save(name, value, &failure))
        read_settings(ide);
    else
        ide_say(ide, ROLE_WARNING, N_("Changed until you quit. Cannot save the settings: %s."),
                file_failure_reason(failure, ide->options->locale));
}
