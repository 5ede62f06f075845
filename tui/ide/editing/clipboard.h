// Copy, cut and paste. The clipboard owns its text, which is also offered to the clipboard of the user's own machine.
#ifndef CEIBA_IDE_CLIPBOARD_H
#define CEIBA_IDE_CLIPBOARD_H

#include "ide/feature.h"

typedef struct {
    char *text; // with LF endings; null until something is copied
    size_t size;
    bool is_line; // it was copied with nothing selected, so it is pasted above the cursor's line
} Clipboard;

// With nothing selected, these two take the cursor's line.
void clipboard_copy(Ide *ide);
void clipboard_cut(Ide *ide);

void clipboard_paste(Ide *ide);

#endif
