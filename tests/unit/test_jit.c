// Holds translated code to the interpreter: seeded instructions, stopped at seeded moments, must leave the same state.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "machine/floats.h"
#include "machine/jit/jit.h"

enum { WORDS = 2 * PAGE_WORDS + 300, SEEDS = 60, TURNS = 1500, HEAP_BYTES = 1 << 17 };

// These are seldom written, so that most accesses and jumps through them are good.
enum { DATA_POINTER = S0, STACK_POINTER = S1, CODE_POINTER = S2 };

static uint32_t below(uint64_t *seed, uint64_t limit) {
    *seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
    return (uint32_t)((*seed >> 32) % limit);
}

static uint32_t any_word(uint64_t *seed) {
    static const uint32_t edges[] = {0, 1, 31, 32, UINT32_MAX, INT32_MAX, 1U << 31, 0x7F800000, 0x4F000000, 0x7FC00001};
    return below(seed, 3) ? below(seed, 1ULL << 32) >> below(seed, 2) * below(seed, 32)
                          : edges[below(seed, COUNT_OF(edges))];
}

static uint8_t any_destination(uint64_t *seed) {
    for (;;) {
        uint32_t number = below(seed, REGISTER_COUNT);
        bool is_pointer = number == SP || number == DATA_POINTER || number == STACK_POINTER || number == CODE_POINTER;
        if (!is_pointer || below(seed, 40) == 0)
            return (uint8_t)number;
    }
}

static Opcode any_opcode(uint64_t *seed, bool has_csrs) {
    for (;;) {
        Opcode opcode = below(seed, below(seed, 3) ? OP_EBREAK : REAL_OPCODE_COUNT);
        bool is_control = opcode >= OP_CSRRW && opcode <= OP_CSRRCI;
        bool is_rare = opcode == OP_ECALL || opcode == OP_EBREAK || opcode == OP_JALR;
        if ((has_csrs || !is_control) && (!is_rare || below(seed, 4) == 0))
            return opcode;
    }
}

static uint32_t any_instruction(uint64_t *seed, uint32_t index, bool has_csrs) {
    static const uint8_t bases[] = {SP, SP, DATA_POINTER, STACK_POINTER};
    if (below(seed, 50) == 0)
        return encode(OP_ADDI, (Fields){.rd = SP, .rs1 = SP, .immediate = (int32_t)below(seed, 4096) - 2048});
    Opcode opcode = any_opcode(seed, has_csrs);
    Fields fields = {0};
    for (const char *letter = instruction_forms[opcode].operands; *letter; letter++) {
        uint8_t number = (uint8_t)below(seed, REGISTER_COUNT);
        int32_t small = (int32_t)below(seed, 4096) - 2048;
        switch (*letter) {
        case 'd': fields.rd = any_destination(seed); break;
        case 's': fields.rs1 = below(seed, 3) ? number : fields.rd; break;
        case 't': fields.rs2 = below(seed, 3) ? number : fields.rd; break;
        case 'D': fields.rd = FT0 + number; break;
        case 'S': fields.rs1 = FT0 + number; break;
        case 'T': fields.rs2 = below(seed, 3) ? FT0 + number : fields.rs1; break;
        case 'R': fields.rs3 = FT0 + number; break;
        case 'i': fields.immediate = below(seed, 6) ? small : 0; break;
        case 'h': fields.immediate = number; break;
        case 'u': fields.immediate = (int32_t)below(seed, 1 << 20); break;
        case 'c': fields.immediate = below(seed, 2) ? CSR_FFLAGS : CSR_INSTRET; break;
        case 'r': fields.rounding = below(seed, 2) ? ROUND_DYNAMIC : (uint8_t)below(seed, 3); break;
        case 'b': fields.immediate = ((int32_t)below(seed, 60) - 12) * WORD_BYTES; break;
        case 'j': fields.immediate = ((int32_t)below(seed, WORDS + 1) - (int32_t)index) * WORD_BYTES; break;
        case 'm':
        case 'M':
            fields.rs1 = below(seed, 30) ? bases[below(seed, COUNT_OF(bases))] : number;
            fields.immediate = small;
            break;
        default: break;
        }
    }
    if (opcode == OP_JALR) {
        fields.rs1 = below(seed, 4) ? CODE_POINTER : RA;
        fields.immediate &= below(seed, 4) ? ~3 : ~0;
    }
    return encode(opcode, fields);
}

// Now and then a pointer is so near the end of its region that some accesses pass it.
static void scatter(Processor *cpu, uint64_t *seed) {
    for (uint32_t number = 0; number < REGISTER_COUNT; number++) {
        cpu->x[number] = number == ZERO ? 0 : any_word(seed);
        uint64_t wide = (uint64_t)any_word(seed) << 32 | any_word(seed);
        cpu->f[number] = below(seed, 3) ? boxed(any_word(seed)) : wide;
    }
    cpu->x[SP] = HIGHEST_STACK - below(seed, 150000) / (below(seed, 8) ? 1 : 64);
    cpu->x[STACK_POINTER] = HIGHEST_STACK - below(seed, 30000);
    cpu->x[DATA_POINTER] = LOWEST_DATA + below(seed, 2) * HEAP_BYTES + below(seed, DATA_START - LOWEST_DATA + 2048);
    cpu->x[CODE_POINTER] = text_address(below(seed, WORDS));
    cpu->next = below(seed, WORDS);
}

static void assert_same_processor(const Machine *a, const Machine *b) {
    assert_int_equal(a->cpu.retired, b->cpu.retired);
    assert_int_equal(a->cpu.next, b->cpu.next);
    assert_int_equal(a->cpu.runtime_caller, b->cpu.runtime_caller);
    assert_int_equal(a->cpu.float_flags * a->has_csrs, b->cpu.float_flags * b->has_csrs);
    assert_memory_equal(a->cpu.x, b->cpu.x, REGISTER_COUNT * sizeof *a->cpu.x);
    assert_memory_equal(a->cpu.f, b->cpu.f, sizeof a->cpu.f);
    assert_int_equal(a->bad_address, b->bad_address);
    assert_int_equal(a->memory.data.used, b->memory.data.used);
    assert_int_equal(a->memory.stack.used, b->memory.stack.used);
}

static void assert_same_memory(const Memory *a, const Memory *b) {
    uint32_t lowest = HIGHEST_STACK + 1U - a->stack.used;
    assert_true(memcmp(a->data.bytes, b->data.bytes, a->data.used) == 0);
    assert_true(memcmp(stack_at(a, lowest), stack_at(b, lowest), a->stack.used) == 0);
}

static void compare_runs(uint64_t seed, bool has_csrs) {
    uint32_t words[WORDS];
    for (uint32_t i = 0; i < WORDS; i++)
        words[i] = any_instruction(&seed, i, has_csrs);
    Image image = {.text = {.items = words, .count = WORDS}, .entry = TEXT_START};
    Machine plain, fast;
    assert_true(machine_open(&plain, &image, PAGE_WORDS, HEAP_BYTES));
    assert_true(machine_open(&fast, &image, PAGE_WORDS, HEAP_BYTES));
    plain.jit_use = CEIBA_JIT_OFF;
    fast.jit_use = CEIBA_JIT_EAGER;
    for (int turn = 0; turn < TURNS; turn++) {
        scatter(&plain.cpu, &seed);
        fast.cpu = plain.cpu;
        if (below(&seed, 100) == 0) {
            uint32_t index = below(&seed, WORDS);
            machine_set_trap(&plain, index, true);
            machine_set_trap(&fast, index, true);
        }
        uint64_t steps = plain.longest_run + PAGE_WORDS + below(&seed, 3000);
        assert_int_equal(machine_run(&plain, steps), machine_run(&fast, steps));
        assert_same_processor(&plain, &fast);
    }
    assert_same_memory(&plain.memory, &fast.memory);
#ifdef __x86_64__
    assert_non_null(fast.jit);
#endif
    machine_close(&plain);
    machine_close(&fast);
}

static void seeded_instructions_leave_the_same_state(void **state) {
    (void)state;
    for (uint64_t seed = 1; seed <= SEEDS; seed++)
        compare_runs(seed, seed % 10 == 0);
}

static int protections_until_refusal = -1;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming): the linker's
// names
int __real_mprotect(void *address, size_t size, int protection);
int __wrap_mprotect(void *address, size_t size, int protection);

int __wrap_mprotect(void *address, size_t size, int protection) {
    return protections_until_refusal-- == 0 ? -1 : __real_mprotect(address, size, protection);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)

static void run_counting_loop(Machine *machine) {
    static uint32_t words[2];
    static const Image image = {.text = {.items = words, .count = 2}, .entry = TEXT_START};
    words[0] = encode(OP_ADDI, (Fields){.rd = A0, .rs1 = A0, .immediate = 1});
    words[1] = encode(OP_JAL, (Fields){.immediate = -WORD_BYTES});
    assert_true(machine_open(machine, &image, 2, HEAP_BYTES));
    assert_int_equal(machine_run(machine, 1000003), STOP_NONE);
    assert_int_equal(machine->cpu.retired, 1000003);
    assert_int_equal(machine->cpu.x[A0], 500002);
}

static void without_executable_memory_the_interpreter_goes_on(void **state) {
    (void)state;
    for (int allowed = 0; allowed < 2; allowed++) {
        Machine machine;
        protections_until_refusal = allowed;
        run_counting_loop(&machine);
        assert_int_equal(machine.jit_use, CEIBA_JIT_OFF);
        machine_close(&machine);
    }
    protections_until_refusal = -1;
}

static void no_memory_is_writable_and_executable(void **state) {
    (void)state;
    Machine machine;
    run_counting_loop(&machine);
    FILE *maps = fopen("/proc/self/maps", "r");
    assert_non_null(maps);
    for (char line[512]; fgets(line, sizeof line, maps);)
        assert_null(strstr(line, " rwx"));
    assert_int_equal(fclose(maps), 0);
    machine_close(&machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(seeded_instructions_leave_the_same_state),
        cmocka_unit_test(without_executable_memory_the_interpreter_goes_on),
        cmocka_unit_test(no_memory_is_writable_and_executable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
