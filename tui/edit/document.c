#include "edit/document.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { LINES_SEARCHED_FOR_INDENT = 1000 };

// Null when the text does not tell.
static const char *guess_indent(const Buffer *buffer) {
    for (size_t line = 0; line < LINES_SEARCHED_FOR_INDENT; line++) {
        size_t size;
        const char *text = buffer_line(buffer, line, &size);
        if (size > 1 && text[0] == '\t')
            return "\t";
        if (size > 2 && text[0] == ' ' && text[1] == ' ')
            return text[2] == ' ' ? "    " : "  ";
    }
    return NULL;
}

static void follow_change(void *context, const TextChange *change) {
    Document *document = context;
    document->revision++;
    highlighter_forget_from(&document->highlighter, change->start.line);
    findings_follow(&document->errors, change);
    findings_follow(&document->symbols, change);
    findings_follow(&document->optimizations, change);
    findings_follow(&document->grammar, change);
    document->outline_freshness.is_current = document->grammar_freshness.is_current = false;
}

Document *document_new(Buffer *buffer, const char *path, bool has_file, const CeibaLanguage *language) {
    if (!buffer)
        return NULL;
    Document *document = calloc(1, sizeof *document);
    char *own_path = strdup(path);
    if (!document || !own_path) {
        free(document);
        free(own_path);
        buffer_free(buffer);
        return NULL;
    }
    document->buffer = buffer;
    document->path = own_path;
    document->has_file = has_file;
    document->language = language;
    const char *indent = guess_indent(buffer);
    document->has_own_indent = indent != NULL;
    document->indent = indent ? indent : "    ";
    document->listener = (BufferListener){.changed = follow_change, .context = document};
    buffer_add_listener(buffer, &document->listener);
    return document;
}

static void clear_reports(Document *document) {
    findings_clear(&document->errors);
    findings_clear(&document->symbols);
    findings_clear(&document->optimizations);
    findings_clear(&document->grammar);
    outline_clear(&document->outline);
    document->outline_freshness = document->grammar_freshness = (Freshness){0};
}

void document_free(Document *document) {
    if (!document)
        return;
    clear_reports(document);
    highlighter_free(&document->highlighter);
    buffer_free(document->buffer);
    free(document->path);
    free(document);
}

void document_set_file(Document *document, char *path, const CeibaLanguage *language) {
    free(document->path);
    document->path = path;
    document->has_file = true;
    document_set_language(document, language);
}

void document_set_language(Document *document, const CeibaLanguage *language) {
    if (language != document->language)
        clear_reports(document);
    document->language = language;
    document->revision++;
    highlighter_forget_from(&document->highlighter, 0);
}

const char *document_name(const Document *document) {
    const char *slash = strrchr(document->path, '/');
    return slash ? slash + 1 : document->path;
}

bool document_is_file(const Document *document, const char *path) {
    if (!document->has_file)
        return false;
    struct stat own, other;
    if (stat(document->path, &own) != 0 || stat(path, &other) != 0)
        return strcmp(document->path, path) == 0;
    return own.st_dev == other.st_dev && own.st_ino == other.st_ino;
}

const uint8_t *document_styles(Document *document, size_t line) {
    return highlighter_styles(&document->highlighter, document->language, document->buffer, line);
}
