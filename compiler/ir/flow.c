#include "ir/flow.h"

// A block as the depth-first search met it. Vertices are numbered from 1 in that order, and 0 stands for none.
typedef struct {
    uint32_t id; // of the block
    uint32_t parent;
    // For the algorithm of Lengauer and Tarjan.
    uint32_t semidominator, dominator;
    uint32_t ancestor, best;
    uint32_t bucket, next_in_bucket;
} Vertex;

// The search jumps about, so it reads this small copy of a block and not the block.
typedef struct {
    IrBlock *block;
    uint32_t successors[2];
} Outline;

#define NO_BLOCK UINT32_MAX

typedef struct {
    Vertex *vertices;
    Outline *outlines; // by block id
    uint32_t *numbers; // by block id
    uint32_t *order;   // block ids, in reverse postorder
    uint32_t *path;
    // Lists of the edges into each vertex, but for its parent's. An edge is twice its source, plus which successor.
    uint32_t *first_edges, *next_edges;
} Search;

static Outline *outline_blocks(const IrFunction *function, Arena *scratch) {
    Outline *outlines = arena_array(scratch, Outline, function->block_count);
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        IrBlock *block = function->blocks.items[i];
        ir_fetch_ahead(block);
        outlines[block->id].block = block;
        for (int s = 0; s < 2; s++)
            outlines[block->id].successors[s] = block->successors[s] ? block->successors[s]->id : NO_BLOCK;
    }
    return outlines;
}

// The second successor is searched first, so that the first one comes first in reverse postorder.
static uint32_t unmet_successor(const Search *search, uint32_t id) {
    for (int s = 2; s-- > 0;) {
        uint32_t to = search->outlines[id].successors[s];
        if (to != NO_BLOCK && !search->numbers[to])
            return to;
    }
    return NO_BLOCK;
}

static Search search_blocks(const IrFunction *function, IrFlow *flow, Arena *scratch) {
    uint32_t limit = function->blocks.count;
    Search search = {.vertices = arena_array(scratch, Vertex, limit + 1),
                     .outlines = outline_blocks(function, scratch),
                     .numbers = arena_array(scratch, uint32_t, function->block_count)};
    uint32_t *finished = arena_array(scratch, uint32_t, limit) + limit;
    uint32_t count = 0;
    uint32_t current = 0;
    for (uint32_t next = function->blocks.items[0]->id;; next = unmet_successor(&search, search.vertices[current].id)) {
        if (next != NO_BLOCK) {
            search.numbers[next] = ++count;
            search.vertices[count] = (Vertex){.id = next, .parent = current, .semidominator = count, .best = count};
            current = count;
        } else {
            *--finished = search.vertices[current].id;
            current = search.vertices[current].parent;
            if (!current)
                break;
        }
    }

    search.order = finished;
    *flow = (IrFlow){.count = count, .order = arena_array(scratch, IrBlock *, count)};
    flow->blocks = arena_array(scratch, IrBlockFlow, function->block_count);
    for (uint32_t i = 0; i < count; i++) {
        flow->order[i] = search.outlines[finished[i]].block;
        flow->blocks[finished[i]] = (IrBlockFlow){.is_reachable = true, .order = i, .tree_size = 1};
    }
    return search;
}

IrFlow ir_flow_order(const IrFunction *function, Arena *scratch) {
    IrFlow flow;
    search_blocks(function, &flow, scratch);
    return flow;
}

// ---- Dominators

// Gives the vertex with the earliest semidominator among the linked ancestors of one, and shortens the way to them.
static uint32_t best_ancestor(Search *search, uint32_t number) {
    Vertex *vertices = search->vertices;
    uint32_t length = 0;
    for (uint32_t n = number; vertices[vertices[n].ancestor].ancestor; n = vertices[n].ancestor)
        search->path[length++] = n;
    while (length) {
        Vertex *vertex = &vertices[search->path[--length]];
        const Vertex *ancestor = &vertices[vertex->ancestor];
        if (vertices[ancestor->best].semidominator < vertices[vertex->best].semidominator)
            vertex->best = ancestor->best;
        vertex->ancestor = ancestor->ancestor;
    }
    return vertices[number].best;
}

static void list_edges(Search *search, uint32_t count, Arena *scratch) {
    search->first_edges = arena_array(scratch, uint32_t, count + 1);
    search->next_edges = arena_array(scratch, uint32_t, 2 * (count + 1));
    for (uint32_t edge = 2; edge < 2 * (count + 1); edge++) {
        uint32_t id = search->outlines[search->vertices[edge / 2].id].successors[edge % 2];
        if (id == NO_BLOCK || search->vertices[search->numbers[id]].parent == edge / 2)
            continue;
        search->next_edges[edge] = search->first_edges[search->numbers[id]];
        search->first_edges[search->numbers[id]] = edge;
    }
}

static void find_semidominator(Search *search, uint32_t number) {
    Vertex *vertex = &search->vertices[number];
    vertex->semidominator = vertex->parent;
    for (uint32_t edge = search->first_edges[number]; edge; edge = search->next_edges[edge]) {
        uint32_t candidate = search->vertices[best_ancestor(search, edge / 2)].semidominator;
        if (candidate < vertex->semidominator)
            vertex->semidominator = candidate;
    }
}

static void find_dominators(Search *search, IrFlow *flow) {
    Vertex *vertices = search->vertices;
    for (uint32_t number = flow->count; number > 1; number--) {
        Vertex *vertex = &vertices[number];
        find_semidominator(search, number);
        vertex->next_in_bucket = vertices[vertex->semidominator].bucket;
        vertices[vertex->semidominator].bucket = number;
        vertex->ancestor = vertex->parent;
        for (uint32_t n = vertices[vertex->parent].bucket; n; n = vertices[n].next_in_bucket) {
            uint32_t best = best_ancestor(search, n);
            vertices[n].dominator = vertices[best].semidominator < vertices[n].semidominator ? best : vertex->parent;
        }
        vertices[vertex->parent].bucket = 0;
    }
    for (uint32_t number = 2; number <= flow->count; number++) {
        Vertex *vertex = &vertices[number];
        if (vertex->dominator != vertex->semidominator)
            vertex->dominator = vertices[vertex->dominator].dominator;
    }
}

static void lay_out_tree(const Search *search, IrFlow *flow, Arena *scratch) {
    const Vertex *vertices = search->vertices;
    for (uint32_t number = flow->count; number > 1; number--)
        flow->blocks[vertices[vertices[number].dominator].id].tree_size += flow->blocks[vertices[number].id].tree_size;
    flow->tree = arena_array(scratch, IrBlock *, flow->count);
    flow->tree[0] = flow->order[0];
    uint32_t *placed_below = arena_array(scratch, uint32_t, flow->count);
    for (uint32_t i = 1; i < flow->count; i++) {
        uint32_t id = search->order[i];
        IrBlockFlow *block = &flow->blocks[id];
        const IrBlockFlow *above = &flow->blocks[vertices[vertices[search->numbers[id]].dominator].id];
        block->dominator = flow->order[above->order];
        block->depth = above->depth + 1;
        block->tree_index = above->tree_index + 1 + placed_below[above->order];
        placed_below[above->order] += block->tree_size;
        flow->tree[block->tree_index] = flow->order[i];
    }
}

static void add_dominators(Search *search, IrFlow *flow, Arena *scratch) {
    search->path = arena_array(scratch, uint32_t, flow->count);
    list_edges(search, flow->count, scratch);
    find_dominators(search, flow);
    lay_out_tree(search, flow, scratch);
}

IrFlow ir_flow_dominators(const IrFunction *function, Arena *scratch) {
    IrFlow flow;
    Search search = search_blocks(function, &flow, scratch);
    add_dominators(&search, &flow, scratch);
    return flow;
}

// ---- Loops

static void push_predecessors(const IrFlow *flow, const IrBlock *header, const IrBlock *block, IrBlocks *pending,
                              Arena *scratch) {
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        IrBlock *from = block->predecessors.items[i];
        if (flow->blocks[from->id].is_reachable && ir_dominates(flow, header, from))
            vector_push(scratch, pending, from);
    }
}

// Walks backwards from the blocks that jump back to the header, crossing each inner loop in one step.
static void fill_loop(IrFlow *flow, IrLoop *loop, IrBlocks *pending, Arena *scratch) {
    flow->blocks[loop->header->id].loop = loop;
    while (pending->count) {
        IrBlock *block = vector_pop(pending);
        IrLoop *inner = flow->blocks[block->id].loop;
        while (inner && inner->parent)
            inner = inner->parent;
        if (inner == loop)
            continue;
        *(inner ? &inner->parent : &flow->blocks[block->id].loop) = loop;
        push_predecessors(flow, loop->header, inner ? inner->header : block, pending, scratch);
    }
}

static IrBlock *find_preheader(const IrFlow *flow, const IrBlock *header) {
    IrBlock *above = flow->blocks[header->id].dominator;
    return above->last->op == IR_JUMP ? above : NULL;
}

static bool is_jumped_back_to(const Search *search, const IrFlow *flow, uint32_t order) {
    for (uint32_t edge = search->first_edges[search->numbers[search->order[order]]]; edge;
         edge = search->next_edges[edge])
        if (flow->blocks[search->vertices[edge / 2].id].order >= order)
            return true;
    return false;
}

static void add_loops(const Search *search, IrFlow *flow, Arena *scratch) {
    IrBlocks pending = {0};
    for (uint32_t i = flow->count; i-- > 0;) {
        if (!is_jumped_back_to(search, flow, i))
            continue;
        IrBlock *header = flow->order[i];
        push_predecessors(flow, header, header, &pending, scratch);
        if (!pending.count)
            continue;
        IrLoop *loop = arena_new(scratch, IrLoop);
        *loop = (IrLoop){.header = header, .preheader = find_preheader(flow, header), .index = flow->loops.count};
        vector_push(scratch, &flow->loops, loop);
        fill_loop(flow, loop, &pending, scratch);
    }
    for (uint32_t i = flow->loops.count; i-- > 0;) {
        IrLoop *loop = flow->loops.items[i];
        loop->depth = loop->parent ? loop->parent->depth + 1 : 1;
    }
}

static bool has_way_back(const Search *search, const IrFlow *flow) {
    for (uint32_t i = 0; i < flow->count; i++)
        for (int s = 0; s < 2; s++) {
            uint32_t to = search->outlines[search->order[i]].successors[s];
            if (to != NO_BLOCK && flow->blocks[to].order <= i)
                return true;
        }
    return false;
}

IrFlow ir_flow_loops(const IrFunction *function, Arena *scratch) {
    IrFlow flow;
    Search search = search_blocks(function, &flow, scratch);
    if (has_way_back(&search, &flow)) {
        add_dominators(&search, &flow, scratch);
        add_loops(&search, &flow, scratch);
    }
    return flow;
}

IrFlow ir_flow_dominators_and_loops(const IrFunction *function, Arena *scratch) {
    IrFlow flow;
    Search search = search_blocks(function, &flow, scratch);
    add_dominators(&search, &flow, scratch);
    add_loops(&search, &flow, scratch);
    return flow;
}

bool ir_loop_contains(const IrFlow *flow, const IrLoop *loop, const IrBlock *block) {
    const IrLoop *around = flow->blocks[block->id].loop;
    while (around && around->depth > loop->depth)
        around = around->parent;
    return around == loop;
}
