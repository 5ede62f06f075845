// The bar under an editor that finds as the user types, and replaces. The match in hand is the view's selection. A
// searcher owns its pattern, and keeps its texts and options from one opening to the next. All zeros is a new one.
#ifndef CEIBA_PANES_SEARCHER_H
#define CEIBA_PANES_SEARCHER_H

#include "panes/editor.h"
#include "panes/field.h"

// In the order in which Tab goes through them.
typedef enum {
    SEARCHER_SOUGHT,
    SEARCHER_REPLACEMENT,
    SEARCHER_ALL,
    SEARCHER_CASE,
    SEARCHER_WHOLE_WORD,
    SEARCHER_REGEX,
    SEARCHER_CONTROL_COUNT,
} SearcherControl;

typedef enum { FOUND_UNASKED, FOUND_MATCH, FOUND_NOTHING, FOUND_BAD_PATTERN, FOUND_TOO_SLOW } Found;

typedef struct {
    Pane pane;
    Editor *editor;
    Field sought, replacement;
    unsigned options; // of PatternOption
    bool replaces;
    SearcherControl control;
    bool is_suggestion; // typing replaces the field's text
    Strip places[SEARCHER_CONTROL_COUNT];

    Pattern *pattern; // null when the text is empty or wrong
    size_t mistake;
    TextPosition origin; // where typing searches from
    Found found;
    size_t number, total; // of the match and of all; 0 when counting took too long
    size_t replaced;      // by "All", which is what the searcher replies `has_chosen` for
} Searcher;

// Offers the selection as the text to find, or else the last one.
void searcher_open(Searcher *searcher, Editor *editor, bool replaces);
void searcher_release(Searcher *searcher);

void searcher_toggle(Searcher *searcher, PatternOption option);

// Selects the next match, or the previous one. The bar need not be open.
void searcher_step(Searcher *searcher, View *view, bool goes_back);

// In panes/searcher_bar.c.
int searcher_bar_rows(const Searcher *searcher);
void searcher_bar_draw(Pane *pane, const Canvas *canvas);

// The option that a control switches, or 0.
PatternOption searcher_option(SearcherControl control);

#endif
