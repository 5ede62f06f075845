#include "text/transcript.h"

#include <string.h>

#include "common/array.h"
#include "text/unicode.h"

static TranscriptLine *slot(const Transcript *transcript, size_t number) {
    return &transcript->ring[number % TRANSCRIPT_LINES];
}

const TranscriptLine *transcript_line(const Transcript *transcript, size_t number) {
    return slot(transcript, number);
}

static bool has_ending(const TranscriptLine *line) {
    return line->size > 0 && line->text[line->size - 1] == '\n';
}

size_t transcript_shown_size(const TranscriptLine *line) {
    if (!has_ending(line))
        return line->size;
    return line->size - (line->size > 1 && line->text[line->size - 2] == '\r' ? 2 : 1);
}

const TranscriptLine *transcript_open_line(const Transcript *transcript) {
    const TranscriptLine *last = transcript->end > transcript->first ? slot(transcript, transcript->end - 1) : NULL;
    return last && !has_ending(last) ? last : NULL;
}

static void drop_oldest(Transcript *transcript) {
    TranscriptLine *oldest = slot(transcript, transcript->first++);
    transcript->bytes -= oldest->size;
    free(oldest->text);
}

void transcript_clear(Transcript *transcript) {
    while (transcript->first < transcript->end)
        drop_oldest(transcript);
    free(transcript->ring);
    *transcript = (Transcript){0};
}

static bool continues_character(char byte) {
    return (byte & 0xC0) == 0x80;
}

// A full line still takes its ending, and the rest of its last character.
static bool has_room_for(const TranscriptLine *line, char next) {
    return line->size < TRANSCRIPT_LINE_BYTES || next == '\n' ||
           (continues_character(next) && line->size < TRANSCRIPT_LINE_BYTES + UTF8_MAX_BYTES);
}

static TranscriptLine *line_for(Transcript *transcript, uint8_t style, char next) {
    const TranscriptLine *open = transcript_open_line(transcript);
    if (!open || !has_room_for(open, next)) {
        if (transcript->end - transcript->first == TRANSCRIPT_LINES)
            drop_oldest(transcript);
        *slot(transcript, transcript->end++) = (TranscriptLine){.style = style};
    }
    return slot(transcript, transcript->end - 1);
}

static size_t piece_size(const TranscriptLine *line, const char *bytes, size_t size) {
    size_t room = line->size < TRANSCRIPT_LINE_BYTES ? TRANSCRIPT_LINE_BYTES - line->size : 1;
    size_t limit = size < room ? size : room;
    const char *ending = memchr(bytes, '\n', limit);
    return ending ? (size_t)(ending - bytes) + 1 : limit;
}

bool transcript_write(Transcript *transcript, uint8_t style, const char *bytes, size_t size) {
    if (!transcript->ring)
        transcript->ring = calloc(TRANSCRIPT_LINES, sizeof *transcript->ring);
    if (!transcript->ring)
        return false;
    for (size_t at = 0; at < size;) {
        TranscriptLine *line = line_for(transcript, style, bytes[at]);
        size_t piece = piece_size(line, bytes + at, size - at);
        char *text = grow_array(line->text, &line->capacity, line->size + piece, 1);
        if (!text) {
            if (line->size == 0)
                transcript->end--;
            return false;
        }
        memcpy(text + line->size, bytes + at, piece);
        line->text = text;
        line->size += piece;
        at += piece;
        for (transcript->bytes += piece; transcript->bytes > TRANSCRIPT_BYTES;)
            drop_oldest(transcript);
    }
    return true;
}

char *transcript_copy(const Transcript *transcript) {
    char *copy = malloc(transcript->bytes + 1), *end = copy;
    for (size_t number = transcript->first; copy && number < transcript->end; number++)
        end = mempcpy(end, slot(transcript, number)->text, slot(transcript, number)->size);
    return copy;
}
