// Looks messages up in the gettext catalogue that is built into the binary. The C library's gettext is of no use here:
// it needs a file on disk and an installed locale, and its choice of language is global.
#include <string.h>

#include "ceiba.h"

extern const CeibaEmbeddedFile catalogue_files[];

// Where the header of a .mo file keeps its counts and tables. A table row is a length and an offset.
enum { MESSAGE_COUNT = 8, ORIGINALS = 12, TRANSLATIONS = 16, ROW_SIZE = 8, ROW_OFFSET = 4 };

static uint32_t word_at(const char *catalogue, size_t offset) {
    uint32_t word;
    memcpy(&word, catalogue + offset, sizeof word);
    return word;
}

static const char *message_at(const char *catalogue, size_t table, size_t row) {
    return catalogue + word_at(catalogue, word_at(catalogue, table) + row * ROW_SIZE + ROW_OFFSET);
}

const char *ceiba_translate(CeibaLocale locale, const char *english) {
    // The empty message is the catalogue's own header.
    if (locale == CEIBA_ENGLISH || !*english)
        return english;
    const char *catalogue = catalogue_files[0].text;
    size_t low = 0;
    size_t high = word_at(catalogue, MESSAGE_COUNT);
    while (low < high) {
        size_t middle = (low + high) / 2;
        int order = strcmp(english, message_at(catalogue, ORIGINALS, middle));
        if (order == 0)
            return message_at(catalogue, TRANSLATIONS, middle);
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return english;
}
