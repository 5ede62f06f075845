// The statements of all the functions in one list that the rules edit, and the text that it then stands for.
#ifndef CEIBA_C3D_PEEPHOLE_LISTING_H
#define CEIBA_C3D_PEEPHOLE_LISTING_H

#include "base/builder.h"
#include "c3d/code.h"
#include "c3d/peephole/facts.h"

typedef enum { ROUTE_UNKNOWN, ROUTE_BEING_FOLLOWED, ROUTE_ENDS, ROUTE_CYCLES } Route;

typedef struct Item Item;
struct Item {
    C3dStatement code;
    const char *text; // null until it is rewritten
    uint32_t line;    // in the input
    bool is_removed;
    Item *previous, *next; // in its function, without the removed
    uint64_t wake;         // see window.h

    Facts left_facts, right_facts;

    // For a statement that assigns: the last to assign its target, and the variable that it copies, since the last
    // label or call. They may have been removed.
    Item *target_write, *source_write;

    Item *label;      // that a jump goes to
    Item *next_label; // the first after it
    Item *landing;    // of a label: the first statement after it that is not a label
    Route route;      // of a label: where the gotos that start at its landing lead
};

typedef struct {
    Arena *arena;
    const C3dProgram *program;
    Item *items; // in source order
    uint32_t count;
} Listing;

Listing listing_new(Arena *arena, const C3dProgram *program);

// In C99, a label needs a statement after it.
bool listing_can_remove(const Item *item);
void listing_remove(Item *item);

// The whole lines that go with a statement when it is alone on them. Otherwise, the statement's own span.
Span listing_removed_span(const Listing *listing, const Item *item);

const char *listing_source(const Listing *listing, Span span);
const char *listing_text(const Listing *listing, const Item *item);
void listing_write(const Listing *listing, Builder *output);

#endif
