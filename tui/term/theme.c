#include "term/theme.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/array.h"

enum { UNSET_COLOR = -2, BRIGHT = 8, NOT_FOUND = -1, FORMAT_VERSION = 1 };

static const char *const role_names[ROLE_COUNT] = {
    [ROLE_TEXT] = "text",
    [CEIBA_STYLE_KEYWORD] = "keyword",
    [CEIBA_STYLE_TYPE] = "type",
    [CEIBA_STYLE_CONSTANT] = "constant",
    [CEIBA_STYLE_NUMBER] = "number",
    [CEIBA_STYLE_STRING] = "string",
    [CEIBA_STYLE_COMMENT] = "comment",
    [CEIBA_STYLE_OPERATOR] = "operator",
    [CEIBA_STYLE_FUNCTION] = "function",
    [CEIBA_STYLE_INVALID] = "invalid",
    [ROLE_GUTTER] = "gutter",
    [ROLE_GUTTER_ERROR] = "gutter-error",
    [ROLE_GUTTER_WARNING] = "gutter-warning",
    [ROLE_UNPRINTABLE] = "unprintable",
    [ROLE_TAB_BAR] = "tab-bar",
    [ROLE_TAB_ACTIVE] = "tab-active",
    [ROLE_TAB_FOCUSED] = "tab-focused",
    [ROLE_BORDER] = "border",
    [ROLE_STATUS] = "status",
    [ROLE_STATUS_KEY] = "status-key",
    [ROLE_HEADING] = "heading",
    [ROLE_SELECTED] = "selected",
    [ROLE_SELECTED_UNFOCUSED] = "selected-unfocused",
    [ROLE_HINT] = "hint",
    [ROLE_ERROR] = "error",
    [ROLE_WARNING] = "warning",
    [ROLE_SUCCESS] = "success",
    [ROLE_DIALOG] = "dialog",
    [ROLE_DIALOG_KEY] = "dialog-key",
    [ROLE_INPUT] = "input",
    [ROLE_SELECTION] = "selection",
    [ROLE_MATCH] = "match",
    [ROLE_BRACKET] = "bracket",
    [ROLE_MENU_BAR] = "menu-bar",
    [ROLE_MENU] = "menu",
    [ROLE_MENU_KEY] = "menu-key",
    [ROLE_MENU_SELECTED] = "menu-selected",
    [ROLE_UNDERLINE_ERROR] = "underline-error",
    [ROLE_UNDERLINE_WARNING] = "underline-warning",
    [ROLE_BREAKPOINT] = "breakpoint",
    [ROLE_EXECUTING] = "executing",
    [ROLE_CHANGED] = "changed",
    [ROLE_LINK_1] = "link-1",
    [ROLE_LINK_2] = "link-2",
    [ROLE_LINK_3] = "link-3",
    [ROLE_LINK_4] = "link-4",
};

// What sets a role apart where it has no colours: on a terminal with none, or in a theme older than the role.
static const unsigned plain_attributes[ROLE_COUNT] = {
    [CEIBA_STYLE_INVALID] = LOOK_UNDERLINE,
    [ROLE_GUTTER_ERROR] = LOOK_BOLD,
    [ROLE_UNPRINTABLE] = LOOK_REVERSE,
    [ROLE_TAB_ACTIVE] = LOOK_BOLD | LOOK_UNDERLINE,
    [ROLE_TAB_FOCUSED] = LOOK_BOLD | LOOK_REVERSE,
    [ROLE_STATUS] = LOOK_REVERSE,
    [ROLE_STATUS_KEY] = LOOK_BOLD | LOOK_REVERSE,
    [ROLE_HEADING] = LOOK_BOLD | LOOK_UNDERLINE,
    [ROLE_SELECTED] = LOOK_REVERSE,
    [ROLE_SELECTED_UNFOCUSED] = LOOK_BOLD,
    [ROLE_ERROR] = LOOK_BOLD,
    [ROLE_DIALOG_KEY] = LOOK_BOLD,
    [ROLE_INPUT] = LOOK_UNDERLINE,
    [ROLE_SELECTION] = LOOK_REVERSE,
    [ROLE_MATCH] = LOOK_BOLD | LOOK_UNDERLINE,
    [ROLE_BRACKET] = LOOK_BOLD | LOOK_UNDERLINE,
    [ROLE_MENU_BAR] = LOOK_REVERSE,
    [ROLE_MENU_SELECTED] = LOOK_REVERSE,
    [ROLE_UNDERLINE_ERROR] = LOOK_UNDERLINE,
    [ROLE_UNDERLINE_WARNING] = LOOK_UNDERLINE,
    [ROLE_BREAKPOINT] = LOOK_BOLD,
    [ROLE_EXECUTING] = LOOK_REVERSE,
    [ROLE_CHANGED] = LOOK_BOLD,
};

// After the first, in the order of ColorDepth.
static const char *const sections[] = {"theme", "256", "16", "8", "mono", NULL};
static const int palette_sizes[DEPTH_COUNT] = {256, 16, 8, 0};

// The colours in the order of the palette, and then the attributes in that of the LOOK_ bits.
enum { WORD_BOLD = 16, WORD_DEFAULT = 19, WORD_ON };
static const char *const words[] = {
    "black",       "red",          "green",      "yellow",       "blue",          "magenta",     "cyan",
    "white",       "bright-black", "bright-red", "bright-green", "bright-yellow", "bright-blue", "bright-magenta",
    "bright-cyan", "bright-white", "bold",       "underline",    "reverse",       "default",     "on",
};

typedef struct {
    Theme *theme;
    bool given[DEPTH_COUNT][ROLE_COUNT];
} Reader;

static int find_word(const char *word) {
    for (int i = 0; i < (int)COUNT_OF(words); i++)
        if (strcasecmp(words[i], word) == 0)
            return i;
    return NOT_FOUND;
}

static bool parse_color(const IniEntry *entry, const char *word, int palette_size, short *color) {
    const char *unknown = N_("expected a colour, but found '%s'");
    char *end;
    long number = strtol(word, &end, 10);
    if (*end) {
        number = ini_file_choose(entry, word, words, COUNT_OF(words), unknown);
        if (number == NOT_FOUND)
            return false;
        if (number == WORD_DEFAULT) {
            *color = LOOK_DEFAULT_COLOR;
            return true;
        }
        if (number >= WORD_BOLD) {
            ini_file_refuse(entry, word, unknown, NULL);
            return false;
        }
    }
    if (number < 0 || number >= palette_size) {
        ini_file_refuse(entry, word, N_("'%s' is not a colour of the section [%s]"), entry->section);
        return false;
    }
    *color = (short)number;
    return true;
}

// look = { attribute | colour | "on" colour }
static bool parse_look(const IniEntry *entry, int palette_size, Look *look) {
    char value[MISTAKE_WORD_SIZE];
    (void)snprintf(value, sizeof value, "%s", entry->value);
    *look = (Look){UNSET_COLOR, UNSET_COLOR, 0};
    char *rest;
    for (char *word = strtok_r(value, " \t,", &rest); word; word = strtok_r(NULL, " \t,", &rest)) {
        int index = find_word(word);
        if (index >= WORD_BOLD && index < WORD_DEFAULT) {
            look->attributes |= 1U << (index - WORD_BOLD);
        } else if (index == WORD_ON) {
            const char *color = strtok_r(NULL, " \t,", &rest);
            if (!parse_color(entry, color ? color : word, palette_size, &look->background))
                return false;
        } else if (!parse_color(entry, word, palette_size, &look->foreground)) {
            return false;
        }
    }
    return true;
}

static void read_entry(void *context, const IniEntry *entry) {
    Reader *reader = context;
    if (entry->section == sections[0]) {
        if (strcmp(entry->name, "version") == 0)
            ini_file_check_version(entry, FORMAT_VERSION);
        else
            ini_file_refuse(entry, entry->name, N_("'%s' must be under [256], [16], [8] or [mono]"), NULL);
        return;
    }
    int depth = 0;
    while (entry->section != sections[depth + 1])
        depth++;
    int role = ini_file_choose(entry, entry->name, role_names, ROLE_COUNT, N_("a theme has no part called '%s'"));
    Look look;
    if (role == NOT_FOUND || !parse_look(entry, palette_sizes[depth], &look))
        return;
    reader->theme->looks[depth][role] = look;
    reader->given[depth][role] = true;
}

// Terminals with eight colours show bold text brighter.
static Look reduce_to_eight(Look look) {
    if (look.foreground >= BRIGHT) {
        look.foreground -= BRIGHT;
        look.attributes |= LOOK_BOLD;
    }
    if (look.background >= BRIGHT)
        look.background -= BRIGHT;
    return look;
}

// A role that a section leaves out is taken from [16], and in [mono] keeps only attributes.
static void fill_missing_roles(const Reader *reader, int role) {
    Look(*looks)[ROLE_COUNT] = reader->theme->looks;
    Look plain = {UNSET_COLOR, UNSET_COLOR, plain_attributes[role]};
    Look base = reader->given[DEPTH_16][role] ? looks[DEPTH_16][role] : plain;
    plain.attributes |= base.attributes;
    const Look derived[DEPTH_COUNT] = {base, base, reduce_to_eight(base), plain};
    for (int depth = 0; depth < DEPTH_COUNT; depth++)
        if (!reader->given[depth][role])
            looks[depth][role] = derived[depth];
}

// A colour that a role leaves out is that of the text, which comes first.
static void fill_missing_colors(Look looks[ROLE_COUNT]) {
    Look text = {LOOK_DEFAULT_COLOR, LOOK_DEFAULT_COLOR, 0};
    for (int role = 0; role < ROLE_COUNT; role++) {
        if (looks[role].foreground == UNSET_COLOR)
            looks[role].foreground = text.foreground;
        if (looks[role].background == UNSET_COLOR)
            looks[role].background = text.background;
        text = looks[ROLE_TEXT];
    }
}

Mistakes theme_parse(Theme *theme, const char *ini) {
    Reader reader = {.theme = theme};
    Mistakes mistakes;
    ini_file_read(ini, sections, read_entry, &reader, &mistakes);
    for (int role = 0; role < ROLE_COUNT; role++)
        fill_missing_roles(&reader, role);
    for (int depth = 0; depth < DEPTH_COUNT; depth++)
        fill_missing_colors(theme->looks[depth]);
    return mistakes;
}
