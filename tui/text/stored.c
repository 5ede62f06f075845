#include "text/stored.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    char stored;
} endings[LINE_ENDING_COUNT] = {
    [LINE_ENDING_LF] = {"LF", '\n'},
    [LINE_ENDING_CRLF] = {"CRLF", STORED_CRLF},
    [LINE_ENDING_CR] = {"CR", '\r'},
};

static const char replacement_character[] = "\xEF\xBF\xBD";

const char *line_ending_name(LineEnding ending) {
    return endings[ending].name;
}

// How many bytes at the start are stored as they are.
static size_t unchanged_run(const char *text, size_t size) {
    size_t run = 0;
    while (run < size) {
        if ((signed char)text[run] > '\r') {
            run++;
            continue;
        }
        int32_t character;
        size_t bytes = unicode_decode(text + run, size - run, &character);
        if (character == UNICODE_INVALID || character == '\n' || character == '\r')
            break;
        run += bytes;
    }
    return run;
}

static LineEnding ending_at(const char *text, size_t size) {
    if (text[0] == '\n')
        return LINE_ENDING_LF;
    return size > 1 && text[1] == '\n' ? LINE_ENDING_CRLF : LINE_ENDING_CR;
}

static void append(StoredMeasure *measure, char *stored, const char *bytes, size_t size) {
    if (stored)
        memcpy(stored + measure->size, bytes, size);
    measure->size += size;
}

StoredMeasure stored_import(const char *text, size_t size, const LineEnding *ending, char *stored) {
    StoredMeasure measure = {0};
    for (size_t at = 0; at < size;) {
        size_t run = unchanged_run(text + at, size - at);
        if (run > 0) {
            append(&measure, stored, text + at, run);
            at += run;
        } else if (text[at] == '\n' || text[at] == '\r') {
            LineEnding found = ending_at(text + at, size - at);
            append(&measure, stored, &endings[ending ? *ending : found].stored, 1);
            measure.endings[found]++;
            measure.line_breaks++;
            at += found == LINE_ENDING_CRLF ? 2 : 1;
        } else {
            append(&measure, stored, replacement_character, sizeof replacement_character - 1);
            at++;
        }
    }
    return measure;
}

char *stored_export(char *stored, size_t *size) {
    size_t read = *size;
    size_t write = read;
    for (const char *at = stored; (at = memchr(at, STORED_CRLF, (size_t)(stored + read - at))); at++)
        write++;
    char *text = realloc(stored, write + 1);
    if (!text) {
        free(stored);
        return NULL;
    }
    *size = write;
    text[write] = '\0';
    while (write > read) {
        char byte = text[--read];
        if (byte == STORED_CRLF) {
            text[--write] = '\n';
            byte = '\r';
        }
        text[--write] = byte;
    }
    return text;
}
