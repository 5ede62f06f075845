// The time that waits and frames are measured in. It never goes back.
#ifndef CEIBA_COMMON_CLOCK_H
#define CEIBA_COMMON_CLOCK_H

#include <stdint.h>
#include <time.h>

static inline int64_t clock_milliseconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (int64_t)time.tv_sec * 1000 + time.tv_nsec / 1000000;
}

#endif
