// Each check gives null, or the rule that is broken.
#include "ir/flow.h"
#include "ir/fold.h"
#include "ir/inspect.h"

typedef struct {
    const IrFunction *function;
    Arena *scratch;
    IrFlow flow;
    const IrBlock **blocks; // those of the function, by id
    const IrValue **values; // those met so far, by id
    uint8_t *listed_edges;  // by block id: a bit for each successor that lists it as a predecessor
} Verifier;

// ---- Types and numbers of arguments

static bool takes(const IrValue *value, uint32_t least, uint32_t most, IrType type) {
    for (uint32_t i = 0; i < value->argument_count; i++)
        if (value->arguments[i]->type != type)
            return false;
    return least <= value->argument_count && value->argument_count <= most;
}

// A back end that keeps floats in integers retypes one function at a time, so across a call the two may differ.
static bool fits_signature(IrType type, IrType declared) {
    return type == declared || (type == IR_I32 && declared == IR_F32) || (type == IR_F32 && declared == IR_I32);
}

// It splits doubles one function at a time too, and until both sides of a call are done their counts differ.
static bool is_half_split(const IrFunction *caller, const IrValue *call) {
    return caller->has_split_doubles != call->callee->has_split_doubles;
}

static bool takes_list(const IrValue *value, const IrTypes *types) {
    if (value->argument_count != types->count)
        return false;
    for (uint32_t i = 0; i < types->count; i++)
        if (!fits_signature(value->arguments[i]->type, types->items[i]))
            return false;
    return true;
}

static IrType type_at(const IrTypes *types, uint32_t index) {
    return index < types->count ? types->items[index] : IR_VOID;
}

static bool is_valid_access(const IrValue *value, IrType moved) {
    const IrValue *address = value->arguments[0];
    return address->type == IR_I32 && moved != IR_VOID && (!value->access.is_byte || moved == IR_I32) &&
           (value->access.region != IR_REGION_GLOBAL || address->op == IR_GLOBAL_ADDRESS);
}

static bool is_well_typed(const IrFunction *function, const IrValue *value) {
    IrType type = value->type;
    uint32_t count = value->argument_count;
    const IrValue *first = count ? value->arguments[0] : value;
    switch (value->op) {
    case IR_PARAMETER: return !count && type != IR_VOID && type == type_at(&function->parameters, value->index);
    case IR_PHI: return takes(value, value->block->predecessors.count, value->block->predecessors.count, type);
    case IR_ADD:
    case IR_SUBTRACT:
    case IR_MULTIPLY:
    case IR_DIVIDE: return takes(value, 2, 2, type);
    case IR_NEGATE: return takes(value, 1, 1, type);
    case IR_EQUAL:
    case IR_NOT_EQUAL:
    case IR_LESS:
    case IR_LESS_EQUAL: return type == IR_I32 && takes(value, 2, 2, first->type);
    case IR_CONVERT:
        return count == 1 && type != IR_VOID && (type == first->type || type == IR_I32 || first->type == IR_I32);
    case IR_REINTERPRET:
        return (type == IR_I32 || type == IR_F32) && takes(value, 1, 1, type == IR_I32 ? IR_F32 : IR_I32);
    case IR_HIGH_WORD:
    case IR_LOW_WORD: return type == IR_I32 && takes(value, 1, 1, IR_F64);
    case IR_JOIN_WORDS: return type == IR_F64 && takes(value, 2, 2, IR_I32);
    case IR_LOAD: return count == 1 && is_valid_access(value, type);
    case IR_STORE: return count == 2 && type == IR_VOID && is_valid_access(value, value->arguments[1]->type);
    case IR_CALL:
        return is_half_split(function, value) || (takes_list(value, &value->callee->parameters) &&
                                                  fits_signature(type, type_at(&value->callee->results, 0)));
    case IR_RESULT:
        return count == 1 && first->op == IR_CALL && value->index && type != IR_VOID &&
               (is_half_split(function, first) || fits_signature(type, type_at(&first->callee->results, value->index)));
    case IR_FAULT: return type == IR_VOID && takes(value, 0, 2, IR_I32);
    case IR_SYSTEM_CALL: return type == IR_I32 && takes(value, 1, 4, IR_I32);
    case IR_PLACE: return type == IR_I32 && !count;
    case IR_SAVE_REGISTERS:
    case IR_JUMP: return type == IR_VOID && !count;
    case IR_BRANCH: return type == IR_VOID && takes(value, 1, 1, IR_I32);
    case IR_RETURN: return type == IR_VOID && takes_list(value, &function->results);
    case IR_EXPORT: return type == IR_VOID && count == 1;
    case IR_LEAVE: return type == IR_VOID;
    default: return type == IR_I32 && takes(value, 2, 2, IR_I32);
    }
}

// ---- Values

static bool is_well_placed(const Verifier *verifier, const IrValue *value) {
    const IrValue *previous = value->previous;
    if (ir_op_has(value->op, IR_IS_TERMINATOR) != (value == value->block->last))
        return false;
    switch (value->op) {
    case IR_CONSTANT:
    case IR_GLOBAL_ADDRESS: return false;
    case IR_PARAMETER:
        return value->block == verifier->function->blocks.items[0] &&
               (!previous || (previous->op == IR_PARAMETER && previous->index < value->index));
    case IR_PHI: return !previous || previous->op == IR_PHI;
    case IR_RESULT:
        return previous && (previous->op == IR_RESULT ? previous->arguments[0] : previous) == value->arguments[0];
    default: return true;
    }
}

static bool is_listed(const Verifier *verifier, const IrBlock *block) {
    return block && block->id < verifier->function->block_count && verifier->blocks[block->id] == block;
}

static bool is_available(const Verifier *verifier, const IrValue *user, uint32_t index) {
    const IrValue *argument = user->arguments[index];
    if (ir_is_constant(argument))
        return true;
    if (!is_listed(verifier, argument->block))
        return false;
    if (user->op == IR_PHI)
        return ir_dominates(&verifier->flow, argument->block, user->block->predecessors.items[index]);
    return verifier->values[argument->id] == argument && ir_dominates(&verifier->flow, argument->block, user->block);
}

static const char *check_value(Verifier *verifier, const IrBlock *block, const IrValue *value) {
    if (value->block != block || (value->next ? value->next->previous : block->last) != value)
        return "is badly linked";
    if (value->id >= verifier->function->value_count || verifier->values[value->id])
        return "has a bad id";
    for (uint32_t i = 0; i < value->argument_count; i++) {
        const IrValue *argument = value->arguments[i];
        if (!argument || argument->type == IR_VOID || argument->id >= verifier->function->value_count)
            return "has an argument that is no value";
    }
    if (!is_well_typed(verifier->function, value))
        return "has the wrong types or number of arguments";
    if (!is_well_placed(verifier, value))
        return "is out of place";
    for (uint32_t i = 0; i < value->argument_count; i++)
        if (!is_available(verifier, value, i))
            return "has an argument that does not dominate it";
    verifier->values[value->id] = value;
    return NULL;
}

// ---- Blocks

static const char *check_listing(Verifier *verifier, const IrBlock *block) {
    if (block->id >= verifier->function->block_count || verifier->blocks[block->id])
        return "has a bad id";
    verifier->blocks[block->id] = block;
    if (!block->last || !ir_op_has(block->last->op, IR_IS_TERMINATOR))
        return "has no terminator";
    bool is_branch = block->last->op == IR_BRANCH;
    if ((block->successors[0] != NULL) != (is_branch || block->last->op == IR_JUMP) ||
        (block->successors[1] != NULL) != is_branch || (is_branch && block->successors[0] == block->successors[1]))
        return "has the wrong successors";
    return NULL;
}

static const char *check_predecessors(Verifier *verifier, const IrBlock *block) {
    if (block == verifier->function->blocks.items[0] && block->predecessors.count)
        return "is the entry, and has a predecessor";
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        const IrBlock *from = block->predecessors.items[i];
        unsigned edge = (from->successors[0] == block ? 1U : 0U) | (from->successors[1] == block ? 2U : 0U);
        if (!is_listed(verifier, from) || !edge || (verifier->listed_edges[from->id] & edge))
            return "has a false predecessor";
        verifier->listed_edges[from->id] |= edge;
    }
    return NULL;
}

static const char *check_successors(Verifier *verifier, const IrBlock *block) {
    bool all_listed = verifier->listed_edges[block->id] == (1U << ir_successor_count(block)) - 1;
    return all_listed ? NULL : "is not a predecessor of its successor";
}

static const char *check_flow(Verifier *verifier, const IrBlock *block) {
    const IrFlow *flow = &verifier->flow;
    if (!flow->blocks[block->id].is_reachable)
        return "cannot be reached";
    for (int i = 0; i < ir_successor_count(block); i++) {
        const IrBlock *to = block->successors[i];
        if (flow->blocks[to->id].order <= flow->blocks[block->id].order && !ir_dominates(flow, to, block))
            return "is in a loop that has two ways in";
    }
    return NULL;
}

static const char *check_blocks(Verifier *verifier, const char *(*check)(Verifier *, const IrBlock *)) {
    for (uint32_t i = 0; i < verifier->function->blocks.count; i++) {
        const IrBlock *block = verifier->function->blocks.items[i];
        const char *flaw = check(verifier, block);
        if (flaw)
            return arena_format(verifier->scratch, "b%u %s", block->id, flaw);
    }
    return NULL;
}

static const char *check_values(Verifier *verifier) {
    for (uint32_t i = 0; i < verifier->flow.count; i++) {
        const IrBlock *block = verifier->flow.order[i];
        FOR_EACH_VALUE (value, block) {
            const char *flaw = check_value(verifier, block, value);
            if (flaw)
                return arena_format(verifier->scratch, "%s v%u in b%u %s", ir_op_name(value->op), value->id, block->id,
                                    flaw);
        }
    }
    return NULL;
}

const char *ir_verify(const IrFunction *function, Arena *scratch) {
    if (!function->blocks.count)
        return "there is no entry block";
    Verifier verifier = {
        .function = function,
        .scratch = scratch,
        .blocks = arena_array(scratch, const IrBlock *, function->block_count),
        .values = arena_array(scratch, const IrValue *, function->value_count),
        .listed_edges = arena_array(scratch, uint8_t, function->block_count),
    };
    const char *flaw = check_blocks(&verifier, check_listing);
    flaw = flaw ? flaw : check_blocks(&verifier, check_predecessors);
    flaw = flaw ? flaw : check_blocks(&verifier, check_successors);
    if (flaw)
        return flaw;
    verifier.flow = ir_flow_dominators(function, scratch);
    flaw = check_blocks(&verifier, check_flow);
    return flaw ? flaw : check_values(&verifier);
}
