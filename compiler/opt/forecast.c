// The forecast is hopeful: it assumes that no cold block writes memory or changes a variable, and walks the loop again
// with fewer hopes whenever one turns out false.
#include "opt/forecast.h"

#include "ir/fold.h"
#include "opt/memory.h"

enum { MAX_WALKS = 5, MAX_PHIS_CROSSED = 8, WORD_SHIFT = 2, WORD_SIZE = 1 << WORD_SHIFT };

bool forecast_is_inside(const Forecast *forecast, const IrValue *value) {
    return value->block && forecast->flow->blocks[value->block->id].loop == forecast->loop;
}

IrValue *forecast_resolve(const Forecast *forecast, IrValue *value) {
    return forecast_is_inside(forecast, value) && forecast->values[value->id].same ? forecast->values[value->id].same
                                                                                   : value;
}

Trend forecast_trend(const Forecast *forecast, IrValue *value) {
    value = forecast_resolve(forecast, value);
    return forecast_is_inside(forecast, value) ? forecast->values[value->id].trend : TREND_STEADY;
}

bool forecast_is_tested(const Forecast *forecast, const IrBlock *block) {
    return forecast->counter.tests_next || ir_dominates(forecast->flow, forecast->counter.body, block);
}

IrValue *element_index(const IrValue *load) {
    const IrValue *address = load->arguments[0];
    if (address->op != IR_ADD || load->access.offset != WORD_SIZE || load->access.is_byte)
        return NULL;
    const IrValue *scaled = address->arguments[1];
    return scaled->op == IR_SHIFT_LEFT && ir_is_integer(scaled->arguments[1], WORD_SHIFT) ? scaled->arguments[0] : NULL;
}

static bool is_in_loop(const Forecast *forecast, const IrBlock *block) {
    return forecast->flow->blocks[block->id].loop == forecast->loop;
}

static int way_back(const Forecast *forecast) {
    return 1 - way_in(forecast->loop);
}

// ---- The counter

// A guess at what a value is when nothing fails; counter_holds checks it afterwards.
static IrValue *likely_value(const Forecast *forecast, IrValue *value) {
    for (int i = 0; i < MAX_PHIS_CROSSED; i++) {
        if (value->op != IR_PHI || !forecast_is_inside(forecast, value) || value->block == forecast->loop->header)
            break;
        uint32_t way = 0;
        while (way + 1 < value->argument_count && value->block->predecessors.items[way]->is_cold)
            way++;
        value = value->arguments[way];
    }
    return value;
}

static bool find_step(const Forecast *forecast, IrValue *tested, Counter *counter) {
    counter->tests_next = tested->op == IR_ADD;
    IrValue *phi = counter->tests_next ? tested->arguments[0] : tested;
    if (phi->op != IR_PHI || phi->block != forecast->loop->header)
        return false;
    IrValue *next = likely_value(forecast, phi->arguments[way_back(forecast)]);
    if ((next->op != IR_ADD && next->op != IR_SUBTRACT) || next->arguments[0] != phi ||
        (counter->tests_next && tested != next))
        return false;
    counter->phi = phi;
    counter->next = next;
    counter->start = phi->arguments[way_in(forecast->loop)];
    counter->step = next->arguments[1];
    if (counter->step->op != IR_CONSTANT)
        return counter->falls == (next->op == IR_SUBTRACT);
    return next->op == IR_ADD && counter->step->integer != 0 && counter->falls == (counter->step->integer < 0);
}

static Counter counter_tested_by(const Forecast *forecast, const IrBlock *block) {
    const IrBlock *latch = forecast->loop->header->predecessors.items[way_back(forecast)];
    if (block->last->op != IR_BRANCH || !ir_dominates(forecast->flow, block, latch))
        return (Counter){0};
    const IrValue *test = block->last->arguments[0];
    int stay = is_in_loop(forecast, block->successors[0]) ? 0 : 1;
    const IrBlock *body = block->successors[stay];
    if ((test->op != IR_LESS && test->op != IR_LESS_EQUAL) || !ir_compares_integers(test) ||
        is_in_loop(forecast, block->successors[1 - stay]) || block->successors[1 - stay]->is_cold ||
        body->predecessors.count != 1)
        return (Counter){0};
    for (int side = 0; side < 2; side++) {
        Counter counter = {.limit = test->arguments[1 - side],
                           .test = block,
                           .body = body,
                           .falls = side != stay,
                           .reaches_limit = (test->op == IR_LESS_EQUAL) == (stay == 0)};
        if (find_step(forecast, test->arguments[side], &counter))
            return counter;
    }
    return (Counter){0};
}

static bool counter_holds(const Forecast *forecast) {
    const Counter *counter = &forecast->counter;
    return forecast->blocks[counter->test->id].can_run && forecast_trend(forecast, counter->limit) == TREND_STEADY &&
           !forecast_is_inside(forecast, counter->step) &&
           forecast_resolve(forecast, counter->phi->arguments[way_back(forecast)]) == counter->next;
}

// ---- Arrays

// Null unless it is a plain element, at an address that is plain to read.
static IrValue *array_of(const Forecast *forecast, const IrValue *access) {
    if (memory_class(access) != IR_REGION_ELEMENT)
        return NULL;
    IrValue *array = access->arguments[0]->op == IR_ADD ? access->arguments[0]->arguments[0] : access->arguments[0];
    if (array->op != IR_LOAD && array->op != IR_PARAMETER && array->op != IR_PHI && array->op != IR_CALL)
        return NULL;
    return forecast_resolve(forecast, array);
}

static bool add_array(ArraySet *set, IrValue *array) {
    for (uint32_t i = 0; i < set->count; i++)
        if (set->arrays[i] == array)
            return true;
    if (!array || set->count == MAX_ARRAYS_APART)
        return false;
    set->arrays[set->count++] = array;
    return true;
}

// A guess: two rows of one table, or two readings of one variable, often are.
static bool may_well_be_same(const IrValue *a, const IrValue *b) {
    for (int i = 0; i < MAX_PHIS_CROSSED && !ir_same_value(a, b); i++) {
        if (a->op != b->op || (a->op != IR_LOAD && a->op != IR_ADD) ||
            (a->op == IR_LOAD && a->access.region == IR_REGION_FIELD && a->access.offset != b->access.offset))
            return false;
        a = a->arguments[0];
        b = b->arguments[0];
    }
    return true;
}

static bool arrays_are_apart(const Forecast *forecast) {
    for (uint32_t w = 0; forecast->read.count && w < forecast->written.count; w++) {
        if (forecast_trend(forecast, forecast->written.arrays[w]) != TREND_STEADY)
            return false;
        for (uint32_t r = 0; r < forecast->read.count; r++)
            if (may_well_be_same(forecast->read.arrays[r], forecast->written.arrays[w]))
                return false;
    }
    return true;
}

// ---- Values

static bool is_taken(const Forecast *forecast, const IrBlock *from, const IrBlock *to) {
    const BlockForecast *source = &forecast->blocks[from->id];
    return source->can_run &&
           (!(source->is_answered || source->can_start_over) || from->successors[passing_side(from)] == to);
}

static IrValue *only_choice(const Forecast *forecast, const IrValue *phi) {
    IrValue *only = NULL;
    for (uint32_t i = 0; i < phi->argument_count; i++) {
        if (!is_taken(forecast, phi->block->predecessors.items[i], phi->block))
            continue;
        IrValue *choice = forecast_resolve(forecast, phi->arguments[i]);
        if (only && !ir_same_value(only, choice))
            return NULL;
        only = choice;
    }
    return only;
}

static bool can_run_before(const Forecast *forecast, const IrValue *value, MemoryClasses written) {
    const BlockForecast *block = &forecast->blocks[value->block->id];
    switch (value->op) {
    case IR_LOAD:
        if ((written >> memory_class(value) & 1 && !(forecast->may_tell_apart && array_of(forecast, value))) ||
            value->access.region == IR_REGION_ANY)
            return false;
        if (block->runs_at_once || value->access.region == IR_REGION_GLOBAL)
            return true;
        return !block->depends_on_steady && !value->block->is_cold &&
               (value->access.region == IR_REGION_ELEMENT ? element_index(value) != NULL
                                                          : value->arguments[0]->op != IR_ADD);
    case IR_DIVIDE:
    case IR_REMAINDER:
    case IR_DIVIDE_UNSIGNED:
    case IR_REMAINDER_UNSIGNED:
        return block->runs_at_once ||
               (value->arguments[1]->op == IR_CONSTANT && !ir_is_integer(value->arguments[1], 0));
    default: return ir_op_has(value->op, IR_IS_PURE);
    }
}

static void follow_counter(const Forecast *forecast, const IrValue *value, ValueForecast *result) {
    if (value->type != IR_I32 || value->argument_count != 2)
        return;
    int side = forecast_trend(forecast, value->arguments[0]) == TREND_STEADY ? 1 : 0;
    const IrValue *other = forecast_resolve(forecast, value->arguments[1 - side]);
    if (forecast_trend(forecast, value->arguments[side]) < TREND_RISING ||
        forecast_trend(forecast, value->arguments[1 - side]) != TREND_STEADY)
        return;
    ValueForecast moving = forecast->values[forecast_resolve(forecast, value->arguments[side])->id];
    bool scales = (value->op == IR_MULTIPLY && (other->op != IR_CONSTANT || other->integer > 0)) ||
                  (value->op == IR_SHIFT_LEFT && side == 0);
    if (!scales && value->op != IR_ADD && value->op != IR_SUBTRACT)
        return;
    bool turns = value->op == IR_SUBTRACT && side == 1;
    result->trend = (moving.trend == TREND_RISING) != turns ? TREND_RISING : TREND_FALLING;
    result->is_scaled = moving.is_scaled || scales;
}

static void forecast_value(const Forecast *forecast, IrValue *value, MemoryClasses written) {
    ValueForecast *result = &forecast->values[value->id];
    *result = (ValueForecast){.varies = result->varies, .is_flag = result->is_flag};
    if (value == forecast->counter.phi) {
        result->trend = TREND_RISING;
    } else if (value->op == IR_PHI && value->block == forecast->loop->header) {
        if (!result->varies)
            result->same = result->is_flag ? forecast->one : value->arguments[way_in(forecast->loop)];
    } else if (value->op == IR_PHI) {
        result->same = only_choice(forecast, value);
    } else {
        bool is_steady = can_run_before(forecast, value, written);
        for (uint32_t i = 0; is_steady && i < value->argument_count; i++)
            is_steady = forecast_trend(forecast, value->arguments[i]) == TREND_STEADY;
        if (is_steady)
            result->trend = TREND_STEADY;
        else
            follow_counter(forecast, value, result);
    }
}

// ---- Branches

// Under `if (i > 0)`, a test of `a[i - 1]` for every i would fail, though the program is right.
static bool can_answer(const Forecast *forecast, const IrBlock *block) {
    const BlockForecast *place = &forecast->blocks[block->id];
    IrValue *condition = forecast_resolve(forecast, block->last->arguments[0]);
    if (condition->op == IR_CONSTANT)
        return (condition->integer != 0) == (passing_side(block) == 0);
    if (place->depends_on_steady)
        return false;
    if (forecast_trend(forecast, condition) == TREND_STEADY)
        return true;
    if (condition->op != IR_BELOW || passing_side(block) != 0 ||
        forecast_trend(forecast, condition->arguments[0]) < TREND_RISING ||
        forecast_trend(forecast, condition->arguments[1]) != TREND_STEADY)
        return false;
    const Counter *counter = &forecast->counter;
    if (place->depends_on_counter && condition->arguments[0] != counter->phi)
        return false;
    if (ir_dominates(forecast->flow, counter->body, block))
        return true;
    bool has_unit_step = ir_is_integer(counter->step, 1) || ir_is_integer(counter->step, -1);
    return !forecast_is_inside(forecast, counter->limit) &&
           (counter->tests_next || (has_unit_step && !counter->reaches_limit));
}

static void note_choice(const Forecast *forecast, const IrBlock *from, BlockForecast *place) {
    IrValue *condition = forecast_resolve(forecast, from->last->arguments[0]);
    if (forecast_trend(forecast, condition) == TREND_STEADY)
        place->depends_on_steady = true;
    else if (ir_compares_integers(condition))
        place->depends_on_counter |= forecast_trend(forecast, condition->arguments[0]) != TREND_UNKNOWN &&
                                     forecast_trend(forecast, condition->arguments[1]) != TREND_UNKNOWN;
}

static BlockForecast forecast_entry(const Forecast *forecast, const IrBlock *block) {
    if (block == forecast->loop->header)
        return (BlockForecast){.can_run = true, .runs_at_once = true};
    const BlockForecast *above = &forecast->blocks[forecast->flow->blocks[block->id].dominator->id];
    BlockForecast place = {.depends_on_steady = above->depends_on_steady,
                           .depends_on_counter = above->depends_on_counter};
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        const IrBlock *from = block->predecessors.items[i];
        if (!is_taken(forecast, from, block))
            continue;
        const BlockForecast *source = &forecast->blocks[from->id];
        bool is_sure = from->last->op == IR_JUMP || source->is_answered || is_entry_test(&forecast->counter, from);
        place.can_run = true;
        place.follows_effect |= source->follows_effect;
        place.runs_at_once |= is_sure && source->runs_at_once;
        if (!is_sure && !source->can_start_over && block->predecessors.count == 1)
            note_choice(forecast, from, &place);
    }
    return place;
}

// ---- The walk

// Other cold blocks, such as the one that makes an array grow, run in correct programs too.
static bool reports_fault(const IrBlock *block) {
    const IrValue *value = block->first;
    while (value->op == IR_PHI)
        value = value->next;
    return value->op == IR_FAULT;
}

// Whether the arrays that this value reads or writes can still be told apart.
static bool note_arrays(Forecast *forecast, const IrValue *value, MemoryClasses assumed) {
    if (memory_written_by(value) >> IR_REGION_ELEMENT & 1)
        return value->op == IR_STORE && add_array(&forecast->written, array_of(forecast, value));
    if (value->op == IR_LOAD && forecast->values[value->id].trend == TREND_STEADY && assumed >> memory_class(value) & 1)
        return add_array(&forecast->read, array_of(forecast, value));
    return true;
}

// Gives the memory that the blocks which can run do write.
static MemoryClasses walk(Forecast *forecast, IrBlocks blocks, MemoryClasses assumed, bool *are_apart) {
    MemoryClasses written = 0;
    forecast->read.count = forecast->written.count = 0;
    forecast->answered_count = 0;
    for (uint32_t i = 0; i < blocks.count; i++) {
        const IrBlock *block = blocks.items[i];
        BlockForecast *place = &forecast->blocks[block->id];
        *place = forecast_entry(forecast, block);
        if (!place->can_run)
            continue;
        FOR_EACH_VALUE (value, block) {
            forecast_value(forecast, value, assumed);
            written |= memory_written_by(value);
            *are_apart &= note_arrays(forecast, value, assumed);
            place->follows_effect |= value != block->last && ir_op_has(value->op, IR_HAS_EFFECT);
        }
        place->is_answered = ends_in_check(block) && can_answer(forecast, block);
        place->can_start_over = ends_in_check(block) && !place->is_answered && !place->follows_effect &&
                                reports_fault(block->successors[1 - passing_side(block)]);
        forecast->answered_count += place->is_answered;
    }
    return written;
}

static bool phis_hold(const Forecast *forecast) {
    bool hold = true;
    for (const IrValue *phi = forecast->loop->header->first; phi->op == IR_PHI; phi = phi->next) {
        ValueForecast *result = &forecast->values[phi->id];
        if (result->same &&
            !ir_same_value(result->same, forecast_resolve(forecast, phi->arguments[way_back(forecast)]))) {
            result->varies = true;
            hold = false;
        }
    }
    return hold;
}

static void note_flag(const Forecast *forecast, const IrBlock *check) {
    const IrValue *phi = check->last->arguments[0];
    if (phi->op != IR_PHI || phi->block != forecast->loop->header || passing_side(check) != 0 ||
        phi->arguments[way_in(forecast->loop)]->op == IR_CONSTANT)
        return;
    const IrValue *next = phi->arguments[way_back(forecast)];
    bool is_set = ir_is_integer(next, 1);
    for (uint32_t i = 0; next->op == IR_PHI && i < next->argument_count; i++)
        is_set |= ir_is_integer(likely_value(forecast, next->arguments[i]), 1);
    forecast->values[phi->id].is_flag = is_set;
}

bool forecast_loop(Forecast *forecast, const IrLoop *loop, IrBlocks blocks) {
    forecast->loop = loop;
    forecast->may_tell_apart = true;
    forecast->counter = (Counter){0};
    MemoryClasses assumed = 0;
    for (uint32_t i = 0; i < blocks.count; i++) {
        if (blocks.items[i]->is_cold)
            continue;
        if (ends_in_check(blocks.items[i]))
            note_flag(forecast, blocks.items[i]);
        if (!forecast->counter.phi)
            forecast->counter = counter_tested_by(forecast, blocks.items[i]);
        FOR_EACH_VALUE (value, blocks.items[i])
            assumed |= memory_written_by(value);
    }
    for (const IrValue *phi = loop->header->first; phi->op == IR_PHI; phi = phi->next) {
        const IrValue *next = likely_value(forecast, phi->arguments[way_back(forecast)]);
        ValueForecast *result = &forecast->values[phi->id];
        result->varies =
            next != phi && !result->is_flag && !ir_same_value(next, phi->arguments[way_in(forecast->loop)]);
    }
    for (int round = 0; round < MAX_WALKS; round++) {
        bool are_apart = true;
        MemoryClasses written = walk(forecast, blocks, assumed, &are_apart);
        if (!forecast->blocks[loop->header->predecessors.items[way_back(forecast)]->id].can_run)
            return false;
        bool holds = phis_hold(forecast) && !(written & ~assumed);
        assumed |= written;
        if (forecast->read.count && !(are_apart && arrays_are_apart(forecast))) {
            forecast->may_tell_apart = false;
            continue;
        }
        if (forecast->counter.phi && !counter_holds(forecast))
            forecast->counter = (Counter){0};
        else if (holds)
            return forecast->answered_count > 0;
    }
    return false;
}
