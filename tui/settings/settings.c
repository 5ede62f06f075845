#include "settings/settings.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/amount.h"
#include "common/array.h"
#include "common/march.h"
#include "files/private.h"
#include "settings/themes.h"

enum { FORMAT_VERSION = 1, DEFAULT_INDENT = 4, DEFAULT_MEMORY = 256 << 20 };

static const char *const sections[] = {"settings", "keys", NULL};
static const char spaces[] = "        ";

typedef struct {
    Settings *settings;
    IniHandler bind_keys;
    void *context;
} Reader;

static void read_version(Reader *reader, const IniEntry *entry) {
    (void)reader;
    ini_file_check_version(entry, FORMAT_VERSION);
}

static void read_theme(Reader *reader, const IniEntry *entry) {
    ThemeNames list;
    themes_list(&list);
    const char *names[MAX_THEMES];
    for (int i = 0; i < list.count; i++)
        names[i] = list.names[i];
    int index = ini_file_choose(entry, entry->value, names, list.count, N_("there is no theme '%s'"));
    if (index >= 0)
        (void)snprintf(reader->settings->theme, sizeof reader->settings->theme, "%s", names[index]);
}

static void read_locale(Reader *reader, const IniEntry *entry) {
    static const char *const names[] = {"en", "es", "english", "spanish", "inglés", "español", "auto"};
    int index =
        ini_file_choose(entry, entry->value, names, COUNT_OF(names), N_("expected en, es or auto, but found '%s'"));
    if (index == (int)COUNT_OF(names) - 1)
        reader->settings->locale = LOCALE_OF_SYSTEM;
    else if (index >= 0)
        reader->settings->locale = index % 2 ? CEIBA_SPANISH : CEIBA_ENGLISH;
}

static void read_switch(const IniEntry *entry, bool *is_on) {
    static const char *const names[] = {"on", "off", "true", "false", "yes", "no", "1", "0", "sí", "no", "si"};
    int index = ini_file_choose(entry, entry->value, names, COUNT_OF(names), N_("expected on or off, but found '%s'"));
    if (index >= 0)
        *is_on = index % 2 == 0;
}

static void read_mouse(Reader *reader, const IniEntry *entry) {
    read_switch(entry, &reader->settings->mouse);
}

static void read_check(Reader *reader, const IniEntry *entry) {
    read_switch(entry, &reader->settings->checks_while_typing);
}

static void read_indent(Reader *reader, const IniEntry *entry) {
    uint64_t width = read_count(entry->value);
    if (strcasecmp(entry->value, "tab") == 0 || strcasecmp(entry->value, "tabs") == 0)
        reader->settings->indent = "\t";
    else if (width > 0 && width <= strlen(spaces))
        reader->settings->indent = spaces + strlen(spaces) - width;
    else
        ini_file_refuse(entry, entry->value, N_("expected 1 to 8 or tab, but found '%s'"), NULL);
}

static void read_memory(Reader *reader, const IniEntry *entry) {
    uint64_t size = read_size(entry->value);
    if (size > 0)
        reader->settings->memory = size;
    else
        ini_file_refuse(entry, entry->value, N_("expected a size from 64K to 1G, but found '%s'"), NULL);
}

static void read_march(Reader *reader, const IniEntry *entry) {
    static const char *const names[] = {MARCH_NAMES};
    int index = ini_file_choose(entry, entry->value, names, COUNT_OF(names),
                                N_("expected rv32i, rv32im or rv32imfd, but found '%s'"));
    if (index >= 0)
        reader->settings->march = (CeibaMarch)index;
}

static const struct {
    const char *name;
    void (*read)(Reader *reader, const IniEntry *entry);
    const char *first_value, *comment; // for a new file
} rows[] = {
    {"version", read_version, "1", N_("of this file's format")},
    {"theme", read_theme, "dark", N_("a built-in theme, or NAME for your own themes/NAME.ini")},
    {"language", read_locale, "auto", N_("en, es, or auto to follow the system")},
    {"mouse", read_mouse, "on", N_("off lets the terminal select text")},
    {"indent", read_indent, "4", N_("1 to 8 spaces, or tab; an indented file keeps its own")},
    {"memory", read_memory, "256M", N_("for a running program: 64K to 1G")},
    {"march", read_march, "rv32im", N_("rv32i, rv32im or rv32imfd")},
    {"check", read_check, "on", N_("off finds errors only when you compile")},
};

static void read_entry(void *context, const IniEntry *entry) {
    Reader *reader = context;
    if (entry->section != sections[0]) {
        reader->bind_keys(reader->context, entry);
        return;
    }
    const char *names[COUNT_OF(rows)];
    for (int i = 0; i < (int)COUNT_OF(rows); i++)
        names[i] = rows[i].name;
    int index = ini_file_choose(entry, entry->name, names, COUNT_OF(rows), N_("there is no setting '%s'"));
    if (index >= 0)
        rows[index].read(reader, entry);
}

Mistakes settings_parse(Settings *settings, const char *text, IniHandler bind_keys, void *context) {
    Mistakes mistakes;
    ini_file_read(text, sections, read_entry, &(Reader){settings, bind_keys, context}, &mistakes);
    return mistakes;
}

Settings settings_defaults(void) {
    return (Settings){"dark",
                      LOCALE_OF_SYSTEM,
                      .mouse = true,
                      .checks_while_typing = true,
                      .indent = spaces + strlen(spaces) - DEFAULT_INDENT,
                      .memory = DEFAULT_MEMORY,
                      .march = CEIBA_RV32IM};
}

bool settings_equal(const Settings *first, const Settings *second) {
    return strcmp(first->theme, second->theme) == 0 && first->locale == second->locale &&
           first->mouse == second->mouse && first->checks_while_typing == second->checks_while_typing &&
           strcmp(first->indent, second->indent) == 0 && first->memory == second->memory &&
           first->march == second->march;
}

// ---- Writing

static char *first_text(CeibaLocale locale, const char *key_lines) {
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        return NULL;
    (void)fprintf(stream, "; %s\n\n[%s]\n",
                  ceiba_translate(locale, N_("Ceiba's settings. Saving this file in Ceiba applies them.")),
                  sections[0]);
    for (int i = 0; i < (int)COUNT_OF(rows); i++)
        (void)fprintf(stream, "; %s\n%s = %s\n", ceiba_translate(locale, rows[i].comment), rows[i].name,
                      rows[i].first_value);
    (void)fprintf(
        stream, "\n[%s]\n; %s\n%s", sections[1],
        ceiba_translate(locale, N_("To change a command's keys, delete its first ';' and give one key, two, or none.")),
        key_lines);
    if (fclose(stream) == 0)
        return text;
    free(text);
    return NULL;
}

// Takes the text, which is null when memory has run out.
static bool write_text(char *text, CeibaEncoding encoding, FileFailure *failure) {
    size_t size;
    char *bytes = text ? ceiba_encode(encoding, text, strlen(text), &size) : NULL;
    bool is_written = bytes ? private_write(FOLDER_CONFIG, SETTINGS_FILE, bytes, size, failure)
                            : file_fail(failure, text ? errno : ENOMEM);
    free(bytes);
    free(text);
    return is_written;
}

bool settings_create(CeibaLocale locale, const char *key_lines, FileFailure *failure) {
    char *path = private_path(FOLDER_CONFIG, SETTINGS_FILE);
    bool exists = path && access(path, F_OK) == 0;
    free(path);
    return exists || write_text(first_text(locale, key_lines), CEIBA_UTF8, failure);
}

bool settings_save(const char *name, const char *value, FileFailure *failure) {
    char *path = private_path(FOLDER_CONFIG, SETTINGS_FILE);
    if (!path)
        return file_fail(failure, ENOMEM);
    CeibaEncoding encoding;
    char *text = ini_file_load(path, &encoding, failure);
    bool is_saved = text && write_text(ini_file_set(text, sections, name, value), encoding, failure);
    free(text);
    free(path);
    return is_saved;
}
