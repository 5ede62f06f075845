// The commands of the Search menu, which work through the searcher.
#ifndef CEIBA_IDE_SEARCHING_H
#define CEIBA_IDE_SEARCHING_H

#include "ide/feature.h"

// With the bar already open, this one goes to the next match.
void searching_find(Ide *ide);
void searching_replace(Ide *ide);
void searching_next(Ide *ide);
void searching_previous(Ide *ide);

void searching_toggle_case(Ide *ide);
void searching_toggle_whole_word(Ide *ide);
void searching_toggle_regex(Ide *ide);
bool searching_has_case(const Ide *ide);
bool searching_has_whole_word(const Ide *ide);
bool searching_has_regex(const Ide *ide);

#endif
