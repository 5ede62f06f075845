// What the names in a file mean, for an editor: where each is declared and used, and which could be written at a place.
// The file may have mistakes. A CeibaNames owns all that it gives. Include ceiba.h, not this.
#ifndef CEIBA_NAMES_H
#define CEIBA_NAMES_H

// Both count from 1, the column in characters.
typedef struct {
    uint32_t line, column;
} CeibaSpot;

// One appearance of a name.
typedef struct {
    CeibaSpot start;
    uint32_t length; // in characters
} CeibaMention;

typedef struct {
    const char *name;
    const char *kind;               // in English, for ceiba_translate: "variable", "label"...
    const char *detail;             // its type, its heading or its fields
    const CeibaMention *definition; // null for what the language provides
    const CeibaMention *mentions;   // in source order, the definition among them
    size_t mention_count;
} CeibaMeaning;

typedef struct {
    const char *name, *kind, *detail; // as in a CeibaMeaning
} CeibaCandidate;

typedef struct {
    const CeibaCandidate *items; // the nearest scope first
    size_t count;
    uint32_t typed;     // how many characters before the place a candidate replaces
    bool is_whole_word; // they already spell a name or a keyword
} CeibaCompletions;

typedef enum {
    CEIBA_RENAME_SAFE,
    CEIBA_RENAME_NOT_A_NAME,
    CEIBA_RENAME_CLASHES, // some name would come to mean something else
    CEIBA_RENAME_NO_MEMORY,
} CeibaRenaming;

typedef struct CeibaNames CeibaNames;

// Three-address C has no names here. Each of these gives null or false when memory runs out.
CeibaNames *ceiba_names_new(const CeibaLanguage *language, const char *bytes, size_t size);
void ceiba_names_free(CeibaNames *names);

// Of the name that holds the place or ends at it. Its `name` is null when there is none, or it is not declared.
bool ceiba_names_meaning(CeibaNames *names, CeibaSpot spot, CeibaMeaning *meaning);

// What starts, in any case, with the word that ends at the place. There is nothing in a comment or a literal.
bool ceiba_names_complete(CeibaNames *names, CeibaSpot spot, CeibaCompletions *completions);

// Checks the file again with every mention of the name at the place replaced.
CeibaRenaming ceiba_names_try_rename(CeibaNames *names, CeibaSpot spot, const char *new_name);

#endif
