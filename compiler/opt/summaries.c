#include "opt/summaries.h"

#include "base/map.h"

typedef struct {
    Cell *parameters, *results;
    bool is_called;
} FunctionSummary;

typedef struct {
    Cell cell;
    const IrValue *initializer; // a store that runs before anything can read the word
} GlobalWord;

struct Summaries {
    IrModule *module;
    Arena *scratch;
    FunctionSummary *functions; // by id
    Map words;                  // from a global and an offset
    VECTOR(const IrFunction *) pending;
};

static bool is_flag(const IrFunction *function, uint32_t parameter) {
    return parameter < function->is_flag.count && function->is_flag.items[parameter];
}

// ---- Globals

static uint64_t word_key(const IrValue *access) {
    bool is_tracked = (access->op == IR_LOAD || access->op == IR_STORE) && access->access.region == IR_REGION_GLOBAL &&
                      !access->access.is_byte && !access->arguments[0]->global->is_runtime;
    return is_tracked ? ((uint64_t)access->arguments[0]->global->id + 1) << 32 | (uint32_t)access->access.offset : 0;
}

static GlobalWord *word_of(const Summaries *summaries, const IrValue *access) {
    uint64_t key = word_key(access);
    return key ? map_get(&summaries->words, key) : NULL;
}

// The first access to a word decides whether its static value can be seen.
static void meet_access(Summaries *summaries, const IrValue *access, bool always_runs) {
    uint64_t key = word_key(access);
    bool initializes = access->op == IR_STORE && always_runs;
    if (!key || (access->op == IR_STORE && !initializes) || map_get(&summaries->words, key))
        return;
    GlobalWord *word = arena_new(summaries->scratch, GlobalWord);
    if (initializes)
        word->initializer = access;
    else
        word->cell.known.level = ANYTHING;
    map_put(summaries->scratch, &summaries->words, key, word);
}

static void meet_value(Summaries *summaries, const IrValue *value, bool always_runs) {
    meet_access(summaries, value, always_runs);
    if (value->op == IR_CALL && !value->callee->is_runtime && !summaries->functions[value->callee->id].is_called) {
        summaries->functions[value->callee->id].is_called = true;
        vector_push(summaries->scratch, &summaries->pending, value->callee);
    }
}

static void meet_called_functions(Summaries *summaries) {
    while (summaries->pending.count) {
        const IrFunction *function = vector_pop(&summaries->pending);
        for (uint32_t i = 0; i < function->blocks.count; i++)
            FOR_EACH_VALUE (value, function->blocks.items[i])
                meet_value(summaries, value, false);
    }
}

// Goes through the top level in order, and through each function when it may first be called. A block that no
// earlier one jumps over runs before all that follow it.
static void find_initializers(Summaries *summaries) {
    const IrFunction *top = summaries->module->functions.items[0];
    bool *is_target = arena_array(summaries->scratch, bool, top->block_count);
    is_target[top->blocks.items[0]->id] = true;
    uint32_t targets_ahead = 1;
    for (uint32_t i = 0; i < top->blocks.count; i++) {
        const IrBlock *block = top->blocks.items[i];
        targets_ahead--;
        FOR_EACH_VALUE (value, block) {
            meet_value(summaries, value, targets_ahead == 0);
            meet_called_functions(summaries);
        }
        for (int s = 0; s < ir_successor_count(block); s++) {
            targets_ahead += !is_target[block->successors[s]->id];
            is_target[block->successors[s]->id] = true;
        }
    }
}

// ---- Cells

// Of parameters and results only the flags may become constants: a reader of the assembly expects a function to
// compute its answer from its arguments, even when it is called once.
Summaries *summaries_new(IrModule *module, Arena *scratch) {
    Summaries *summaries = arena_new(scratch, Summaries);
    *summaries = (Summaries){.module = module, .scratch = scratch};
    summaries->functions = arena_array(scratch, FunctionSummary, module->functions.count);
    for (uint32_t f = 0; f < module->functions.count; f++) {
        const IrFunction *function = module->functions.items[f];
        FunctionSummary *summary = &summaries->functions[f];
        summary->parameters = arena_array(scratch, Cell, function->parameters.count);
        summary->results = arena_array(scratch, Cell, function->results.count);
        for (uint32_t i = 0; i < function->parameters.count; i++)
            summary->parameters[i].hides_constant = !is_flag(function, i);
        if (function->results.count)
            summary->results[0].hides_constant = true;
    }
    find_initializers(summaries);
    return summaries;
}

static Cell *word_cell(const Summaries *summaries, const IrValue *access) {
    GlobalWord *word = word_of(summaries, access);
    return word ? &word->cell : NULL;
}

static Cell *result_cell(const Summaries *summaries, const IrFunction *function, uint32_t index) {
    bool exists = !function->is_runtime && index < function->results.count;
    return exists ? &summaries->functions[function->id].results[index] : NULL;
}

static Cell *parameter_cell(const Summaries *summaries, const IrFunction *function, uint32_t index) {
    return function->is_runtime ? NULL : &summaries->functions[function->id].parameters[index];
}

Cell *summary_read_by(Summaries *summaries, const IrFunction *function, const IrValue *value) {
    switch (value->op) {
    case IR_PARAMETER: return parameter_cell(summaries, function, value->index);
    case IR_CALL: return result_cell(summaries, value->callee, 0);
    case IR_RESULT: return result_cell(summaries, value->arguments[0]->callee, value->index);
    case IR_LOAD: return word_cell(summaries, value);
    default: return NULL;
    }
}

Cell *summary_written_by(Summaries *summaries, const IrFunction *function, const IrValue *value, uint32_t argument) {
    switch (value->op) {
    case IR_CALL: return parameter_cell(summaries, value->callee, argument);
    case IR_RETURN: return result_cell(summaries, function, argument);
    case IR_STORE: return argument == 1 ? word_cell(summaries, value) : NULL;
    default: return NULL;
    }
}

// ---- Dropping what has become constant

static bool is_constant(const Cell *cell) {
    return cell && cell->known.level == CONSTANT;
}

// The place of an item in a list once the constants before it are gone.
static uint32_t count_varying(const Cell *cells, uint32_t count) {
    uint32_t varying = 0;
    for (uint32_t i = 0; i < count; i++)
        varying += !is_constant(&cells[i]);
    return varying;
}

static void drop_arguments(Summaries *summaries, const IrFunction *function, IrValue *value) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < value->argument_count; i++)
        if (!is_constant(summary_written_by(summaries, function, value, i)))
            value->arguments[kept++] = value->arguments[i];
    value->argument_count = kept;
}

static void drop_in_block(Summaries *summaries, IrFunction *function, IrBlock *block) {
    const Cell *parameters = summaries->functions[function->id].parameters;
    uint32_t passed = 0;
    uint32_t kept = 0;
    FOR_EACH_VALUE (value, block) {
        const Cell *read = summary_read_by(summaries, function, value);
        if (is_constant(read)) {
            ir_replace(value, ir_value_copy(function, read->known.constant));
        } else if (value->op == IR_PARAMETER) {
            kept += count_varying(parameters + passed, value->index - passed);
            passed = value->index;
            value->index = kept;
        } else if (value->op == IR_RESULT && read) {
            value->index = count_varying(read - value->index, value->index);
        } else if (value->op == IR_CALL || value->op == IR_RETURN) {
            drop_arguments(summaries, function, value);
        } else if (value->op == IR_STORE && is_constant(word_cell(summaries, value)) &&
                   value != word_of(summaries, value)->initializer) {
            ir_remove(value);
        }
    }
}

static void drop_types(IrTypes *types, const Cell *cells) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < types->count; i++)
        if (!is_constant(&cells[i]))
            types->items[kept++] = types->items[i];
    types->count = kept;
}

void summaries_drop_constants(Summaries *summaries) {
    const IrModule *module = summaries->module;
    for (uint32_t f = 0; f < module->functions.count; f++) {
        IrFunction *function = module->functions.items[f];
        if (function->is_runtime)
            continue;
        for (uint32_t i = 0; i < function->blocks.count; i++)
            drop_in_block(summaries, function, function->blocks.items[i]);
        ir_apply_replacements(function);
    }
    for (uint32_t f = 0; f < module->functions.count; f++) {
        IrFunction *function = module->functions.items[f];
        drop_types(&function->parameters, summaries->functions[f].parameters);
        drop_types(&function->results, summaries->functions[f].results);
        function->is_flag.count = 0;
    }
}
