// The Options menu.
#include "ide/preferences/preferences.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "files/private.h"
#include "ide/files.h"
#include "ide/preferences/apply.h"
#include "ide/preferences/keys.h"
#include "settings/themes.h"

enum { MAX_OPTIONS = 8, LINE_SIZE = 2 * THEME_NAME_SIZE };

typedef struct {
    const char *value, *description; // the description is in English, or null
} Option;

// A list of the values of one setting.
struct Chooser {
    const char *setting, *title;
    Option options[MAX_OPTIONS]; // up to one with no value
};

static const Chooser themes = {"theme",
                               N_("Theme"),
                               {
                                   {"dark", N_("for a dark terminal")},
                                   {"light", N_("dark text on white")},
                                   {"high-contrast", N_("high contrast")},
                                   {"colour-blind", N_("safe for colour blindness")},
                                   {"turbo", N_("Turbo blue")},
                                   {"monochrome", N_("no colours")},
                               }};
// Each language is named in itself, for a user who cannot read the other.
static const Chooser locales = {"language",
                                N_("Language (idioma)"),
                                {
                                    {"English", NULL},
                                    {"Español", NULL},
                                    {"auto", N_("as the system says")},
                                }};
static const Chooser indents = {"indent",
                                N_("Indentation"),
                                {
                                    {"2", N_("spaces")},
                                    {"4", N_("spaces")},
                                    {"8", N_("spaces")},
                                    {"tab", N_("tab characters")},
                                }};
static const Chooser marches = {"march",
                                N_("Instruction set"),
                                {
                                    {"rv32i", N_("the base set alone")},
                                    {"rv32im", N_("with multiply and divide")},
                                    {"rv32imfd", N_("also with floating point")},
                                }};
static const Chooser memories = {"memory",
                                 N_("Program memory"),
                                 {
                                     {"1M", NULL},
                                     {"16M", NULL},
                                     {"64M", NULL},
                                     {"256M", NULL},
                                     {"1G", NULL},
                                 }};

// ---- Choosing

static void accept_choice(Ide *ide) {
    const Chooser *chooser = ide->preferences.chooser;
    ide->preferences.chooser = NULL;
    apply_change(ide, chooser->setting, picker_selected(&ide->dialog.picker)->label);
}

static void cancel_choice(Ide *ide) {
    Preferences *preferences = &ide->preferences;
    preferences->chooser = NULL;
    if (strcmp(preferences->shown_theme, preferences->in_use.theme) != 0)
        apply_show_theme(ide, preferences->in_use.theme);
}

static bool is_in_use(Ide *ide, const char *setting, const char *value) {
    char line[LINE_SIZE];
    (void)snprintf(line, sizeof line, "%s = %s", setting, value);
    Settings changed = ide->preferences.in_use;
    settings_parse(&changed, line, keys_bind, ide);
    return settings_equal(&changed, &ide->preferences.in_use);
}

static void offer(Ide *ide, const char *value, const char *description) {
    Picker *picker = &ide->dialog.picker;
    const char *detail = description ? ide_translate(ide, description) : NULL;
    if (!picker_add(picker, value, detail, detail, 0))
        ide_say_out_of_memory(ide);
    else if (is_in_use(ide, ide->preferences.chooser->setting, value))
        picker->selected = picker->count - 1;
}

// Returns how many values it has offered.
static int choose(Ide *ide, const Chooser *chooser) {
    ide_pick(ide, chooser->title, accept_choice, cancel_choice);
    ide->preferences.chooser = chooser;
    int count = 0;
    for (; chooser->options[count].value; count++)
        offer(ide, chooser->options[count].value, chooser->options[count].description);
    return count;
}

static void choose_theme(Ide *ide) {
    ThemeNames list;
    themes_list(&list);
    for (int i = choose(ide, &themes); i < list.count; i++)
        offer(ide, list.names[i], N_("your own"));
}

static void choose_locale(Ide *ide) {
    choose(ide, &locales);
}

static void choose_indent(Ide *ide) {
    choose(ide, &indents);
}

static void choose_march(Ide *ide) {
    choose(ide, &marches);
}

static void choose_memory(Ide *ide) {
    choose(ide, &memories);
}

static bool has_mouse(const Ide *ide) {
    return ide->preferences.in_use.mouse;
}

static void switch_mouse(Ide *ide) {
    bool was_on = has_mouse(ide);
    ide_say(ide, ROLE_HINT, "%s",
            ide_translate(ide, was_on ? N_("The mouse is off: the terminal selects text.") : N_("The mouse is on.")));
    apply_change(ide, "mouse", was_on ? "off" : "on");
}

// The theme under the cursor of the list is shown at once.
static void after_event(Ide *ide) {
    const Preferences *preferences = &ide->preferences;
    const PickerItem *item = preferences->chooser == &themes ? picker_selected(&ide->dialog.picker) : NULL;
    if (item && strcmp(item->label, preferences->shown_theme) != 0)
        apply_show_theme(ide, item->label);
    apply_follow(ide);
}

// ---- Editing the files

// Takes the path.
static void open_file(Ide *ide, char *path, bool exists, const FileFailure *failure) {
    if (!path || !exists)
        ide_say(ide, ROLE_ERROR, N_("Cannot create the file: %s."),
                file_failure_reason(exists ? file_failure_from_errno(ENOMEM) : *failure, ide->options->locale));
    else if (files_open_path(ide, path))
        ide_say(ide, ROLE_HINT, N_("Your changes apply when you save."));
    free(path);
}

static void edit_settings(Ide *ide) {
    FileFailure failure;
    bool exists = apply_create_file(ide, &failure);
    open_file(ide, private_path(FOLDER_CONFIG, SETTINGS_FILE), exists, &failure);
}

static void edit_theme(Ide *ide) {
    const char *name = ide->preferences.in_use.theme;
    FileFailure failure;
    bool exists = themes_copy(name, &failure);
    open_file(ide, themes_path(name), exists, &failure);
}

static const Command commands[] = {
    {"theme", N_("Theme"), MENU_OPTIONS, .run = choose_theme},
    {"language", N_("Language (idioma)"), MENU_OPTIONS, .run = choose_locale},
    {"mouse", N_("Mouse"), MENU_OPTIONS, .run = switch_mouse, .is_on = has_mouse},
    {"indentation", N_("Indentation"), MENU_OPTIONS, .run = choose_indent},
    {"instruction-set", N_("Instruction set"), MENU_OPTIONS, .run = choose_march},
    {"program-memory", N_("Program memory"), MENU_OPTIONS, .run = choose_memory},
    {"edit-settings", N_("Edit the settings and keys"), MENU_OPTIONS, .run = edit_settings},
    {"edit-theme", N_("Edit the colours"), MENU_OPTIONS, .run = edit_theme},
    {0},
};

const Feature preferences_feature = {
    .commands = commands,
    .prepare = apply_prepare,
    .start = apply_start,
    .after_event = after_event,
};
