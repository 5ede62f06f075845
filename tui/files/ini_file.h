// Reads and changes the INI files that users edit by hand. Every mistake is found, and costs only its own line.
#ifndef CEIBA_FILES_INI_FILE_H
#define CEIBA_FILES_INI_FILE_H

#include "files/failure.h"

enum { INI_FILE_MAX_BYTES = 1 << 20, MISTAKE_WORD_SIZE = 200 };

// The first mistake of a file, and how many it has.
typedef struct {
    int count;
    int line, column;
    const char *format; // in English; it takes the word, and then the hint
    char word[MISTAKE_WORD_SIZE];
    char hint[MISTAKE_WORD_SIZE];
} Mistakes;

// A "name = value" line. It lasts until its handler returns.
typedef struct {
    const char *section, *name; // in lower case
    const char *value;          // without its quotes and its comment
    int line;
    const char *start, *value_start, *end; // in the file's text; the end is before the line ending
    Mistakes *mistakes;
} IniEntry;

typedef void (*IniHandler)(void *context, const IniEntry *entry);

// Returns the file as UTF-8, which the caller frees, or null. `encoding` may be null.
char *ini_file_load(const char *path, CeibaEncoding *encoding, FileFailure *failure);

// Hands over the entries of `sections`, which end with null. Entries before any heading belong to the first.
void ini_file_read(const char *text, const char *const *sections, IniHandler handler, void *context,
                   Mistakes *mistakes);

// Notes a mistake in `word`, which is the entry's name or a part of its value.
void ini_file_refuse(const IniEntry *entry, const char *word, const char *format, const char *hint);

// The index of `word` among `names`, in any case. Otherwise it notes the mistake, with the near name, and returns -1.
int ini_file_choose(const IniEntry *entry, const char *word, const char *const *names, int count, const char *format);

// Notes a mistake unless the entry's value is a format version that this release reads.
void ini_file_check_version(const IniEntry *entry, int newest);

// The text with one value of the first section changed or added, and all else kept. The caller frees it; null when
// memory runs out.
char *ini_file_set(const char *text, const char *const *sections, const char *name, const char *value);

#endif
