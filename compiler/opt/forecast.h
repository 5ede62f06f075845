// What an innermost loop does if none of its checks fails, as far as tests made before it can promise that: which
// values then stay the same, which move in step with its counter, and which checks those tests answer. It changes
// nothing, and lives in a scratch arena.
#ifndef CEIBA_OPT_FORECAST_H
#define CEIBA_OPT_FORECAST_H

#include "ir/flow.h"

typedef enum { TREND_UNKNOWN, TREND_STEADY, TREND_RISING, TREND_FALLING } Trend; // as the counter rises

typedef struct {
    IrValue *same; // for a phi that is left with one choice
    Trend trend : 8;
    bool is_scaled; // it moves by some factor, taken to be positive, when the counter moves by one
    bool varies;    // a phi of the header that was first taken to be steady
    bool is_flag;   // a phi of the header that a check wants set, and is taken to start so
} ValueForecast;

typedef struct {
    bool can_run;
    bool runs_at_once;                          // on the first turn, whatever the data
    bool depends_on_steady, depends_on_counter; // an `if` on such values leads to it
    bool is_answered;                           // its branch is a check, which will pass
    bool follows_effect; // by its end, this turn may have done something that cannot be done twice
    bool can_start_over; // its branch is a check, and when that fails the turn can be run again from its start
} BlockForecast;

// `phi` starts at `start` and gains `step`, or loses it. The loop goes on while it, or its next value, is short of
// `limit`.
typedef struct {
    IrValue *phi, *next, *start, *step, *limit;
    const IrBlock *test, *body;
    bool falls, reaches_limit, tests_next;
} Counter;

enum { MAX_ARRAYS_APART = 3 };

typedef struct {
    IrValue *arrays[MAX_ARRAYS_APART];
    uint32_t count;
} ArraySet;

// Set the first four fields. The two tables serve all the loops of a function.
typedef struct {
    const IrFlow *flow;
    ValueForecast *values; // by id
    BlockForecast *blocks;
    IrValue *one; // the constant
    const IrLoop *loop;
    Counter counter; // its phi is null if there is none
    uint32_t answered_count;
    // Elements of the first are taken to be steady, though the loop stores to the second. A test must tell them apart.
    ArraySet read, written;
    bool may_tell_apart;
} Forecast;

// `blocks` are the loop's, in the function's order. It has a preheader and one way back. Gives whether any check is
// answered.
bool forecast_loop(Forecast *forecast, const IrLoop *loop, IrBlocks blocks);

IrValue *forecast_resolve(const Forecast *forecast, IrValue *value);
Trend forecast_trend(const Forecast *forecast, IrValue *value);
bool forecast_is_inside(const Forecast *forecast, const IrValue *value);

// Whether `block` tests the counter before the work of a turn, so that the loop may make none.
static inline bool is_entry_test(const Counter *counter, const IrBlock *block) {
    return block == counter->test && !counter->tests_next && !ir_is_range_test(block->last->arguments[0]);
}

// Whether the counter has passed its test whenever the block runs. If not, it may be one step further.
bool forecast_is_tested(const Forecast *forecast, const IrBlock *block);

// For the load of a word from an array: its index, or null if its address is not plain to read.
IrValue *element_index(const IrValue *load);

// Which of the header's two predecessors is the preheader.
static inline int way_in(const IrLoop *loop) {
    return loop->header->predecessors.items[0] == loop->preheader ? 0 : 1;
}

static inline bool ends_in_check(const IrBlock *block) {
    return block->last->op == IR_BRANCH && !block->is_cold &&
           block->successors[0]->is_cold != block->successors[1]->is_cold;
}

// The successor of a check that is taken when it passes.
static inline int passing_side(const IrBlock *block) {
    return block->successors[0]->is_cold ? 1 : 0;
}

#endif
