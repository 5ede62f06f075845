// The commands that act on the table of errors or of symbols, whichever the panel shows.
#ifndef CEIBA_IDE_BROWSING_TABLES_H
#define CEIBA_IDE_BROWSING_TABLES_H

#include "ide/state.h"

bool tables_have_focus(const Ide *ide);
bool reports_have_focus(const Ide *ide); // a table or the tree

void tables_show_row(Ide *ide);

// Writes the rows as they are filtered and sorted, in the format that the file's name asks for.
void tables_export(Ide *ide);

// A filter ends when its table loses the focus, so that a forgotten one hides no error.
void tables_update(Ide *ide);

#endif
