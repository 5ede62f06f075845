#include "term/theme.h"

#include <ini.h>
#include <stdlib.h>
#include <string.h>

extern const CeibaEmbeddedFile theme_files[];

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

enum { UNSET_COLOR = -2, BRIGHT = 8, NOT_FOUND = -1 };

static const char format_version[] = "1";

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
};

static const char *const section_names[DEPTH_COUNT] = {"256", "16", "8", "mono"};
static const int palette_sizes[DEPTH_COUNT] = {256, 16, 8, 0};

// In the order of the palette, and of the LOOK_ bits.
static const char *const color_names[] = {
    "black",       "red",          "green",      "yellow",       "blue",          "magenta",     "cyan",
    "white",       "bright-black", "bright-red", "bright-green", "bright-yellow", "bright-blue", "bright-magenta",
    "bright-cyan", "bright-white",
};
static const char *const attribute_names[] = {"bold", "underline", "reverse"};

typedef struct {
    Theme *theme;
    bool given[DEPTH_COUNT][ROLE_COUNT];
    bool has_version;
} Reader;

static int find_name(const char *const *names, int count, const char *name) {
    for (int i = 0; i < count; i++)
        if (strcmp(names[i], name) == 0)
            return i;
    return NOT_FOUND;
}

static bool parse_color(const char *word, int palette_size, short *color) {
    if (strcmp(word, "default") == 0) {
        *color = LOOK_DEFAULT_COLOR;
        return true;
    }
    char *end;
    long number = strtol(word, &end, 10);
    if (*end)
        number = find_name(color_names, COUNT(color_names), word);
    *color = (short)number;
    return number >= 0 && number < palette_size;
}

// look = { attribute | colour | "on" colour }
static bool parse_look(const char *value, int palette_size, Look *look) {
    char words[INI_MAX_LINE];
    (void)snprintf(words, sizeof words, "%s", value);
    *look = (Look){UNSET_COLOR, UNSET_COLOR, 0};
    char *rest;
    for (char *word = strtok_r(words, " \t", &rest); word; word = strtok_r(NULL, " \t", &rest)) {
        int attribute = find_name(attribute_names, COUNT(attribute_names), word);
        if (attribute != NOT_FOUND) {
            look->attributes |= 1U << attribute;
        } else if (strcmp(word, "on") == 0) {
            word = strtok_r(NULL, " \t", &rest);
            if (!word || !parse_color(word, palette_size, &look->background))
                return false;
        } else if (!parse_color(word, palette_size, &look->foreground)) {
            return false;
        }
    }
    return true;
}

static int read_entry(void *context, const char *section, const char *name, const char *value) {
    Reader *reader = context;
    if (strcmp(section, "theme") == 0 && strcmp(name, "version") == 0) {
        reader->has_version = true;
        return strcmp(value, format_version) == 0;
    }
    int depth = find_name(section_names, DEPTH_COUNT, section);
    int role = find_name(role_names, ROLE_COUNT, name);
    Look look;
    if (depth == NOT_FOUND || role == NOT_FOUND || !parse_look(value, palette_sizes[depth], &look))
        return false;
    reader->theme->looks[depth][role] = look;
    reader->given[depth][role] = true;
    return true;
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

// A role that a section leaves out is taken from [16], and in [mono] keeps only its attributes.
static void fill_missing_roles(const Reader *reader, int role) {
    Look(*looks)[ROLE_COUNT] = reader->theme->looks;
    Look base = reader->given[DEPTH_16][role] ? looks[DEPTH_16][role] : (Look){UNSET_COLOR, UNSET_COLOR, 0};
    const Look derived[DEPTH_COUNT] = {base, base, reduce_to_eight(base), {UNSET_COLOR, UNSET_COLOR, base.attributes}};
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

int theme_parse(Theme *theme, const char *ini) {
    Reader reader = {.theme = theme};
    int mistake = ini_parse_string(ini, read_entry, &reader);
    for (int role = 0; role < ROLE_COUNT; role++)
        fill_missing_roles(&reader, role);
    for (int depth = 0; depth < DEPTH_COUNT; depth++)
        fill_missing_colors(theme->looks[depth]);
    return reader.has_version ? mistake : 1;
}

bool theme_load(Theme *theme, const char *name) {
    size_t length = name ? strlen(name) : 0;
    for (const CeibaEmbeddedFile *file = theme_files; length > 0 && file->name; file++)
        if (strncmp(file->name, name, length) == 0 && strcmp(file->name + length, ".ini") == 0)
            return theme_parse(theme, file->text) == 0;
    return theme_parse(theme, theme_files[0].text) == 0 && length == 0;
}
