// The time as a program sees it. A clock that records tells the same time again when a moment is replayed.
// It owns its readings.
#ifndef CEIBA_MACHINE_CLOCK_H
#define CEIBA_MACHINE_CLOCK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t moment, milliseconds;
} ClockReading;

enum { MOST_CLOCK_READINGS = 1 << 20 };

// All zeros is a clock that does not record.
typedef struct {
    ClockReading *readings; // one for each change
    size_t count;
    uint64_t first_unasked; // moment
} Clock;

// Returns false when memory runs out.
bool clock_record(Clock *clock);
void clock_close(Clock *clock);

// Milliseconds since 1970, after `moment` instructions.
uint64_t clock_read(Clock *clock, uint64_t moment);

#endif
