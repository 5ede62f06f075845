// Cuts the bytes that a terminal sends into keys, mouse reports and pastes, however the link splits or bunches them. It
// reads no file and no clock. The caller owns the Input, and the Input owns the text of the last paste.
#ifndef CEIBA_TERM_INPUT_H
#define CEIBA_TERM_INPUT_H

#include "term/sequences.h"
#include "term/terminal.h"

enum { INPUT_CAPACITY = 4096 };

typedef struct {
    Sequences sequences;
    char bytes[INPUT_CAPACITY];
    size_t start, end;
    bool pasting, paste_refused;
    char *paste;
    size_t paste_size, paste_capacity;
} Input;

// `type` is a value of TERM. Call input_close even after a failure.
bool input_open(Input *input, const char *type);
void input_close(Input *input);

// Where to put more bytes, once input_next has no event: there is room for at least one.
char *input_room(Input *input, size_t *size);
void input_received(Input *input, size_t size);

// EVENT_NONE when it needs more bytes. With `overdue`, it makes the best of those that it has.
Event input_next(Input *input, bool overdue);

// How many milliseconds of silence make the unfinished input overdue, or WAIT_FOREVER when there is none.
int input_patience(const Input *input);

#endif
