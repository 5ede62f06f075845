// Names the key that one whole escape sequence stands for, through libtermkey. The caller owns the Sequences, and keeps
// it at one address while it is open.
#ifndef CEIBA_TERM_SEQUENCES_H
#define CEIBA_TERM_SEQUENCES_H

#include <stddef.h>

#include "term/key.h"

typedef struct {
    struct TermKey *termkey;
    bool escape_tab_is_key; // Shift-Tab, on the Linux console
} Sequences;

// `type` is a value of TERM. Returns false when memory runs out.
bool sequences_open(Sequences *sequences, const char *type);
void sequences_close(Sequences *sequences);

// KEYCODE_NONE for one that is no key of ours.
Key sequences_key(Sequences *sequences, const char *bytes, size_t size);

#endif
