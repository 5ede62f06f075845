// The pane that shows what a source has become, each row beside the number of its source line. It borrows the rows.
#ifndef CEIBA_PANES_LISTING_H
#define CEIBA_PANES_LISTING_H

#include "panes/scroll.h"

enum { LISTING_TITLE_SIZE = 128 };

typedef struct {
    Pane pane;
    const CeibaListingLine *rows;
    size_t count;
    const CeibaLanguage *language; // for syntax colours, or null
    char title[LISTING_TITLE_SIZE];
    const char *when_empty; // in English
    size_t selected;
    uint32_t source_line; // whose rows stand out, from 1
    bool has_jumped;      // the selected row is to be shown near the top, with those that follow it
    Scroll scroll;
    size_t left_cell;
} ListingPane;

// Keeps the window and the selection where they were, as far as the new rows reach.
void listing_pane_show(ListingPane *listing, const CeibaListingLine *rows, size_t count, const CeibaLanguage *language);

// Selects the first row of a source line or, if it has none, of the nearest line after it that has one.
void listing_pane_follow(ListingPane *listing, uint32_t source_line);

// The colour of a source line, from 1, and of its rows.
Role listing_link_role(size_t source_line);

#endif
