#include "machine/clock.h"

#include <stdlib.h>
#include <time.h>

// Once the record is full, time follows from the count of instructions, which needs no record.
enum { INSTRUCTIONS_A_MILLISECOND = 100000 };

static uint64_t host_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

bool clock_record(Clock *clock) {
    clock->readings = calloc(MOST_CLOCK_READINGS, sizeof *clock->readings);
    return clock->readings;
}

void clock_close(Clock *clock) {
    free(clock->readings);
}

static uint64_t recall(const Clock *clock, uint64_t moment) {
    size_t low = 0, high = clock->count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (clock->readings[middle].moment <= moment)
            low = middle;
        else
            high = middle;
    }
    ClockReading reading = clock->readings[low];
    bool is_past_record = low == MOST_CLOCK_READINGS - 1;
    return reading.milliseconds + (is_past_record ? (moment - reading.moment) / INSTRUCTIONS_A_MILLISECOND : 0);
}

uint64_t clock_read(Clock *clock, uint64_t moment) {
    if (!clock->readings)
        return host_milliseconds();
    if (moment < clock->first_unasked || clock->count == MOST_CLOCK_READINGS)
        return recall(clock, moment);
    uint64_t now = host_milliseconds();
    clock->first_unasked = moment + 1;
    if (clock->count == 0 || clock->readings[clock->count - 1].milliseconds != now)
        clock->readings[clock->count++] = (ClockReading){moment, now};
    return now;
}
