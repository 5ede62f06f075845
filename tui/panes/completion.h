// The entries of a folder that could finish a half-typed path. A completion owns its names; all zeros is an empty one.
#ifndef CEIBA_PANES_COMPLETION_H
#define CEIBA_PANES_COMPLETION_H

#include <stdbool.h>
#include <stddef.h>

#define PARENT_FOLDER "../"

typedef struct {
    size_t folder_size; // how much of the typed path comes before the names
    char **names;       // folders first, and those end in a slash
    bool has_parent;    // whether the first is PARENT_FOLDER, offered because no name has been started
    int error_number;   // why the folder could not be read, or 0
    size_t count, capacity;
} Completion;

// Replaces the names. Hidden entries are left out unless the typed name starts with a dot.
void completion_find(Completion *completion, const char *typed);
void completion_clear(Completion *completion);

// How many bytes of whole characters start all the names after the offered parent, of which there is at least one.
size_t completion_shared_size(const Completion *completion);

// A copy of a typed path with the home folder for a leading "~/", which the caller frees. Null when memory runs out.
char *path_expand_home(const char *typed);

// Shortens a typed path that ends in "name/../", if that leads to the same folder.
void path_drop_parent(char *typed);

bool path_is_folder(const char *typed);

#endif
