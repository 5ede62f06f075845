// What the checker tells while the user types: errors after each pause, and what the names mean.
#ifndef CEIBA_IDE_LIVE_H
#define CEIBA_IDE_LIVE_H

#include "edit/background.h"
#include "ide/feature.h"

// One state of one document.
typedef struct {
    const Document *document;
    uint64_t revision;
} Version;

// Where the cursor was before a jump. It follows edits.
typedef struct {
    Document *document;
    TextPosition place;
    BufferListener listener;
} Origin;

enum { MOST_ORIGINS = 32 };

typedef struct {
    Version awaited; // what is to be checked when the pause ends
    int64_t due;     // 0 when nothing is
    BackgroundCheck *check;
    Version checked;
    CeibaLocale checked_locale;

    Origin origins[MOST_ORIGINS]; // a ring
    size_t next_origin;

    uint32_t typed; // how many characters the chosen completion replaces
} Live;

extern const Feature live_feature;

#endif
