// The environment calls of Ripes, RARS and Linux that print, read, give memory and exit. None reaches a file.
#ifndef CEIBA_MACHINE_ENVIRONMENT_H
#define CEIBA_MACHINE_ENVIRONMENT_H

#include "ceiba.h"
#include "machine/clock.h"
#include "machine/machine.h"

enum { RANDOM_STREAMS = 16 };

typedef enum {
    CALL_DONE,
    CALL_SLEPT, // done; the host should wait for `sleep_time`
    CALL_EXITED,
    CALL_NEEDS_INPUT, // to be made again, once there is some
    CALL_BAD_READ,    // at the machine's bad_address
    CALL_BAD_WRITE,
    CALL_UNKNOWN,
    CALL_FOR_FILES,
    CALL_BAD_RANGE,
    CALL_NOT_A_NUMBER,
    CALL_PAST_INPUT,
    CALL_OUT_OF_MEMORY,
    CALL_OUTPUT_REFUSED,
} CallResult;

// What the calls change, and going back must restore.
typedef struct {
    uint64_t printed; // bytes
    size_t input_read;
    uint32_t heap_end;
    bool has_given_real; // in fa0
    uint64_t random[RANDOM_STREAMS];
} Progress;

// It owns `input` and `clock`.
typedef struct {
    Machine *machine;
    CeibaSink sink;
    bool is_refused; // by the sink
    size_t pending_size;
    char pending[1 << 14]; // output
    char *input;
    size_t input_size, input_capacity;
    bool input_has_ended;
    uint32_t heap_start;
    uint32_t sleep_time;
    int exit_code;
    bool has_c_library; // the calls that three-address C needs
    Progress progress;
    uint64_t most_printed; // a replay prints nothing up to here
    Clock clock;
} Environment;

void environment_open(Environment *environment, Machine *machine, CeibaSink sink);
void environment_close(Environment *environment);

// Carries out the call that the machine has stopped at.
CallResult environment_call(Environment *environment);

// Whether the float registers can hold anything.
static inline bool environment_uses_floats(const Environment *environment) {
    return environment->machine->has_floats || environment->progress.has_given_real;
}

// Gives the sink what has been printed. Returns false once the sink has.
bool environment_flush(Environment *environment);

// Returns false when memory runs out.
bool environment_add_input(Environment *environment, const char *bytes, size_t size);

#endif
