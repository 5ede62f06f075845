// inih is given one line at a time: over a whole file it names only the first mistake, takes an indented line for the
// rest of the one above, and splits a long comment in two.
#include "files/ini_file.h"

#include <ctype.h>
#include <errno.h>
#include <ini.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "files/load.h"

#define BLANKS " \t"
#define NO_BREAK_SPACE "\xC2\xA0"
#define ENDINGS "\r\n"

// inih keeps three bytes of its line for the ending.
enum { MAX_LINE_BYTES = INI_MAX_LINE - 3, NOT_FOUND = -1 };

typedef struct {
    const char *const *sections;
    IniHandler handler;
    void *context;
    IniEntry entry; // its section is null under an unknown heading
} Reader;

char *ini_file_load(const char *path, CeibaEncoding *encoding, FileFailure *failure) {
    size_t size;
    char *bytes = read_regular_file(path, INI_FILE_MAX_BYTES, &size, failure);
    if (!bytes)
        return NULL;
    CeibaEncoding found = ceiba_detect_encoding(bytes, size);
    char *text = ceiba_decode(found, bytes, size, &size);
    free(bytes);
    if (encoding)
        *encoding = found;
    if (text && strlen(text) == size)
        return text;
    // A zero byte would hide what follows it, and a change would then drop that.
    file_fail(failure, text ? EILSEQ : ENOMEM);
    free(text);
    return NULL;
}

// ---- Mistakes

// `place` points into `word`, which is a copy of a part of the line.
static int column_of(const IniEntry *entry, const char *word, const char *place) {
    const char *from = word == entry->name || !entry->value_start ? entry->start : entry->value_start;
    size_t size = strlen(word);
    while (from < entry->end && strncasecmp(from, word, size) != 0)
        from++;
    if (from < entry->end)
        from += place - word;
    int column = 1;
    for (const char *byte = entry->start; byte < from; byte++)
        column += (*byte & 0xC0) != 0x80;
    return column;
}

void ini_file_refuse(const IniEntry *entry, const char *word, const char *format, const char *hint) {
    Mistakes *mistakes = entry->mistakes;
    if (mistakes->count++ > 0)
        return;
    mistakes->line = entry->line;
    CeibaLookalike lookalike = ceiba_find_lookalike(word, strlen(word));
    if (lookalike.start) {
        mistakes->column = column_of(entry, word, lookalike.start);
        format = lookalike.format;
        word = lookalike.name;
        hint = lookalike.plain;
    } else {
        mistakes->column = column_of(entry, word, word);
    }
    mistakes->format = format;
    (void)snprintf(mistakes->hint, sizeof mistakes->hint, "%s", hint ? hint : "");
    (void)snprintf(mistakes->word, sizeof mistakes->word, "%s", word);
}

int ini_file_choose(const IniEntry *entry, const char *word, const char *const *names, int count, const char *format) {
    for (int i = 0; i < count; i++)
        if (strcasecmp(names[i], word) == 0)
            return i;
    const char *near = ceiba_nearest_name(word, names, (size_t)count);
    ini_file_refuse(entry, word, near ? N_("'%s' is unknown; did you mean '%s'?") : format, near);
    return NOT_FOUND;
}

void ini_file_check_version(const IniEntry *entry, int newest) {
    char *rest;
    long version = strtol(entry->value, &rest, 10);
    if (*rest || version < 1 || version > newest)
        ini_file_refuse(entry, entry->value, N_("this Ceiba does not know version '%s' of the format"), NULL);
}

// ---- Reading

// Text copied from a web page has no-break spaces.
static void plain_spaces(char *text) {
    for (char *found = text; (found = strstr(found, NO_BREAK_SPACE));)
        found[0] = found[1] = ' ';
}

static char *trim(char *text) {
    size_t size = strlen(text);
    while (size > 0 && strchr(BLANKS, text[size - 1]))
        text[--size] = '\0';
    return text + strspn(text, BLANKS);
}

static char *unquote(char *text) {
    size_t size = strlen(text);
    if (size < 2 || !strchr("\"'", text[0]) || text[size - 1] != text[0])
        return text;
    text[size - 1] = '\0';
    return text + 1;
}

// Where the comment starts: at a ';' or a '#' that is first or follows a blank.
static const char *content_end(const char *start, const char *end) {
    for (const char *byte = start; byte < end; byte++)
        if (strchr(";#", *byte) && (byte == start || strchr(BLANKS "\xA0", byte[-1])))
            return byte;
    return end;
}

static int take_entry(void *context, const char *section, const char *name, const char *value) {
    (void)section;
    Reader *reader = context;
    char name_copy[INI_MAX_LINE], value_copy[INI_MAX_LINE];
    (void)snprintf(name_copy, sizeof name_copy, "%s", name);
    (void)snprintf(value_copy, sizeof value_copy, "%s", value);
    for (char *byte = name_copy; *byte; byte++)
        *byte = (char)(*byte & 0x80 ? *byte : tolower(*byte));
    IniEntry entry = reader->entry;
    entry.name = name_copy;
    entry.value = unquote(value_copy);
    entry.value_start = strpbrk(entry.start, "=:") + 1;
    entry.value_start += strspn(entry.value_start, BLANKS);
    reader->handler(reader->context, &entry);
    return true;
}

static void enter_section(Reader *reader, const char *name) {
    int count = 0;
    while (reader->sections[count])
        count++;
    int index = ini_file_choose(&reader->entry, name, reader->sections, count, N_("there is no section '%s'"));
    reader->entry.section = index == NOT_FOUND ? NULL : reader->sections[index];
}

static void read_line(Reader *reader) {
    const IniEntry *entry = &reader->entry;
    const char *start = entry->start + strspn(entry->start, BLANKS);
    size_t size = (size_t)(content_end(start, entry->end) - start);
    if (size > MAX_LINE_BYTES) {
        ini_file_refuse(entry, "", N_("the line is too long"), NULL);
        return;
    }
    char copy[INI_MAX_LINE];
    (void)snprintf(copy, sizeof copy, "%.*s", (int)size, start);
    plain_spaces(copy);
    char *line = trim(copy);
    size = strlen(line);
    if (line[0] == '[' && line[size - 1] == ']') {
        line[size - 1] = '\0';
        enter_section(reader, trim(line + 1));
    } else if (size > 0 && entry->section && (line[0] == '[' || ini_parse_string(line, take_entry, reader) != 0)) {
        ini_file_refuse(entry, line, N_("expected 'name = value' or '[section]', but found '%s'"), NULL);
    }
}

static const char *next_line(const char *end) {
    return end + (strncmp(end, ENDINGS, 2) == 0 ? 2 : *end != '\0');
}

void ini_file_read(const char *text, const char *const *sections, IniHandler handler, void *context,
                   Mistakes *mistakes) {
    *mistakes = (Mistakes){0};
    Reader reader = {sections, handler, context, {.section = sections[0], .start = text, .mistakes = mistakes}};
    for (IniEntry *entry = &reader.entry; *entry->start; entry->start = next_line(entry->end)) {
        entry->line++;
        entry->end = entry->start + strcspn(entry->start, ENDINGS);
        read_line(&reader);
    }
}

// ---- Changing

typedef struct {
    const char *section, *name;
    const char *value_start, *value_end; // of the last line that sets the name, which is the one that counts
    const char *section_end;             // of its last entry
} Place;

static void find_place(void *context, const IniEntry *entry) {
    Place *place = context;
    if (entry->section != place->section)
        return;
    place->section_end = entry->end;
    if (strcmp(entry->name, place->name) != 0)
        return;
    place->value_start = entry->value_start;
    place->value_end = content_end(entry->start, entry->end);
    while (place->value_end > place->value_start && strchr(BLANKS, place->value_end[-1]))
        place->value_end--;
}

char *ini_file_set(const char *text, const char *const *sections, const char *name, const char *value) {
    Place place = {.section = sections[0], .name = name};
    Mistakes ignored;
    ini_file_read(text, sections, find_place, &place, &ignored);
    const char *ending = strstr(text, "\r\n") ? "\r\n" : "\n";
    char *changed;
    int size;
    if (place.value_start) {
        const char *gap = *place.value_end && strchr(";#", *place.value_end) ? " " : "";
        size = asprintf(&changed, "%.*s%s%s%s", (int)(place.value_start - text), text, value, gap, place.value_end);
    } else if (place.section_end) {
        size = asprintf(&changed, "%.*s%s%s = %s%s", (int)(place.section_end - text), text, ending, name, value,
                        place.section_end);
    } else {
        size = asprintf(&changed, "[%s]%s%s = %s%s%s", place.section, ending, name, value, ending, text);
    }
    return size < 0 ? NULL : changed;
}
