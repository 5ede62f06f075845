#include "ide/safety/session.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "common/array.h"

enum { FORMAT_VERSION = 1, ESCAPE_SIZE = 4 };

static const char signature[] = "ceiba-recovery";

// These names are part of the format, unlike those that the status line shows.
static const char *const encodings[] = {
    [CEIBA_UTF8] = "UTF-8",
    [CEIBA_UTF8_BOM] = "UTF-8-BOM",
    [CEIBA_UTF16_LE] = "UTF-16LE",
    [CEIBA_UTF16_BE] = "UTF-16BE",
    [CEIBA_WINDOWS_1252] = "Windows-1252",
    [CEIBA_UTF16_LE_UNMARKED] = "UTF-16LE-unmarked",
    [CEIBA_UTF16_BE_UNMARKED] = "UTF-16BE-unmarked",
};

// ---- Writing

// A path need not be UTF-8, and the file must be.
static void write_line(FILE *file, const char *prefix, const char *text, size_t size, bool is_path) {
    (void)fputs(prefix, file);
    size_t written = 0;
    for (size_t at = 0; at < size; at++) {
        unsigned char byte = (unsigned char)text[at];
        bool is_last = at + 1 == size;
        if ((byte < ' ' && byte != '\t') || (is_path && byte > '~') || (is_last && isblank(byte)) ||
            (byte == '\\' && !is_last && text[at + 1] == 'x')) {
            (void)fwrite(text + written, 1, at - written, file);
            (void)fprintf(file, "\\x%02x", byte);
            written = at + 1;
        }
    }
    (void)fwrite(text + written, 1, size - written, file);
    (void)fputc('\n', file);
}

void session_write_start(FILE *file) {
    (void)fprintf(file, "%s %d\n", signature, FORMAT_VERSION);
}

void session_write_tab(FILE *file, const SessionTab *tab) {
    write_line(file, tab->has_file ? "file " : "untitled ", tab->path, strlen(tab->path), true);
    if (tab->is_current)
        (void)fputs("current\n", file);
    (void)fprintf(file, "cursor %zu %zu\ntop %zu\n", tab->cursor.line, tab->cursor.byte, tab->top_line);
    if (tab->language)
        (void)fprintf(file, "language %s\n", ceiba_language_name(tab->language));
    (void)fprintf(file, "encoding %s\ndisk %llu %llu %llu\n", encodings[tab->encoding], tab->on_disk.size,
                  tab->on_disk.seconds, tab->on_disk.nanoseconds);
    for (size_t at = 0; tab->text && at <= tab->size;) {
        const char *end = memchr(tab->text + at, '\n', tab->size - at);
        size_t size = end ? (size_t)(end - tab->text) - at : tab->size - at;
        write_line(file, "|", tab->text + at, size, false);
        at += size + 1;
    }
}

void session_write_end(FILE *file) {
    (void)fputs("end\n", file);
}

// ---- Reading

// In place. Returns the new size.
static size_t unescape(char *text) {
    // Blanks that belong at the end of a line are escaped, so these were added by hand.
    for (size_t size = strlen(text); size > 0 && isblank((unsigned char)text[size - 1]); size--)
        text[size - 1] = '\0';
    char *to = text;
    for (const char *from = text; *from;) {
        if (from[0] == '\\' && from[1] == 'x' && isxdigit((unsigned char)from[2]) && isxdigit((unsigned char)from[3])) {
            *to++ = (char)strtol((char[]){from[2], from[3], '\0'}, NULL, 16);
            from += ESCAPE_SIZE;
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
    return (size_t)(to - text);
}

static unsigned long long take_number(char **rest) {
    return strtoull(*rest, rest, 10);
}

// Ends the first word of the line, and returns what follows it.
static char *split_word(char *line) {
    char *rest = line + strcspn(line, " \t");
    if (*rest)
        *rest++ = '\0';
    return rest;
}

static bool add_tab(Session *session, char *path, bool has_file) {
    SessionTab *tabs = grow_array(session->tabs, &session->capacity, session->count + 1, sizeof *tabs);
    if (!tabs)
        return false;
    session->tabs = tabs;
    unescape(path);
    tabs[session->count] = (SessionTab){.path = strdup(path), .has_file = has_file && *path};
    return tabs[session->count++].path != NULL;
}

static bool add_line(SessionTab *tab, char *line) {
    size_t size = unescape(line);
    char *text = grow_array(tab->text, &tab->capacity, tab->size + size + 1, 1);
    if (!text)
        return false;
    if (tab->text)
        text[tab->size++] = '\n';
    memcpy(text + tab->size, line, size);
    tab->text = text;
    tab->size += size;
    return true;
}

static void read_property(SessionTab *tab, const char *word, char *rest) {
    if (strcmp(word, "current") == 0) {
        tab->is_current = true;
    } else if (strcmp(word, "cursor") == 0) {
        tab->cursor.line = take_number(&rest);
        tab->cursor.byte = take_number(&rest);
    } else if (strcmp(word, "top") == 0) {
        tab->top_line = take_number(&rest);
    } else if (strcmp(word, "language") == 0) {
        split_word(rest);
        tab->language = ceiba_language_named(rest);
    } else if (strcmp(word, "encoding") == 0) {
        split_word(rest);
        for (size_t i = 0; i < COUNT_OF(encodings); i++)
            if (strcmp(rest, encodings[i]) == 0)
                tab->encoding = (CeibaEncoding)i;
    } else if (strcmp(word, "disk") == 0) {
        tab->on_disk.size = take_number(&rest);
        tab->on_disk.seconds = take_number(&rest);
        tab->on_disk.nanoseconds = take_number(&rest);
    }
}

static SessionResult read_lines(Session *session, char *text) {
    char *others;
    char *line = strtok_r(text, "\r\n", &others);
    char *version = line ? split_word(line) : NULL;
    if (!line || strcmp(line, signature) != 0)
        return SESSION_DAMAGED;
    if (take_number(&version) > FORMAT_VERSION)
        return SESSION_TOO_NEW;
    bool has_ended = false;
    while ((line = strtok_r(NULL, "\r\n", &others))) {
        SessionTab *tab = session->count > 0 ? &session->tabs[session->count - 1] : NULL;
        if (line[0] == '|') {
            if (!tab)
                return SESSION_DAMAGED;
            if (!add_line(tab, line + 1))
                return SESSION_NO_MEMORY;
            continue;
        }
        char *rest = split_word(line);
        if (strcmp(line, "file") == 0 || strcmp(line, "untitled") == 0) {
            has_ended = false;
            if (!add_tab(session, rest, strcmp(line, "file") == 0))
                return SESSION_NO_MEMORY;
        } else if (strcmp(line, "end") == 0) {
            has_ended = true;
        } else if (tab) {
            read_property(tab, line, rest);
        }
    }
    return has_ended ? SESSION_WHOLE : SESSION_DAMAGED;
}

SessionResult session_read(Session *session, const char *bytes, size_t size) {
    *session = (Session){0};
    // Someone may have looked at it in an editor that saves in another encoding.
    char *text = ceiba_decode(ceiba_detect_encoding(bytes, size), bytes, size, &size);
    SessionResult result = text ? read_lines(session, text) : SESSION_NO_MEMORY;
    free(text);
    return result;
}

void session_free(Session *session) {
    for (size_t i = 0; i < session->count; i++) {
        free(session->tabs[i].path);
        free(session->tabs[i].text);
    }
    free(session->tabs);
    *session = (Session){0};
}
