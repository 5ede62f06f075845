#include "base/names.h"

#include <string.h>

enum { LONGEST_COMPARED_NAME = 48 };

static uint32_t hash_bytes(const char *text, size_t size) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ (unsigned char)text[i]) * 16777619U;
    return hash ^ hash >> 15;
}

// The hash is here too, so that a search reads no name but the one that it finds.
typedef struct NameSlot {
    const Name *name;
    uint32_t hash;
} NameSlot;

static NameSlot *find_slot(const Names *names, uint32_t hash, const char *text, size_t size) {
    uint32_t mask = names->capacity - 1;
    for (uint32_t index = hash & mask;; index = (index + 1) & mask) {
        NameSlot *slot = &names->slots[index];
        if (!slot->name ||
            (slot->hash == hash && slot->name->size == size && memcmp(slot->name->text, text, size) == 0))
            return slot;
    }
}

static void grow(Names *names) {
    Names old = *names;
    names->capacity = old.capacity ? old.capacity * 2 : 256;
    names->slots = arena_array(names->arena, NameSlot, names->capacity);
    uint32_t mask = names->capacity - 1;
    for (uint32_t i = 0; i < old.capacity; i++) {
        if (!old.slots[i].name)
            continue;
        uint32_t index = old.slots[i].hash & mask;
        while (names->slots[index].name)
            index = (index + 1) & mask;
        names->slots[index] = old.slots[i];
    }
}

const Name *names_intern(Names *names, const char *text, size_t size) {
    if (size == 0)
        text = "";
    if (names->count >= names->capacity - names->capacity / 4)
        grow(names);
    uint32_t hash = hash_bytes(text, size);
    NameSlot *slot = find_slot(names, hash, text, size);
    if (!slot->name) {
        Name *name = arena_allocate(names->arena, sizeof(Name) + size + 1);
        *name = (Name){names->count++, hash, (uint32_t)size};
        memcpy(name->text, text, size);
        *slot = (NameSlot){name, hash};
    }
    return slot->name;
}

const Name *names_of(Names *names, const char *text) {
    return names_intern(names, text, strlen(text));
}

const Name *names_find(const Names *names, const char *text, size_t size) {
    return names->count ? find_slot(names, hash_bytes(text, size), text, size)->name : NULL;
}

static int fold_case(char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

static uint32_t smaller(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

// Insertions, deletions, changes and swaps of neighbours cost 1 each. Case is free.
static uint32_t edit_distance(const char *a, size_t a_size, const char *b, size_t b_size) {
    uint32_t cost[LONGEST_COMPARED_NAME + 1][LONGEST_COMPARED_NAME + 1];
    for (size_t i = 0; i <= a_size; i++) {
        for (size_t j = 0; j <= b_size; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = (uint32_t)(i + j);
                continue;
            }
            uint32_t best = cost[i - 1][j - 1] + (fold_case(a[i - 1]) != fold_case(b[j - 1]));
            best = smaller(best, smaller(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = smaller(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a_size][b_size];
}

void near_name_consider(NearName *near, const char *candidate) {
    size_t size = strnlen(near->word, LONGEST_COMPARED_NAME + 1);
    size_t candidate_size = strnlen(candidate, LONGEST_COMPARED_NAME + 1);
    uint32_t allowed = smaller((uint32_t)size / 3, 2);
    if (size > LONGEST_COMPARED_NAME || candidate_size > LONGEST_COMPARED_NAME || size > candidate_size + allowed ||
        candidate_size > size + allowed || strcmp(near->word, candidate) == 0)
        return;
    uint32_t distance = edit_distance(near->word, size, candidate, candidate_size);
    if (distance <= allowed && (!near->best || distance < near->distance)) {
        near->best = candidate;
        near->distance = distance;
    }
}
