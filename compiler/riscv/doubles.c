// Legalizes doubles. Where the machine has no float registers, a double is two integers, the low word first, and the
// runtime computes. Where it has them, only the way to and from those words is missing.
#include "ir/fold.h"
#include "riscv/program.h"

static const char *const double_functions[IR_OP_COUNT] = {
    [IR_ADD] = "double_add",       [IR_SUBTRACT] = "double_subtract",     [IR_MULTIPLY] = "double_multiply",
    [IR_DIVIDE] = "double_divide", [IR_EQUAL] = "double_equal",           [IR_NOT_EQUAL] = "double_equal",
    [IR_LESS] = "double_less",     [IR_LESS_EQUAL] = "double_less_equal", [IR_CONVERT] = "double_to_int",
};

// ---- In integer registers

typedef struct {
    IrValue *low, *high;
} Words;

// A value that was a double stays in its place as the low word.
typedef struct {
    IrFunction *function;
    uint32_t value_count; // before the pass
    Words *words;         // by value id; null for what was not a double
} Splitter;

static Words words_of(const Splitter *s, IrValue *value) {
    if (value->op == IR_CONSTANT && value->type == IR_F64) {
        uint64_t bits = ir_constant_bits(value);
        return (Words){ir_integer(s->function, (int32_t)bits), ir_integer(s->function, (int32_t)(bits >> 32))};
    }
    return value->id < s->value_count && s->words[value->id].low ? s->words[value->id] : (Words){value, NULL};
}

static void place_after(IrValue *anchor, IrValue *value) {
    value->position = anchor->position;
    ir_insert_before(anchor->next, value);
}

static bool is_computed_by_runtime(const IrValue *value) {
    return double_functions[value->op] && (value->type == IR_F64 || value->arguments[0]->type == IR_F64);
}

static bool converts_nothing(const IrValue *value) {
    return value->op == IR_CONVERT && value->type == value->arguments[0]->type;
}

static void call_runtime(IrFunction *function, IrValue *value) {
    if (value->op == IR_NOT_EQUAL)
        make_negated_call(function, value, double_functions[IR_NOT_EQUAL]);
    else if (value->op == IR_CONVERT && value->type == IR_F64)
        make_runtime_call(function, value, "int_to_double");
    else
        make_runtime_call(function, value, double_functions[value->op]);
}

// Every high word is made before any is used, since a phi may come before its arguments.
static void make_high_word(Splitter *s, IrValue *value) {
    IrValue *high = ir_value_copy(s->function, value);
    high->type = value->type = IR_I32;
    s->words[value->id] = (Words){value, high};
}

// For a call or a return.
static void split_arguments(const Splitter *s, IrValue *value) {
    IrValue **arguments = arena_array(s->function->module->arena, IrValue *, 2 * (size_t)value->argument_count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < value->argument_count; i++) {
        Words words = words_of(s, value->arguments[i]);
        arguments[count++] = words.low;
        if (words.high)
            arguments[count++] = words.high;
    }
    value->arguments = arguments;
    value->argument_count = count;
}

// Only a first result is ever a double.
static void split_result(const Splitter *s, IrValue *call, IrValue *high) {
    for (IrValue *result = call->next; result->op == IR_RESULT; result = result->next)
        result->index++;
    high->op = IR_RESULT;
    high->index = 1;
    high->argument_count = 1;
    high->arguments = arena_new(s->function->module->arena, IrValue *);
    high->arguments[0] = call;
}

static void split_store(const Splitter *s, IrValue *store) {
    Words stored = words_of(s, store->arguments[1]);
    if (!stored.high)
        return;
    IrValue *second = ir_value_copy(s->function, store);
    store->arguments[1] = stored.low;
    second->arguments[1] = stored.high;
    second->access.offset += WORD_BYTES;
    place_after(store, second);
}

static uint32_t words_before(const IrTypes *types, uint32_t index) {
    uint32_t count = index;
    for (uint32_t i = 0; i < index; i++)
        count += types->items[i] == IR_F64;
    return count;
}

static void split_double(const Splitter *s, IrValue *low, IrValue *high) {
    place_after(low, high);
    switch (low->op) {
    case IR_PARAMETER: high->index = low->index + 1; break;
    case IR_LOAD: high->access.offset += WORD_BYTES; break;
    case IR_PHI:
        for (uint32_t i = 0; i < low->argument_count; i++) {
            Words words = words_of(s, low->arguments[i]);
            low->arguments[i] = words.low;
            high->arguments[i] = words.high;
        }
        break;
    case IR_NEGATE: {
        Words operand = words_of(s, low->arguments[0]);
        ir_replace(low, operand.low);
        make_with_constant(s->function, high, IR_XOR, operand.high, INT32_MIN);
        break;
    }
    default: // IR_JOIN_WORDS
        ir_replace(high, low->arguments[0]);
        ir_replace(low, low->arguments[1]);
        break;
    }
}

static void split_value(const Splitter *s, IrValue *value) {
    IrValue *high = s->words[value->id].high;
    if (value->op == IR_PARAMETER)
        value->index = words_before(&s->function->parameters, value->index);
    if (value->op == IR_CALL || value->op == IR_RETURN)
        split_arguments(s, value);
    if (high && value->op == IR_CALL) {
        split_result(s, value, high);
        place_after(value, high);
    } else if (high) {
        split_double(s, value, high);
    } else if (value->op == IR_STORE) {
        split_store(s, value);
    } else if (value->op == IR_HIGH_WORD || value->op == IR_LOW_WORD) {
        Words words = words_of(s, value->arguments[0]);
        ir_replace(value, value->op == IR_HIGH_WORD ? words.high : words.low);
    }
}

static void split_types(Arena *arena, IrTypes *types) {
    IrTypes split = {0};
    for (uint32_t i = 0; i < types->count; i++) {
        if (types->items[i] == IR_F64)
            vector_push(arena, &split, IR_I32);
        vector_push(arena, &split, types->items[i] == IR_F64 ? IR_I32 : types->items[i]);
    }
    *types = split;
}

void split_doubles(IrFunction *function) {
    Arena *arena = function->module->arena;
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        FOR_EACH_VALUE (value, function->blocks.items[b]) {
            if (converts_nothing(value))
                ir_replace(value, value->arguments[0]);
            else if (is_computed_by_runtime(value))
                call_runtime(function, value);
        }
    }
    ir_apply_replacements(function);

    Splitter s = {function, function->value_count, arena_array(arena, Words, function->value_count)};
    for (uint32_t b = 0; b < function->blocks.count; b++)
        FOR_EACH_VALUE (value, function->blocks.items[b])
            if (value->type == IR_F64)
                make_high_word(&s, value);
    for (uint32_t b = 0; b < function->blocks.count; b++)
        FOR_EACH_VALUE (value, function->blocks.items[b])
            split_value(&s, value);
    ir_apply_replacements(function);
    split_types(arena, &function->parameters);
    split_types(arena, &function->results);
    function->has_split_doubles = true;
}

// ---- In float registers. On RV32 no instruction moves a double between the banks, so it goes through memory.

static IrGlobal *words_global(IrModule *module) {
    IrGlobal *global = ir_global_new(module, "double_words");
    global->is_runtime = true;
    vector_push(module->arena, &global->data, (IrDatum){.kind = IR_DATUM_CONSTANT, .type = IR_F64});
    return global;
}

static void store_before(IrFunction *function, IrValue *user, IrValue *address, int32_t offset, IrValue *stored) {
    IrValue *store = ir_operation(function, IR_STORE, IR_VOID, address, stored);
    store->access = (IrAccess){.offset = offset};
    store->position = user->position;
    ir_insert_before(user, store);
}

static void move_through(IrFunction *function, IrValue *value, IrValue *address) {
    store_before(function, value, address, value->op == IR_JOIN_WORDS ? WORD_BYTES : 0, value->arguments[0]);
    if (value->op == IR_JOIN_WORDS)
        store_before(function, value, address, 0, value->arguments[1]);
    value->access = (IrAccess){.offset = value->op == IR_HIGH_WORD ? WORD_BYTES : 0};
    value->op = IR_LOAD;
    value->argument_count = 1;
    value->arguments[0] = address;
}

void move_words_through_memory(IrFunction *function) {
    IrValue *address = NULL;
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        FOR_EACH_VALUE (value, function->blocks.items[b]) {
            if (value->op != IR_HIGH_WORD && value->op != IR_LOW_WORD && value->op != IR_JOIN_WORDS)
                continue;
            if (!address)
                address = ir_global_address(function, words_global(function->module));
            move_through(function, value, address);
        }
    }
}
