// Says what went wrong in a run, and where in the user's file.
#include <string.h>

#include "machine/run.h"

static const char *translate(const CeibaRun *run, const char *english) __attribute__((format_arg(2)));
static const char *translate(const CeibaRun *run, const char *english) {
    return ceiba_translate(run->executable->locale, english);
}

static void list_error(CeibaRun *run, CeibaSeverity severity, uint32_t position, const char *scope,
                       const char *message) {
    const Source *source = run->executable->source;
    CeibaDiagnostic error = {
        .kind = CEIBA_RUNTIME,
        .severity = severity,
        .message = message,
        .scope = scope,
        .line = source_line(source, position),
        .column = source_column(source, position),
        .length = 1,
    };
    vector_push(&run->arena, &run->errors, error);
    environment_flush(&run->environment);
    if (run->options.on_error)
        run->options.on_error(run->options.context, &error);
}

// ---- Faults that the program survives

static const char *const fault_messages[FAULT_COUNT] = {
    [FAULT_ZERO_DIVISOR] = N_("division by zero"),
    [FAULT_INDEX] = N_("the index %d is out of bounds for length %d"),
    [FAULT_SIZE] = N_("the size %d is negative"),
    [FAULT_POSITION] = N_("this position or range is not inside the string; positions count from 0"),
    [FAULT_COPIES] = N_("a string cannot be repeated a negative number of times"),
    [FAULT_CONVERSION] = N_("the text is not a number of this type"),
    [FAULT_NULL] = N_("this value is %s, and cannot be used here"),
    [FAULT_EMPTY] = N_("the vector is empty, so there is nothing to remove"),
    [FAULT_RANGE] = N_("the range starts at %d, which is past its end, %d"),
    [FAULT_NO_ELEMENTS] = N_("the vector is empty, so there is no result"),
    [FAULT_ROOT] = N_("this root does not exist: it is an even root of a negative number, or it divides by zero"),
    [FAULT_CHARACTER] = N_("no character has this code"),
    [FAULT_REPEAT] = N_("the count is %d, and must be at least 1"),
    [FAULT_SLICE] = N_("the position %d is out of bounds for length %d; a slice counts from 1 and includes both ends"),
    [FAULT_NOTHING_TO_POP] = N_("the array is empty, so there is nothing to pop"),
    [FAULT_NOT_VALUE] = N_("this element is an array, but a single value is needed here"),
    [FAULT_NOT_ROW] = N_("this element is a single value, but an array is needed here"),
    [FAULT_RING] = N_("this array is inside itself, so its values never end"),
};

static int32_t read_detail(CeibaRun *run, FaultDetail detail) {
    const uint32_t *x = run->machine.cpu.x;
    int32_t number = detail.number;
    if (detail.kind == DETAIL_REGISTER)
        return (int32_t)x[number];
    if (detail.kind == DETAIL_STACK) {
        const uint8_t *slot = memory_to_read(&run->machine.memory, x[SP] + (uint32_t)number, sizeof number);
        if (slot)
            memcpy(&number, slot, sizeof number);
    }
    return number;
}

static const char *describe_fault(CeibaRun *run, const FaultSite *site) {
    const char *format = translate(run, fault_messages[site->fault]);
    if (site->fault == FAULT_SIZE && read_detail(run, site->details[0]) == 0)
        return translate(run, N_("each side of a matrix must be at least 1"));
    if (site->fault == FAULT_NULL)
        return arena_format(&run->arena, format, run->executable->null_word ? run->executable->null_word : "null");
    return arena_format(&run->arena, format, read_detail(run, site->details[0]), read_detail(run, site->details[1]));
}

const char *describe_coming_fault(CeibaRun *run) {
    if (setjmp(run->out_of_memory))
        return NULL;
    return describe_fault(run, executable_fault(run->executable, run->machine.cpu.next));
}

void report_fault(CeibaRun *run, const FaultSite *site) {
    CeibaSeverity severity = site->fault == FAULT_ZERO_DIVISOR ? run->executable->zero_divisor_severity : CEIBA_ERROR;
    run->totals[severity]++;
    uint32_t position = site->position <= run->executable->source->size ? site->position : 0;
    uint64_t key = (uint64_t)position * FAULT_COUNT + site->fault;
    if (run->errors.count >= CEIBA_MAX_LISTED_ERRORS || map_get(&run->listed, key))
        return;
    map_put(&run->arena, &run->listed, key, run);
    list_error(run, severity, position, executable_scope(run->executable, position), describe_fault(run, site));
}

void warn_in_function(CeibaRun *run, const char *function, const char *english, ...) {
    va_list arguments;
    va_start(arguments, english);
    const char *message = arena_vformat(&run->arena, translate(run, english), arguments);
    va_end(arguments);
    uint32_t position;
    if (executable_position(run->executable, run->machine.cpu.next, &position))
        list_error(run, CEIBA_WARNING, position, function, message);
}

// ---- Errors that end it

static void fail(CeibaRun *run, const char *english, ...) __attribute__((format(printf, 2, 3)));
static void fail(CeibaRun *run, const char *english, ...) {
    run->state = CEIBA_RUN_FAILED;
    if (run->failure) // a replay has come to it again
        return;
    va_list arguments;
    va_start(arguments, english);
    const char *message = arena_vformat(&run->arena, translate(run, english), arguments);
    va_end(arguments);
    uint32_t position;
    if (!executable_position(run->executable, run_user_index(run), &position))
        position = 0;
    run->failure = message;
    run->totals[CEIBA_ERROR]++;
    list_error(run, CEIBA_ERROR, position, executable_scope(run->executable, position), message);
}

// A compiled program should never get here, so the place in its assembly is worth telling too.
static void fail_in_assembly(CeibaRun *run, const char *english, uint32_t number) {
    const char *message = arena_format(&run->arena, translate(run, english), number);
    if (run->executable->origins)
        fail(run, N_("%s, on line %u of the assembly"), message,
             executable_assembly_line(run->executable, run->machine.cpu.next));
    else
        fail(run, "%s", message);
}

static void fail_for_stack(CeibaRun *run) {
    run->limit_reached = CEIBA_STACK_LIMIT;
    fail(run, N_("the stack is full; does a function call itself without end?"));
}

static void fail_for_memory(CeibaRun *run) {
    run->limit_reached = CEIBA_MEMORY_LIMIT;
    uint32_t bytes = run->options.memory_bytes;
    bool is_whole = bytes % (1U << 20) == 0;
    fail(run, N_("the program needs more than its %u %s of memory"), bytes >> (is_whole ? 20 : 10),
         is_whole ? "MiB" : "KiB");
}

static void fail_at_address(CeibaRun *run, bool is_write) {
    enum { NEAR = 1 << 20 };
    const Machine *machine = &run->machine;
    uint32_t address = machine->bad_address;
    if ((HIGHEST_STACK - STACK_BYTES) - address < NEAR)
        fail_for_stack(run);
    else if (address - (LOWEST_DATA + machine->memory.data.size) < NEAR)
        fail_for_memory(run);
    else if (!is_write)
        fail_in_assembly(run, N_("the program reads the address 0x%08x, which is outside its memory"), address);
    else if (address - TEXT_START < machine->word_count * WORD_BYTES)
        fail_in_assembly(run, N_("the program writes to the address 0x%08x, which holds its instructions"), address);
    else
        fail_in_assembly(run, N_("the program writes to the address 0x%08x, which is outside its memory"), address);
}

void fail_at_stop(CeibaRun *run, Stop stop) {
    const Machine *machine = &run->machine;
    switch (stop) {
    case STOP_BAD_LOAD:
    case STOP_BAD_STORE: fail_at_address(run, stop == STOP_BAD_STORE); break;
    case STOP_BAD_JUMP:
        fail_in_assembly(run, N_("the program jumps to the address 0x%08x, where there is no instruction"),
                         machine->bad_address);
        break;
    case STOP_EBREAK: fail(run, N_("the program stopped at an ebreak")); break;
    default:
        fail_in_assembly(run, N_("the word 0x%08x is not an instruction that can run"),
                         run->executable->image->text.items[machine->cpu.next]);
    }
}

void fail_at_call(CeibaRun *run, CallResult result) {
    static const char *const messages[] = {
        [CALL_UNKNOWN] = N_("there is no environment call %d; its number goes in a7"),
        [CALL_FOR_FILES] = N_("the environment call %d asks for a file, and programs here cannot use files"),
        [CALL_BAD_RANGE] = N_("the environment call %d needs a positive bound in a1"),
        [CALL_NOT_A_NUMBER] = N_("the environment call %d read a line that is not a number of its type"),
        [CALL_PAST_INPUT] = N_("the environment call %d needs a number, but the input has ended"),
    };
    switch (result) {
    case CALL_BAD_READ:
    case CALL_BAD_WRITE: fail_at_address(run, result == CALL_BAD_WRITE); break;
    case CALL_OUT_OF_MEMORY: fail_for_memory(run); break;
    case CALL_OUTPUT_REFUSED: fail(run, N_("the program's output could not be written")); break;
    default: fail_in_assembly(run, messages[result], run->machine.cpu.x[A7]);
    }
}

void fail_at_step_limit(CeibaRun *run) {
    run->limit_reached = CEIBA_STEP_LIMIT;
    fail(run, N_("the program was stopped at its limit of %llu instructions"),
         (unsigned long long)run->options.max_steps);
}

// The runtime gives up only for want of stack or of memory.
void fail_at_runtime_exit(CeibaRun *run) {
    if (run->has_overflowed_stack)
        fail_for_stack(run);
    else
        fail_for_memory(run);
}
