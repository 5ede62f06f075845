// The changes to a buffer since some moment, so that a place in the text of then can be found in the text of now. A
// trail owns its memory, and stays at one address from trail_start to trail_stop.
#ifndef CEIBA_EDIT_TRAIL_H
#define CEIBA_EDIT_TRAIL_H

#include "text/buffer.h"

typedef struct {
    Buffer *buffer;
    TextChange *changes;
    size_t count, capacity;
    BufferListener listener;
} Trail;

void trail_start(Trail *trail, Buffer *buffer);
void trail_stop(Trail *trail);

TextPosition trail_follow(const Trail *trail, TextPosition then);

#endif
