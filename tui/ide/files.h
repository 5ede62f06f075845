// The commands that open, save and close files. None loses text, or replaces another file, without asking.
#ifndef CEIBA_IDE_FILES_H
#define CEIBA_IDE_FILES_H

#include "ide/state.h"

void files_new(Ide *ide);
void files_open(Ide *ide);
void files_save(Ide *ide);
void files_save_as(Ide *ide);
void files_reload(Ide *ide);
void files_close(Ide *ide);
void files_quit(Ide *ide);

// Whether it is the empty tab that stands in when no file is open.
bool files_is_placeholder(const Tab *tab);

// Goes to its tab if it has one. Returns false, and says why, when it cannot be opened.
bool files_open_path(Ide *ide, const char *path);

// As ide_add_tab, but the new tab takes the place of `replaced`, or if that is null, of a lone empty one.
bool files_show(Ide *ide, Document *document, Tab *replaced);

// Opens FILE, FILE:LINE or FILE:LINE:COLUMN.
void files_open_argument(Ide *ide, const char *argument);

// Saves the current tab, asking what it must, and takes the step only if that succeeds.
void files_save_then(Ide *ide, Step then);

#endif
