// The panes of the syntax tree and the grammar, which follow the text while they are in sight.
#ifndef CEIBA_IDE_SYNTAX_H
#define CEIBA_IDE_SYNTAX_H

#include "ide/feature.h"
#include "text/position.h"

typedef struct {
    int64_t due;           // when a stale pane is to be filled again; 0 when none is waiting
    TextPosition followed; // the cursor for which the tree's row was selected
    bool is_following;     // false when that row is to be found again
} SyntaxPanes;

extern const Feature syntax_feature;

// Points both panes at the current tab.
void syntax_show(Ide *ide);

void syntax_go_to_node(Ide *ide);

#endif
