// What the files that translate a page share.
//
// Steps are counted only at jumps. STEPS_LEFT holds what would be left if the code ran straight on to the end of its
// page, so a jump adds what it skips or takes what it repeats, and leaves when that falls below zero.
#ifndef CEIBA_MACHINE_JIT_TRANSLATION_H
#define CEIBA_MACHINE_JIT_TRANSLATION_H

#include <stddef.h>

#include "machine/jit/jit.h"
#include "machine/jit/x86.h"

// RAX and RCX are for scratch. On the way to another page or to the interpreter, EAX holds the next word's index.
#define MACHINE RBX
#define STEPS_LEFT R14
#define DATA_BYTES R15
#define MACHINE_FIELD(field) in_memory(MACHINE, (int32_t)offsetof(Machine, field))

// What is settled once for the whole program.
typedef struct {
    Place homes[REGISTER_COUNT + 1]; // of each integer register; sp's is never memory
    bool *is_target;                 // for each word, whether a branch or a jal leads to it
    const uint8_t **entries;         // for each word, its code, or else `leave`
    const uint8_t *leave;
} Layout;

// The unusual ways on, which are written after the page's code.
typedef enum { DETOUR_INTERPRET, DETOUR_JUMP, DETOUR_TRY_STACK, DETOUR_LEAVE, DETOUR_NONE } DetourKind;

typedef struct {
    DetourKind kind;
    uint32_t jump;  // that leads here
    uint32_t index; // of the word that it belongs to; with DETOUR_NONE, of the word that the jump leads straight to
} Detour;

enum { MOST_DETOURS_A_WORD = 5, MOST_BYTES_A_WORD = 256 };

typedef struct {
    const Machine *machine;
    const Layout *layout;
    HostCode code;
    uint32_t first, end, index;   // the page, and the word at hand
    uint32_t stack_checked_until; // the index up to which the accesses through sp are known to be good
    uint32_t starts[PAGE_WORDS];  // in the code, of each word
    bool is_entry[PAGE_WORDS];    // whether its code relies on nothing before it
    uint32_t detour_count;
    Detour detours[PAGE_WORDS * MOST_DETOURS_A_WORD];
    uint8_t bytes[(PAGE_WORDS + 1) * MOST_BYTES_A_WORD];
} Translation;

// layout.c
void choose_homes(Layout *layout, const Machine *machine, int32_t *depths); // `depths` is zeroed room for each word
typedef int64_t Gate(Machine *machine, const uint8_t *entry, int64_t steps_left);
uint32_t write_gate(HostCode *code, const Layout *layout); // gives the offset of `leave`

// page.c
void translate_page(Translation *t, uint32_t page);
void add_detour(Translation *t, HostCondition condition, DetourKind kind);

// Each returns false, having written nothing, if the word is not of its kind.
bool translate_arithmetic(Translation *t, Decoded op);
bool translate_access(Translation *t, Decoded op);
bool translate_float(Translation *t, Decoded op);

// arithmetic.c
void compare_registers(Translation *t, uint32_t left, uint32_t right);
void set_from_flags(Translation *t, uint32_t rd, HostCondition condition);

// accesses.c
void write_stack_attempt(Translation *t, uint32_t resume);

static inline Place home(const Translation *t, uint32_t number) {
    return t->layout->homes[number];
}

// The lower or upper half of a float register.
static inline Place float_home(uint32_t number, bool is_upper) {
    return in_memory(MACHINE, (int32_t)(offsetof(Machine, cpu.f) + (2 * number + is_upper) * sizeof(uint32_t)));
}

// Where to work out a result: in its own home, if that is a register.
static inline HostRegister work_register(const Translation *t, uint32_t rd) {
    return home(t, rd).is_memory ? RAX : home(t, rd).base;
}

static inline void fetch(Translation *t, HostRegister to, uint32_t number) {
    if (home(t, number).is_memory || home(t, number).base != to)
        x86(&t->code, X_MOV_RM, to, home(t, number));
}

static inline HostRegister fetched(Translation *t, uint32_t number, HostRegister scratch) {
    HostRegister place = home(t, number).is_memory ? scratch : home(t, number).base;
    fetch(t, place, number);
    return place;
}

static inline void put(Translation *t, uint32_t rd, HostRegister from) {
    if (home(t, rd).is_memory || home(t, rd).base != from)
        x86(&t->code, X_MOV_MR, from, home(t, rd));
}

static inline bool is_direct_jump(uint32_t action) {
    return action == OP_JAL || action == DO_ENTER_RUNTIME;
}

#endif
