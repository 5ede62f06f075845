// Gives curses and libtermkey a built-in description of a terminal that the machine does not describe.
#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <unibilium.h>

#include "ceiba.h"
#include "standalone/wrap.h"

extern const CeibaEmbeddedFile terminfo_files[];

int builtin_setupterm(const char *type, int output, int *status) REPLACES(setupterm);
int system_setupterm(const char *type, int output, int *status) ORIGINAL(setupterm);
unibi_term *builtin_unibi_from_term(const char *type) REPLACES(unibi_from_term);
unibi_term *system_unibi_from_term(const char *type) ORIGINAL(unibi_from_term);

static const CeibaEmbeddedFile *find_description(const char *type) {
    for (const CeibaEmbeddedFile *file = terminfo_files; type && file->name; file++)
        if (strcmp(file->name, type) == 0)
            return file;
    return NULL;
}

// In place of a folder, TERMINFO may hold a whole description.
static bool offer_to_curses(const CeibaEmbeddedFile *description) {
    static const char prefix[] = "hex:";
    char *value = malloc(sizeof prefix + 2 * description->size);
    if (!value)
        return false;
    char *end = stpcpy(value, prefix);
    for (size_t i = 0; i < description->size; i++)
        end += snprintf(end, sizeof "FF", "%02X", (unsigned char)description->text[i]);
    bool is_set = setenv("TERMINFO", value, true) == 0;
    free(value);
    return is_set;
}

int builtin_setupterm(const char *type, int output, int *status) {
    if (system_setupterm(type, output, status) == OK)
        return OK;
    const CeibaEmbeddedFile *description = find_description(type);
    return description && offer_to_curses(description) ? system_setupterm(type, output, status) : ERR;
}

unibi_term *builtin_unibi_from_term(const char *type) {
    unibi_term *terminal = system_unibi_from_term(type);
    const CeibaEmbeddedFile *description = terminal ? NULL : find_description(type);
    return description ? unibi_from_mem(description->text, description->size) : terminal;
}
