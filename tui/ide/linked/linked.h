// The linked view: what the current tab becomes at one stage of the compiler, which follows its text and its cursor.
#ifndef CEIBA_IDE_LINKED_H
#define CEIBA_IDE_LINKED_H

#include "ide/feature.h"
#include "ide/linked/counts.h"
#include "panes/listing.h"

typedef struct {
    ListingPane pane;
    CeibaStage stage;
    bool is_beside;

    CeibaListing *listing;
    Document *document;   // that it was made from, or null,
    CeibaOptions options; // and how
    BufferListener listener;
    bool is_stale;
    int64_t due;     // when it is to be made again; 0 when it is not waiting
    bool *has_rows;  // for each source line, from 1
    size_t line_end; // of `has_rows`

    size_t followed_line, followed_row; // the cursor's line and the selected row, when they last agreed
    char explanation[CEIBA_EXPLANATION_BYTES];
    Counts counts;
} Linked;

extern const Feature linked_feature;

void linked_go_to_source(Ide *ide);
bool linked_has_tab(const Ide *ide);

#endif
