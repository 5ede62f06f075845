#include "machine/environment.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/real.h"
#include "c3d/execution.h"
#include "machine/floats.h"

enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR };
enum { FIRST_FLOAT_ARGUMENT = FA0 - FT0, LONGEST_NUMBER = 400 };

static uint32_t argument(const Environment *e, Register number) {
    return e->machine->cpu.x[number];
}

static CallResult give(Environment *e, uint32_t result) {
    e->machine->cpu.x[A0] = result;
    return CALL_DONE;
}

static CallResult give_real(Environment *e, bool is_single, double result) {
    set_float_register(&e->machine->cpu, FIRST_FLOAT_ARGUMENT, is_single, result);
    e->progress.has_given_real = true;
    return CALL_DONE;
}

static CallResult fail_at(Environment *e, CallResult failure, uint32_t address) {
    e->machine->bad_address = address;
    return failure;
}

// ---- Printing

static void send(Environment *e, const void *bytes, size_t size) {
    e->is_refused = e->is_refused || (size > 0 && !e->sink.write(e->sink.context, bytes, size));
}

bool environment_flush(Environment *environment) {
    send(environment, environment->pending, environment->pending_size);
    environment->pending_size = 0;
    return !environment->is_refused;
}

static CallResult print(Environment *e, const void *bytes, size_t size) {
    e->progress.printed += size;
    if (e->progress.printed <= e->most_printed)
        return CALL_DONE;
    e->most_printed = e->progress.printed;
    if (size > sizeof e->pending - e->pending_size)
        environment_flush(e);
    if (size > sizeof e->pending) {
        send(e, bytes, size);
    } else {
        memcpy(e->pending + e->pending_size, bytes, size);
        e->pending_size += size;
    }
    return e->is_refused ? CALL_OUTPUT_REFUSED : CALL_DONE;
}

static CallResult print_formatted(Environment *e, const char *format) {
    char text[16];
    return print(e, text, (size_t)snprintf(text, sizeof text, format, argument(e, A0)));
}

static CallResult print_int(Environment *e) {
    return print_formatted(e, "%" PRId32);
}

static CallResult print_unsigned(Environment *e) {
    return print_formatted(e, "%" PRIu32);
}

static CallResult print_hexadecimal(Environment *e) {
    return print_formatted(e, "0x%08" PRIx32);
}

static CallResult print_binary(Environment *e) {
    char digits[32];
    for (size_t i = 0; i < sizeof digits; i++)
        digits[i] = argument(e, A0) << i >> 31 ? '1' : '0';
    return print(e, digits, sizeof digits);
}

static CallResult print_char(Environment *e) {
    uint8_t byte = (uint8_t)argument(e, A0);
    return print(e, &byte, 1);
}

static CallResult print_real(Environment *e, bool is_single, double real) {
    RealText written = real_to_text(real, is_single);
    return print(e, written.text, strlen(written.text));
}

// Ripes, which has no float instructions and no call that gives a float, takes the bits from a0.
static CallResult print_float(Environment *e) {
    const Processor *cpu = &e->machine->cpu;
    float from_bits;
    memcpy(&from_bits, &cpu->x[A0], sizeof from_bits);
    return print_real(e, true,
                      environment_uses_floats(e) ? float_register(cpu, FIRST_FLOAT_ARGUMENT, true) : from_bits);
}

static CallResult print_double(Environment *e) {
    return print_real(e, false, float_register(&e->machine->cpu, FIRST_FLOAT_ARGUMENT, false));
}

static CallResult print_memory(Environment *e, uint32_t start, uint32_t size) {
    if (size == 0)
        return CALL_DONE;
    const uint8_t *bytes = memory_to_read(&e->machine->memory, start, size);
    return bytes ? print(e, bytes, size) : fail_at(e, CALL_BAD_READ, start);
}

static CallResult print_string(Environment *e) {
    Memory *memory = &e->machine->memory;
    uint32_t start = argument(e, A0);
    for (uint32_t end = start;; end++) {
        const uint8_t *byte = in_used_data(memory, end) ? data_at(memory, end) : memory_to_read(memory, end, 1);
        if (!byte)
            return fail_at(e, CALL_BAD_READ, end);
        if (*byte == 0)
            return print_memory(e, start, end - start);
    }
}

static CallResult write_bytes(Environment *e) {
    if (argument(e, A0) != STANDARD_OUTPUT && argument(e, A0) != STANDARD_ERROR)
        return CALL_FOR_FILES;
    CallResult result = print_memory(e, argument(e, A1), argument(e, A2));
    return result == CALL_DONE ? give(e, argument(e, A2)) : result;
}

// ---- Reading

bool environment_add_input(Environment *environment, const char *bytes, size_t size) {
    size_t needed = environment->input_size + size;
    if (needed >= environment->input_capacity) {
        char *grown = realloc(environment->input, 2 * needed + 1);
        if (!grown)
            return false;
        environment->input = grown;
        environment->input_capacity = 2 * needed + 1;
    }
    if (size > 0)
        memcpy(environment->input + environment->input_size, bytes, size);
    environment->input_size = needed;
    return true;
}

// The size of the next line with its ending, cut at `most` bytes. False if more of it may still come.
static bool next_line(const Environment *e, size_t most, size_t *size) {
    size_t left = e->input_size - e->progress.input_read;
    *size = left < most ? left : most;
    const char *ending = *size ? memchr(e->input + e->progress.input_read, '\n', *size) : NULL;
    if (ending)
        *size = (size_t)(ending - e->input) + 1 - e->progress.input_read;
    return ending || *size == most || e->input_has_ended;
}

static void take_input(Environment *e, void *destination, size_t size) {
    if (size > 0)
        memcpy(destination, e->input + e->progress.input_read, size);
    e->progress.input_read += size;
}

// Takes a line, without the spaces after its text.
static CallResult read_numeral(Environment *e, char text[static LONGEST_NUMBER + 1]) {
    size_t size;
    if (!next_line(e, LONGEST_NUMBER, &size))
        return CALL_NEEDS_INPUT;
    if (size == 0)
        return CALL_PAST_INPUT;
    take_input(e, text, size);
    while (size > 0 && strchr(" \t\r\n", text[size - 1]))
        size--;
    text[size] = '\0';
    return size > 0 ? CALL_DONE : CALL_NOT_A_NUMBER;
}

static CallResult read_int(Environment *e) {
    char text[LONGEST_NUMBER + 1];
    CallResult result = read_numeral(e, text);
    if (result != CALL_DONE)
        return result;
    char *end;
    long long number = strtoll(text, &end, 10);
    return *end || number < INT32_MIN || number > INT32_MAX ? CALL_NOT_A_NUMBER : give(e, (uint32_t)number);
}

static CallResult read_real(Environment *e, bool is_single) {
    char text[LONGEST_NUMBER + 1];
    CallResult result = read_numeral(e, text);
    if (result != CALL_DONE)
        return result;
    const char *end;
    double real = real_read(text, is_single, &end);
    return *end ? CALL_NOT_A_NUMBER : give_real(e, is_single, real);
}

static CallResult read_float(Environment *e) {
    return read_real(e, true);
}

static CallResult read_double(Environment *e) {
    return read_real(e, false);
}

static CallResult read_char(Environment *e) {
    size_t size;
    if (!next_line(e, 1, &size))
        return CALL_NEEDS_INPUT;
    uint8_t byte = 0;
    take_input(e, &byte, size);
    return give(e, size ? byte : UINT32_MAX);
}

// As fgets does.
static CallResult read_string(Environment *e) {
    int32_t room = (int32_t)argument(e, A1);
    size_t size;
    if (room <= 0)
        return CALL_DONE;
    if (!next_line(e, (size_t)room - 1, &size))
        return CALL_NEEDS_INPUT;
    uint8_t *buffer = memory_to_write(&e->machine->memory, argument(e, A0), (uint32_t)size + 1);
    if (!buffer)
        return fail_at(e, CALL_BAD_WRITE, argument(e, A0));
    take_input(e, buffer, size);
    buffer[size] = 0;
    return CALL_DONE;
}

// A line at a time, as from a terminal, so that the result does not depend on how the input arrived.
static CallResult read_bytes(Environment *e) {
    size_t size;
    if (argument(e, A0) != STANDARD_INPUT)
        return CALL_FOR_FILES;
    if (!next_line(e, argument(e, A2), &size))
        return CALL_NEEDS_INPUT;
    if (size == 0)
        return give(e, 0);
    uint8_t *buffer = memory_to_write(&e->machine->memory, argument(e, A1), (uint32_t)size);
    if (!buffer)
        return fail_at(e, CALL_BAD_WRITE, argument(e, A1));
    take_input(e, buffer, size);
    return give(e, (uint32_t)size);
}

// ---- Memory, time and exit

static bool move_heap_end(Environment *e, int64_t end) {
    if (end < e->heap_start || end > (int64_t)LOWEST_DATA + e->machine->memory.data.size)
        return false;
    e->progress.heap_end = (uint32_t)end;
    return true;
}

static CallResult grow_heap(Environment *e) {
    uint32_t start = e->progress.heap_end;
    int64_t end = ((int64_t)start + (int32_t)argument(e, A0) + WORD_BYTES - 1) & -WORD_BYTES;
    return move_heap_end(e, end) ? give(e, start) : CALL_OUT_OF_MEMORY;
}

static CallResult set_heap_end(Environment *e) {
    move_heap_end(e, argument(e, A0));
    return give(e, e->progress.heap_end);
}

static CallResult tell_time(Environment *e) {
    uint64_t now = clock_read(&e->clock, e->machine->cpu.retired);
    e->machine->cpu.x[A1] = (uint32_t)(now >> 32);
    return give(e, (uint32_t)now);
}

static CallResult go_to_sleep(Environment *e) {
    e->sleep_time = argument(e, A0) <= INT32_MAX ? argument(e, A0) : 0;
    return CALL_SLEPT;
}

static CallResult exit_well(Environment *e) {
    e->exit_code = 0;
    return CALL_EXITED;
}

static CallResult exit_with_code(Environment *e) {
    e->exit_code = (uint8_t)argument(e, A0);
    return CALL_EXITED;
}

// ---- Random numbers: those of java.util.Random, so that a seed gives what it gives in RARS

#define RANDOM_MULTIPLIER 0x5DEECE66DULL

static uint32_t random_bits(Environment *e, int count) {
    uint64_t *state = &e->progress.random[argument(e, A0) % RANDOM_STREAMS];
    *state = (*state * RANDOM_MULTIPLIER + 11) & ((1ULL << 48) - 1);
    return (uint32_t)(*state >> (48 - count));
}

static CallResult seed_random(Environment *e) {
    e->progress.random[argument(e, A0) % RANDOM_STREAMS] = (uint64_t)(int32_t)argument(e, A1) ^ RANDOM_MULTIPLIER;
    return CALL_DONE;
}

static CallResult random_int(Environment *e) {
    return give(e, random_bits(e, 32));
}

static CallResult random_below(Environment *e) {
    uint32_t bound = argument(e, A1);
    if (bound == 0 || bound > INT32_MAX)
        return CALL_BAD_RANGE;
    uint32_t bits = random_bits(e, 31);
    if ((bound & (bound - 1)) == 0)
        return give(e, (uint32_t)((uint64_t)bound * bits >> 31));
    while (bits - bits % bound + (bound - 1) > INT32_MAX)
        bits = random_bits(e, 31);
    return give(e, bits % bound);
}

static CallResult random_float(Environment *e) {
    return give_real(e, true, random_bits(e, 24) * 0x1p-24);
}

static CallResult random_double(Environment *e) {
    double high = random_bits(e, 26) * 0x1p-26;
    return give_real(e, false, high + random_bits(e, 27) * 0x1p-53);
}

// ---- C's library

static CallResult print_as_c(Environment *e) {
    char text[LONGEST_NUMBER];
    double real = float_register(&e->machine->cpu, FIRST_FLOAT_ARGUMENT, false);
    return print(e, text, real_print_as_c(text, sizeof text, (char)argument(e, A0), real));
}

static CallResult take_remainder(Environment *e) {
    const Processor *cpu = &e->machine->cpu;
    double dividend = float_register(cpu, FIRST_FLOAT_ARGUMENT, false);
    return give_real(e, false, fmod(dividend, float_register(cpu, FIRST_FLOAT_ARGUMENT + 1, false)));
}

// ---- The calls, by their number in a7

static CallResult refuse_files(Environment *e) {
    (void)e;
    return CALL_FOR_FILES;
}

static const struct {
    uint32_t number;
    CallResult (*carry_out)(Environment *e);
} calls[] = {
    {1, print_int},          {2, print_float},   {3, print_double},    {4, print_string},    {5, read_int},
    {6, read_float},         {7, read_double},   {8, read_string},     {9, grow_heap},       {10, exit_well},
    {11, print_char},        {12, read_char},    {17, refuse_files},   {30, tell_time},      {32, go_to_sleep},
    {34, print_hexadecimal}, {35, print_binary}, {36, print_unsigned}, {40, seed_random},    {41, random_int},
    {42, random_below},      {43, random_float}, {44, random_double},  {57, refuse_files},   {62, refuse_files},
    {63, read_bytes},        {64, write_bytes},  {93, exit_with_code}, {94, exit_with_code}, {214, set_heap_end},
    {1024, refuse_files},
};

CallResult environment_call(Environment *environment) {
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        if (calls[i].number == argument(environment, A7))
            return calls[i].carry_out(environment);
    }
    if (environment->has_c_library && argument(environment, A7) == C3D_CALL_PRINT_REAL)
        return print_as_c(environment);
    if (environment->has_c_library && argument(environment, A7) == C3D_CALL_FMOD)
        return take_remainder(environment);
    return CALL_UNKNOWN;
}

void environment_open(Environment *environment, Machine *machine, CeibaSink sink) {
    const Image *image = machine->memory.image;
    uint32_t heap_start = (DATA_START + image->data_size + image->zeroed_size + 7) & ~7U;
    *environment = (Environment){machine, sink, .heap_start = heap_start, .progress.heap_end = heap_start};
    uint64_t seed = clock_read(&environment->clock, 0);
    for (size_t i = 0; i < RANDOM_STREAMS; i++)
        environment->progress.random[i] = seed = seed * RANDOM_MULTIPLIER + i;
}

void environment_close(Environment *environment) {
    free(environment->input);
    clock_close(&environment->clock);
}
