// Interned text: equal bytes give the same Name, so names compare by pointer. The table's arena owns them.
#ifndef CEIBA_BASE_NAMES_H
#define CEIBA_BASE_NAMES_H

#include <stdint.h>

#include "base/arena.h"

typedef struct {
    uint32_t id; // counts from 0, for tables indexed by name
    uint32_t hash;
    uint32_t size;
    char text[]; // zero-terminated; a string literal may hold more zeros
} Name;

// Set `arena` and leave the rest zero.
typedef struct {
    Arena *arena;
    struct NameSlot *slots;
    uint32_t count, capacity;
} Names;

const Name *names_intern(Names *names, const char *text, size_t size);
const Name *names_of(Names *names, const char *text);

// Null when the text is not interned.
const Name *names_find(const Names *names, const char *text, size_t size);

// Keeps the candidate that a misspelt word most likely meant. Set `word` and leave the rest zero.
typedef struct {
    const char *word;
    const char *best; // null while nothing is near
    uint32_t distance;
} NearName;

void near_name_consider(NearName *near, const char *candidate);

#endif
