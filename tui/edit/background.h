// A check of a text on a thread of its own, so that no key waits for the compiler. It works on a copy.
#ifndef CEIBA_EDIT_BACKGROUND_H
#define CEIBA_EDIT_BACKGROUND_H

#include "edit/document.h"

typedef struct BackgroundCheck BackgroundCheck;

// Null when memory or threads run out.
BackgroundCheck *background_start(const Document *document, CeibaLocale locale);

bool background_is_done(const BackgroundCheck *check);

// Of a check that is done. Null when memory ran out.
const CeibaCompilation *background_result(const BackgroundCheck *check);

// Never waits: a check that is not done frees itself when it is. Takes null too.
void background_release(BackgroundCheck *check);

#endif
