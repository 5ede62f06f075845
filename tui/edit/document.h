// A buffer and what is known about it: its file, its language, its colours and its last compilation. Cursors belong
// to the views. A document owns all its parts.
#ifndef CEIBA_EDIT_DOCUMENT_H
#define CEIBA_EDIT_DOCUMENT_H

#include "edit/findings.h"
#include "edit/highlight.h"
#include "edit/outline.h"
#include "files/stamp.h"

// Of a report that follows the text. All zeros is one that was never made.
typedef struct {
    bool was_filled, is_current;
    CeibaLocale locale;
} Freshness;

typedef struct {
    Buffer *buffer;
    char *path;                    // until it has a file, only a name to show
    bool has_file;                 // whether `path` is where it is saved
    FileStamp on_disk;             // when it was last loaded or saved
    const CeibaLanguage *language; // null for plain text
    bool has_chosen_language;      // by the user, and not by the name
    const char *indent;            // one level of it, as the text had it when it was opened
    bool has_own_indent;           // false when the text had none, and `indent` is a default
    Findings errors, symbols, optimizations;
    uint32_t passes; // that gave those optimisations
    Outline outline;
    Findings grammar;
    Freshness outline_freshness, grammar_freshness;
    uint64_t revision; // grows with each change of its text or its language
    Highlighter highlighter;
    BufferListener listener;
} Document;

// Takes the buffer, also when it returns null because the buffer is null or memory ran out.
Document *document_new(Buffer *buffer, const char *path, bool has_file, const CeibaLanguage *language);
void document_free(Document *document);

// Takes `path`, which came from malloc.
void document_set_file(Document *document, char *path, const CeibaLanguage *language);

// Forgets what was found in another language.
void document_set_language(Document *document, const CeibaLanguage *language);

// The path without its folders.
const char *document_name(const Document *document);

// Whether `path` is the document's file, under any name.
bool document_is_file(const Document *document, const char *path);

// See highlighter_styles.
const uint8_t *document_styles(Document *document, size_t line);

#endif
