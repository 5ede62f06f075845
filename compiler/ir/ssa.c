#include "ir/ssa.h"

#include "base/map.h"

// A block lists its first few answers itself: a table of them all would be read at random, which is slow when large.
enum { MOST_LISTED_ANSWERS = 6 };

// The value of a variable at the start of a block.
typedef struct Answer Answer;

struct Answer {
    IrVariable variable;
    uint32_t count; // with those after it
    IrValue *value;
    const Answer *next;
};

// Blocks are named by their numbers. The entry, 0, is its own dominator, and as a loop it stands for none.
typedef struct {
    IrBlock *block;
    const Answer *answers;
    uint32_t dominator;
    uint32_t depth;
    uint32_t leap;       // a farther dominator, chosen so that any one is a logarithmic number of steps away
    uint32_t loop;       // the header of the innermost loop whose span of numbers holds this block
    uint32_t outer_loop; // of a header
    uint32_t loop_end;   // of a header: the last number of its span
} Node;

typedef struct {
    uint32_t block;
    IrValue *value; // the last one assigned there
} Write;

typedef struct {
    IrType type;
    VECTOR(Write) writes; // by rising block
} Variable;

struct IrSsa {
    IrFunction *function;
    Arena *scratch;
    VECTOR(Node) nodes;
    uint32_t sealed_count;
    VECTOR(uint32_t) numbers; // by block id
    VECTOR(Variable) variables;
    Map more_answers; // from a variable and a block to the value
    VECTOR(uint32_t) path;
    VECTOR(IrValue *) empty_phis;
};

#define NOT_ADDED UINT32_MAX

IrSsa *ir_ssa_new(IrFunction *function, Arena *scratch) {
    IrSsa *ssa = arena_new(scratch, IrSsa);
    ssa->function = function;
    ssa->scratch = scratch;
    return ssa;
}

IrVariable ir_ssa_variable(IrSsa *ssa, IrType type) {
    vector_push(ssa->scratch, &ssa->variables, (Variable){.type = type});
    return ssa->variables.count - 1;
}

IrType ir_ssa_type(const IrSsa *ssa, IrVariable variable) {
    return ssa->variables.items[variable].type;
}

uint32_t ir_ssa_block_number(const IrSsa *ssa, const IrBlock *block) {
    return block->id < ssa->numbers.count ? ssa->numbers.items[block->id] : NOT_ADDED;
}

// ---- Dominators, kept up as blocks are added

// The highest dominator of a block, or the block itself, whose number is at least `limit`.
static uint32_t climb(const IrSsa *ssa, uint32_t block, uint32_t limit) {
    if (limit == 0)
        return 0;
    const Node *nodes = ssa->nodes.items;
    while (nodes[block].dominator >= limit)
        block = nodes[block].leap >= limit ? nodes[block].leap : nodes[block].dominator;
    return block;
}

static uint32_t common_dominator(const IrSsa *ssa, uint32_t a, uint32_t b) {
    while (a != b) {
        if (a > b)
            a = ssa->nodes.items[climb(ssa, a, b + 1)].dominator;
        else
            b = ssa->nodes.items[climb(ssa, b, a + 1)].dominator;
    }
    return a;
}

// It is the highest that two neighbours in the list have in common. Neighbours are near, so their climbs are short.
static uint32_t dominator_of(const IrSsa *ssa, const IrBlock *block) {
    uint32_t dominator = NOT_ADDED;
    uint32_t previous = NOT_ADDED;
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        uint32_t from = ir_ssa_block_number(ssa, block->predecessors.items[i]);
        if (from == NOT_ADDED)
            continue;
        uint32_t common = previous == NOT_ADDED ? from : common_dominator(ssa, previous, from);
        dominator = common < dominator ? common : dominator;
        previous = from;
    }
    return dominator;
}

void ir_ssa_add_block(IrSsa *ssa, IrBlock *block) {
    uint32_t dominator = dominator_of(ssa, block);
    Node node = {.block = block};
    if (dominator != NOT_ADDED) {
        const Node *above = &ssa->nodes.items[dominator];
        const Node *far = &ssa->nodes.items[above->leap];
        bool leaps_match = above->depth - far->depth == far->depth - ssa->nodes.items[far->leap].depth;
        node.dominator = dominator;
        node.depth = above->depth + 1;
        node.leap = leaps_match ? far->leap : dominator;
    }
    while (ssa->numbers.count <= block->id)
        vector_push(ssa->scratch, &ssa->numbers, NOT_ADDED);
    ssa->numbers.items[block->id] = ssa->nodes.count;
    vector_push(ssa->scratch, &ssa->nodes, node);
}

bool ir_ssa_dominates_latest(const IrSsa *ssa, uint32_t number) {
    return climb(ssa, ssa->nodes.count - 1, number) == number;
}

void ir_ssa_write(IrSsa *ssa, IrVariable variable, IrValue *value) {
    Variable *written = &ssa->variables.items[variable];
    uint32_t block = ssa->nodes.count - 1;
    if (written->writes.count && vector_last(&written->writes).block == block)
        written->writes.count--;
    vector_push(ssa->scratch, &written->writes, (Write){block, value});
}

// ---- Loops, as nested spans of block numbers

static uint32_t last_way_back(const IrSsa *ssa, uint32_t header) {
    const IrBlocks *predecessors = &ssa->nodes.items[header].block->predecessors;
    uint32_t last = 0;
    for (uint32_t i = 0; i < predecessors->count; i++) {
        uint32_t from = ir_ssa_block_number(ssa, predecessors->items[i]);
        if (from >= header && from > last)
            last = from;
    }
    return last;
}

void ir_ssa_seal(IrSsa *ssa) {
    Node *nodes = ssa->nodes.items;
    uint32_t loop = 0;
    for (uint32_t block = ssa->sealed_count; block < ssa->nodes.count; block++) {
        while (loop && nodes[loop].loop_end < block)
            loop = nodes[loop].outer_loop;
        uint32_t end = last_way_back(ssa, block);
        if (end) {
            for (uint32_t outer = loop; outer && nodes[outer].loop_end < end; outer = nodes[outer].outer_loop)
                nodes[outer].loop_end = end;
            nodes[block].loop_end = end;
            nodes[block].outer_loop = loop;
            loop = block;
        }
        nodes[block].loop = loop;
    }
    ssa->sealed_count = ssa->nodes.count;
}

// ---- Reading

static uint32_t count_writes_before(const Variable *variable, uint32_t block) {
    uint32_t low = 0;
    for (uint32_t high = variable->writes.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (variable->writes.items[middle].block < block)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static IrValue *value_written_in(const Variable *variable, uint32_t block) {
    uint32_t index = count_writes_before(variable, block);
    bool found = index < variable->writes.count && variable->writes.items[index].block == block;
    return found ? variable->writes.items[index].value : NULL;
}

// The highest dominator from whose end the variable surely comes unchanged to the start of `block`; else `block`.
// What stops the way up is the previous assignment, or the header of a loop that holds the next one.
static uint32_t skip_unrelated(const IrSsa *ssa, const Variable *variable, uint32_t block) {
    uint32_t next = count_writes_before(variable, block);
    uint32_t limit = next ? variable->writes.items[next - 1].block : 0;
    if (next < variable->writes.count) {
        uint32_t loop = ssa->nodes.items[block].loop;
        while (loop > limit && ssa->nodes.items[loop].loop_end < variable->writes.items[next].block)
            loop = ssa->nodes.items[loop].outer_loop;
        if (loop > limit)
            limit = loop;
    }
    return climb(ssa, block, limit);
}

static uint64_t answer_key(IrVariable variable, uint32_t block) {
    return ((uint64_t)variable + 1) << 32 | block;
}

static bool has_full_list(const Node *node) {
    return node->answers && node->answers->count == MOST_LISTED_ANSWERS;
}

static IrValue *recall(const IrSsa *ssa, IrVariable variable, uint32_t block) {
    const Node *node = &ssa->nodes.items[block];
    for (const Answer *answer = node->answers; answer; answer = answer->next)
        if (answer->variable == variable)
            return answer->value;
    return has_full_list(node) ? map_get(&ssa->more_answers, answer_key(variable, block)) : NULL;
}

static void remember(IrSsa *ssa, IrVariable variable, uint32_t block, IrValue *value) {
    Node *node = &ssa->nodes.items[block];
    if (has_full_list(node)) {
        map_put(ssa->scratch, &ssa->more_answers, answer_key(variable, block), value);
        return;
    }
    Answer *answer = arena_new(ssa->scratch, Answer);
    *answer = (Answer){variable, node->answers ? node->answers->count + 1 : 1, value, node->answers};
    node->answers = answer;
}

static IrValue *add_empty_phi(IrSsa *ssa, IrType type, IrBlock *block) {
    IrValue *phi = ir_value_new(ssa->function, IR_PHI, type, block->predecessors.count);
    ir_prepend(block, phi);
    vector_push(ssa->scratch, &ssa->empty_phis, phi);
    return phi;
}

static IrValue *search_from_start(IrSsa *ssa, IrVariable name, uint32_t block) {
    const Variable *variable = &ssa->variables.items[name];
    IrValue *value = NULL;
    while (!value && !(value = recall(ssa, name, block))) {
        const Node *node = &ssa->nodes.items[block];
        uint32_t above = skip_unrelated(ssa, variable, block);
        if (above == block) {
            // A leap is cheap to repeat; only the single steps are worth remembering.
            vector_push(ssa->scratch, &ssa->path, block);
            if (node->block->predecessors.count != 1) {
                value =
                    block ? add_empty_phi(ssa, variable->type, node->block) : ir_zero(ssa->function, variable->type);
                break;
            }
            above = node->dominator;
        }
        block = above;
        value = value_written_in(variable, block);
    }
    while (ssa->path.count)
        remember(ssa, name, vector_pop(&ssa->path), value);
    return value;
}

static IrValue *search_from_end(IrSsa *ssa, IrVariable variable, const IrBlock *block) {
    uint32_t number = ir_ssa_block_number(ssa, block);
    IrValue *value = value_written_in(&ssa->variables.items[variable], number);
    return value ? value : search_from_start(ssa, variable, number);
}

static void fill_phis(IrSsa *ssa, IrVariable variable) {
    while (ssa->empty_phis.count) {
        IrValue *phi = vector_pop(&ssa->empty_phis);
        for (uint32_t i = 0; i < phi->argument_count; i++)
            phi->arguments[i] = search_from_end(ssa, variable, phi->block->predecessors.items[i]);
    }
}

IrValue *ir_ssa_value_at_start(IrSsa *ssa, IrVariable variable, const IrBlock *block) {
    IrValue *value = search_from_start(ssa, variable, ir_ssa_block_number(ssa, block));
    fill_phis(ssa, variable);
    return value;
}

IrValue *ir_ssa_value_at_end(IrSsa *ssa, IrVariable variable, const IrBlock *block) {
    IrValue *value = search_from_end(ssa, variable, block);
    fill_phis(ssa, variable);
    return value;
}
