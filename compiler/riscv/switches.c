// Turns a long chain of tests of one value against constants into a binary search. The first test stays where it is;
// the others keep their blocks and their edges to the cases, and become the leaves of the search.
#include <stdlib.h>

#include "ir/edges.h"
#include "riscv/routine.h"

enum { SHORTEST_SEARCH = 6, LONGEST_LEAF = 3 };

typedef struct {
    IrBlock *block;
    IrValue *subject;
    int32_t constant;
    int miss; // the successor where the two differ
    uint32_t order, position;
} Test;

typedef struct {
    IrFunction *function;
    Arena *arena;
    VECTOR(Test) tests;
    IrBlock *otherwise;
    bool *is_listed; // by the id of a block that was there at first
} Search;

// The values that can come to a place in the search.
typedef struct {
    int64_t least, most;
} Bounds;

static bool find_test(IrBlock *block, Test *test) {
    if (block->last->op != IR_BRANCH || block->is_cold)
        return false;
    const IrValue *condition = block->last->arguments[0];
    if ((condition->op != IR_EQUAL && condition->op != IR_NOT_EQUAL) || !ir_compares_integers(condition)) {
        *test = (Test){block, block->last->arguments[0], .miss = 0};
        return true;
    }
    int side = condition->arguments[1]->op == IR_CONSTANT;
    if (condition->arguments[side]->op != IR_CONSTANT)
        return false;
    *test = (Test){block, condition->arguments[1 - side], condition->arguments[side]->integer,
                   .miss = condition->op == IR_EQUAL};
    return true;
}

static bool only_tests(const IrBlock *block) {
    const IrValue *first = block->first;
    return first == block->last ||
           (first->next == block->last && block->last->arguments[0] == first && ir_op_has(first->op, IR_IS_COMPARISON));
}

static void follow_chain(Search *search, Test head) {
    search->tests.count = 0;
    for (Test test = head;;) {
        IrBlock *next = test.block->successors[test.miss];
        if (next->predecessors.count != 1 || search->is_listed[next->id] || !find_test(next, &test) ||
            test.subject != head.subject || !only_tests(next) || test.subject->block == next)
            return;
        test.order = search->tests.count;
        test.position = next->last->position;
        vector_push(search->arena, &search->tests, test);
    }
}

static int compare_tests(const void *left, const void *right) {
    const Test *a = left;
    const Test *b = right;
    if (a->constant != b->constant)
        return a->constant < b->constant ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

static void list_block(Search *search, IrBlock *block) {
    vector_push(search->function->module->arena, &search->function->blocks, block);
}

static void add_leaf(Search *search, IrBlock *from, int edge, const Test *test, const Test *end, Bounds bounds) {
    for (; test < end; test++) {
        ir_connect(search->function, from, edge, test->block);
        list_block(search, test->block);
        if (bounds.least == bounds.most) {
            ir_settle_branch(test->block, 1 - test->miss);
            return;
        }
        bounds.least += bounds.least == test->constant;
        from = test->block;
        edge = test->miss;
    }
    ir_connect(search->function, from, edge, search->otherwise);
}

static void add_search(Search *search, IrBlock *from, int edge, const Test *first, const Test *end, Bounds bounds) {
    if (end - first <= LONGEST_LEAF) {
        add_leaf(search, from, edge, first, end, bounds);
        return;
    }
    IrFunction *function = search->function;
    const Test *middle = first + (end - first) / 2;
    IrBlock *block = ir_block_new(function, "search");
    IrValue *is_below =
        ir_operation(function, IR_LESS, IR_I32, middle->subject, ir_integer(function, middle->constant));
    ir_append(block, is_below);
    ir_append(block, ir_operation(function, IR_BRANCH, IR_VOID, is_below, NULL));
    block->last->position = is_below->position = middle->position;
    ir_connect(function, from, edge, block);
    list_block(search, block);
    add_search(search, block, 0, first, middle, (Bounds){bounds.least, middle->constant - 1});
    add_search(search, block, 1, middle, end, (Bounds){middle->constant, bounds.most});
}

// A case may use the comparison of an earlier test, which no longer comes before it; the head still does.
static void detach(Search *search, const Test *test, IrBlock *head) {
    IrBlock *block = test->block;
    search->is_listed[block->id] = true;
    block->predecessors.count = 0;
    if (block->first == block->last)
        return;
    IrValue *comparison = block->first;
    block->last->arguments[0] = ir_value_copy(search->function, comparison);
    ir_insert_before(block->last, block->last->arguments[0]);
    ir_remove(comparison);
    ir_insert_before(head->last, comparison);
}

static void replace_chain(Search *search, Test head) {
    Test *tests = search->tests.items;
    Test last = vector_last(&search->tests);
    IrBlock *after = last.block->successors[last.miss];
    uint32_t edge = 0;
    while (after->predecessors.items[edge] != last.block)
        edge++;
    search->otherwise = ir_split_edge(search->function, after, edge);
    search->otherwise->predecessors.count = 0;

    qsort(tests, search->tests.count, sizeof(Test), compare_tests);
    uint32_t distinct = 0;
    for (uint32_t i = 0; i < search->tests.count; i++) {
        detach(search, &tests[i], head.block);
        if (distinct == 0 || tests[i].constant != tests[distinct - 1].constant)
            tests[distinct++] = tests[i];
    }
    add_search(search, head.block, head.miss, tests, tests + distinct, (Bounds){INT32_MIN, INT32_MAX});
    list_block(search, search->otherwise);
}

void search_switches(Routine *routine) {
    IrFunction *function = routine->function;
    if (!is_optimized(routine) || function->blocks.count <= SHORTEST_SEARCH)
        return;
    Search search = {function, routine->scratch,
                     .is_listed = arena_array(routine->scratch, bool, function->block_count)};
    IrBlocks old = {0};
    for (uint32_t b = 0; b < function->blocks.count; b++)
        vector_push(routine->scratch, &old, function->blocks.items[b]);
    function->blocks.count = 0;
    for (uint32_t b = 0; b < old.count; b++) {
        IrBlock *block = old.items[b];
        ir_fetch_ahead(block);
        ir_fetch_ahead(block->last);
        if (search.is_listed[block->id])
            continue;
        search.is_listed[block->id] = true;
        list_block(&search, block);
        Test head;
        if (!find_test(block, &head))
            continue;
        follow_chain(&search, head);
        if (search.tests.count >= SHORTEST_SEARCH)
            replace_chain(&search, head);
    }
    if (search.otherwise)
        ir_remove_unreachable(function, routine->scratch);
}
