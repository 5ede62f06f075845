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

// 0 once that time has come.
static inline int clock_milliseconds_until(int64_t time) {
    int64_t left = time - clock_milliseconds();
    return left > 0 ? (int)left : 0;
}

#endif
