// Brings the current tab's errors up to date after each pause in the typing, and underlines them.
#ifndef CEIBA_IDE_LIVE_CHECKING_H
#define CEIBA_IDE_LIVE_CHECKING_H

#include "ide/state.h"

bool checking_is_on(const Ide *ide);

// Steps of a Feature.
int checking_patience(const Ide *ide);
void checking_tick(Ide *ide);
void checking_underline(Ide *ide, const Document *document, size_t line, LineMarks *marks);
void checking_forget(Ide *ide, const Document *document);

#endif
