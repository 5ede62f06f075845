// What the rules share. Each is tried on one statement, and changes the listing through the functions at the end.
#ifndef CEIBA_C3D_PEEPHOLE_RULES_H
#define CEIBA_C3D_PEEPHOLE_RULES_H

#include "c3d/peephole/peephole.h"
#include "c3d/peephole/window.h"

// Their values are the numbers that the course gives them.
typedef enum {
    RULE_COPY_BACK = 1,
    RULE_UNREACHABLE,
    RULE_ALWAYS_TRUE,
    RULE_ALWAYS_FALSE,
    RULE_GOTO_TO_GOTO,
    RULE_IF_TO_GOTO,
    RULE_IDENTITY_IN_PLACE,
    RULE_IDENTITY,
    RULE_STRENGTH,
} PeepholeRule;

typedef struct {
    Listing listing;
    Window window;
    uint32_t pass;
    bool zero_sign_shows; // whether anything that the program prints could depend on the sign of a zero
    Items removed;        // in this pass
    Rewrites rewrites;
} Peephole;

// Rule 1. Linking sets each statement's `target_write` and `source_write`.
void link_writes(Listing *listing);
void remove_copy_back(Peephole *p, Item *copy);

// Rules 2 to 6. Linking sets each label's `landing` and `route`.
void link_labels(Listing *listing);
void simplify_goto(Peephole *p, Item *jump);
void simplify_if(Peephole *p, Item *jump);

// Rules 7 to 9.
void simplify_operation(Peephole *p, Item *operation);

// Adds a row to the report, at the place of `item`.
void peephole_report(Peephole *p, PeepholeRule rule, const Item *item, const char *original, const char *optimized);
void peephole_remove(Peephole *p, Item *item);

// Each makes the change and reports it.
void peephole_drop(Peephole *p, PeepholeRule rule, Item *item);
void peephole_rewrite(Peephole *p, PeepholeRule rule, Item *item, const char *text);

#endif
