// The commands on the name at the cursor. Each reads the text afresh, so none can act on a stale answer.
#ifndef CEIBA_IDE_LIVE_NAMING_H
#define CEIBA_IDE_LIVE_NAMING_H

#include "ide/state.h"

// Says so when the current tab has none.
bool naming_has_language(Ide *ide);

void naming_describe(Ide *ide);
void naming_go_to_definition(Ide *ide);
void naming_list_uses(Ide *ide);
void naming_rename(Ide *ide);
void naming_complete(Ide *ide);

// For Tab, which indents when there is nothing to complete.
bool naming_is_after_word(const Ide *ide);
void naming_complete_or_indent(Ide *ide);

#endif
