// Finds the moments at which each variable holds a value that is still needed, by walking back from its reads to its
// writes. The walk is cut short for a variable that lives through many blocks, and it gets one range that covers them
// all: so the work grows with the size of the routine, and not with its variables times its blocks.
#include <stdlib.h>

#include "riscv/routine.h"

// Each variable may walk so many edges, and beyond that all share an allowance that grows with the routine.
enum { MOST_EDGES_WALKED = 200, SHARED_EDGES_PER_MOMENT = 4, MOST_SHARED_EDGES = 100000 };

// Up to this many blocks between for each one touched, it is quicker to look at them all than to sort.
enum { SPARSEST_SCAN = 16 };

// A read or a write of a variable.
typedef struct {
    Moment moment;
    uint32_t block; // its index
} Mention;

// Those of one variable, in the order of time.
typedef struct {
    Mention *items;
    uint32_t count;
} Mentions;

// What is known of one block, for the variable that `owner` names.
typedef struct {
    const Variable *owner;
    bool is_written, is_live_in, is_live_out;
} BlockFacts;

typedef struct {
    Routine *routine;
    Variable *variable;
    BlockFacts *facts; // in the order of the blocks
    VECTOR(Block *) touched, pending;
    uint32_t shared_edges;
} Walk;

static bool is_write(const Mention *mention) {
    return mention->moment % 2 == 1;
}

static void number_moments(Routine *routine) {
    FOR_EACH_BLOCK (block, routine) {
        block->moments = (Range){routine->moment_count, routine->moment_count + 2 * block->steps.count - 1};
        routine->moment_count = block->moments.last + 1;
    }
}

static void add_mentions(Mentions *mentions, const Operand *operands, uint32_t count, Mention mention) {
    for (const Operand *operand = operands; operand < operands + count; operand++)
        if (operand->kind == OPERAND_VARIABLE)
            mentions[operand->value].items[mentions[operand->value].count++] = mention;
}

// By variable. They are counted first, so that each variable's lie side by side.
static Mentions *collect_mentions(const Routine *routine) {
    Mentions *mentions = arena_array(routine->scratch, Mentions, routine->variables.count);
    FOR_EACH_BLOCK (block, routine)
        FOR_EACH_STEP (step, block)
            FOR_EACH_OPERAND (operand, step)
                if (operand->kind == OPERAND_VARIABLE)
                    mentions[operand->value].count++;
    for (uint32_t i = 0; i < routine->variables.count; i++)
        mentions[i] = (Mentions){arena_array(routine->scratch, Mention, mentions[i].count), 0};
    FOR_EACH_BLOCK (block, routine) {
        Mention mention = {block->moments.first, (uint32_t)(block - routine->blocks)};
        FOR_EACH_STEP (step, block) {
            add_mentions(mentions, step->sources, step->source_count, mention);
            mention.moment++;
            add_mentions(mentions, step->results, step->result_count, mention);
            mention.moment++;
        }
    }
    return mentions;
}

static Block *block_of(const Walk *walk, const Mention *mention) {
    return &walk->routine->blocks[mention->block];
}

static inline BlockFacts *facts_of(Walk *walk, Block *block) {
    BlockFacts *facts = &walk->facts[block - walk->routine->blocks];
    if (facts->owner != walk->variable) {
        *facts = (BlockFacts){.owner = walk->variable};
        vector_push(walk->routine->scratch, &walk->touched, block);
    }
    return facts;
}

// The value is needed in this block: unless the block has written it, it comes from before.
static void need_in(Walk *walk, Block *block) {
    BlockFacts *facts = facts_of(walk, block);
    if (!facts->is_written && !facts->is_live_in) {
        facts->is_live_in = true;
        vector_push(walk->routine->scratch, &walk->pending, block);
    }
}

// Returns false when it gives up.
static bool walk_back(Walk *walk, Mentions mentions) {
    walk->touched.count = walk->pending.count = 0;
    for (const Mention *mention = mentions.items; mention < mentions.items + mentions.count; mention++) {
        if (is_write(mention))
            facts_of(walk, block_of(walk, mention))->is_written = true;
        else
            need_in(walk, block_of(walk, mention));
    }
    for (uint32_t edges = 0; walk->pending.count > 0;) {
        const Block *block = vector_pop(&walk->pending);
        uint32_t count = block->predecessor_count;
        edges += count;
        if (edges > MOST_EDGES_WALKED) {
            if (count > walk->shared_edges)
                return false;
            walk->shared_edges -= count;
        }
        for (uint32_t i = 0; i < block->predecessor_count; i++) {
            Block *before = block->predecessors[i];
            facts_of(walk, before)->is_live_out = true;
            need_in(walk, before);
        }
    }
    return true;
}

static void start_range(Walk *walk, Moment moment) {
    Ranges *live = &walk->variable->live;
    if (live->count > 0 && vector_last(live).last + 1 >= moment)
        vector_last(live).last = moment;
    else
        vector_push(walk->routine->arena, live, (Range){moment, moment});
}

static int compare_blocks(const void *left, const void *right) {
    const Block *a = *(Block *const *)left;
    const Block *b = *(Block *const *)right;
    return (a > b) - (a < b);
}

static void sort_touched(Walk *walk) {
    Block **touched = walk->touched.items;
    Block *first = touched[0];
    Block *last = first;
    for (uint32_t i = 1; i < walk->touched.count; i++) {
        first = touched[i] < first ? touched[i] : first;
        last = touched[i] > last ? touched[i] : last;
    }
    if ((size_t)(last - first) > (size_t)walk->touched.count * SPARSEST_SCAN) {
        qsort(touched, walk->touched.count, sizeof(Block *), compare_blocks);
        return;
    }
    for (Block *block = first; block <= last; block++)
        if (walk->facts[block - walk->routine->blocks].owner == walk->variable)
            *touched++ = block;
}

static void add_exact_ranges(Walk *walk, Mentions mentions) {
    const Mention *mention = mentions.items;
    Ranges *live = &walk->variable->live;
    if (walk->touched.count > 1)
        sort_touched(walk);
    for (uint32_t i = 0; i < walk->touched.count; i++) {
        Block *block = walk->touched.items[i];
        const BlockFacts *facts = facts_of(walk, block);
        if (facts->is_live_in)
            start_range(walk, block->moments.first);
        for (; mention < mentions.items + mentions.count && block_of(walk, mention) == block; mention++) {
            if (is_write(mention))
                start_range(walk, mention->moment);
            else
                vector_last(live).last = mention->moment;
        }
        if (facts->is_live_out)
            vector_last(live).last = block->moments.last;
    }
}

// From the first write to the last mention, and on to the end of any loop that would come back to that one.
static void add_covering_range(Walk *walk, Mentions mentions) {
    const Mention *first = mentions.items;
    const Mention *last = first + mentions.count - 1;
    Range range = {first->moment, last->moment};
    for (const Loop *loop = block_of(walk, last)->loop; loop && loop->header > block_of(walk, first);
         loop = loop->parent)
        range.last = loop->last->moments.last;
    vector_push(walk->routine->arena, &walk->variable->live, range);
}

// A parameter is copied wherever the frame is made, but not every such path needs it.
static void drop_unused_copies(const Routine *routine, const Block *block) {
    Step *moves = block->steps.items;
    for (uint32_t i = 0; moves->keeps_apart && i < moves->result_count; i++) {
        if (moves->results[i].kind != OPERAND_VARIABLE)
            continue;
        const Ranges *live = &routine->variables.items[moves->results[i].value].live;
        for (uint32_t r = 0; r < live->count; r++)
            if (live->items[r].last == block->moments.first + 1)
                moves->results[i] = moves->sources[i] = NO_OPERAND;
    }
}

void find_live_ranges(Routine *routine) {
    number_moments(routine);
    const Mentions *mentions = collect_mentions(routine);
    Walk walk = {routine, .facts = arena_array(routine->scratch, BlockFacts, routine->block_count)};
    walk.shared_edges = routine->moment_count < MOST_SHARED_EDGES / SHARED_EDGES_PER_MOMENT
                            ? routine->moment_count * SHARED_EDGES_PER_MOMENT
                            : MOST_SHARED_EDGES;
    for (uint32_t i = 0; i < routine->variables.count; i++) {
        walk.variable = &routine->variables.items[i];
        if (walk_back(&walk, mentions[i]))
            add_exact_ranges(&walk, mentions[i]);
        else
            add_covering_range(&walk, mentions[i]);
    }
    FOR_EACH_BLOCK (block, routine)
        drop_unused_copies(routine, block);
}
