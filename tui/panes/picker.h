// A dialog that offers a list, which narrows as the user types. The typed letters must come in order, in any case and
// with or without accents; the closest matches come first. It owns its items. All zeros is a closed one.
#ifndef CEIBA_PANES_PICKER_H
#define CEIBA_PANES_PICKER_H

#include "panes/field.h"
#include "panes/scroll.h"

typedef struct {
    char *label, *detail; // the detail stands at the right
    char *folded;         // what is matched
    size_t value;         // the caller's own
    size_t order;
    int penalty;
} PickerItem;

typedef struct {
    Pane pane;
    const char *title; // in English
    Field field;
    PickerItem *items; // those that match come first
    size_t count, capacity, match_count;
    size_t selected;
    Scroll scroll;
    Area list; // where it was last drawn
} Picker;

void picker_open(Picker *picker, const char *title);

// Copies the texts, which are already translated. `detail` and `keywords`, which are matched but not shown, may be
// null. Returns false when memory runs out.
bool picker_add(Picker *picker, const char *label, const char *detail, const char *keywords, size_t value);

// Null when nothing matches, and then the picker cannot be accepted.
const PickerItem *picker_selected(const Picker *picker);

#endif
