#include "opt/pipeline.h"

#include "ir/inspect.h"
#include "ir/storage.h"
#include "opt/calls.h"
#include "opt/memory.h"
#include "opt/passes.h"
#include "opt/slices.h"

// In instructions. A slice and the tables of a pass fit in a core's own cache.
enum { SLICE_SIZE = 3000, FINE_SLICE_SIZE = 6 };

typedef struct {
    const char *name;
    bool (*run)(IrFunction *function, Arena *scratch);
    enum { NOTHING, CLEANUP, RENUMBERING } follow_up; // when it has changed something
} Pass;

// These run at every level, to take away the flags and checks that lowering adds everywhere.
static const Pass cleanups[] = {
    {"constants", propagate_constants, NOTHING},
    {"phis", remove_trivial_phis, NOTHING},
    {"dead", remove_dead_code, NOTHING},
    {"blocks", merge_blocks, NOTHING},
};

static const Pass optimizations[] = {
    {"recursion", loop_last_calls, CLEANUP},
    {"inlining", inline_calls, CLEANUP},
    {"numbering", number_values, CLEANUP},
    {"threading", thread_jumps, CLEANUP},
    {"globals", keep_globals_in_registers, CLEANUP},
    {"ranges", settle_by_ranges, CLEANUP},
    {"versioning", version_loops, RENUMBERING},
    {"separation", separate_failed_paths, RENUMBERING},
    {"hoisting", hoist_invariants, NOTHING},
    {"repeats", skip_repeated_checks, NOTHING},
    {"rotation", rotate_loops, NOTHING},
    {"phis", remove_trivial_phis, NOTHING},
    {"induction", reduce_strength, NOTHING},
    {"counting", step_before_testing, NOTHING},
    {"numbering", number_values, NOTHING},
    {"phis", remove_trivial_phis, NOTHING},
    {"dead", remove_dead_code, NOTHING},
    {"blocks", merge_blocks, NOTHING},
};

enum {
    STEP_LOWERING,
    STEP_ACROSS_CALLS,
    FIRST_CLEANUP,
    FIRST_OPTIMIZATION = FIRST_CLEANUP + COUNT_OF(cleanups),
    STEP_LEGALIZING = FIRST_OPTIMIZATION + COUNT_OF(optimizations),
};

uint32_t pipeline_step_count(void) {
    return STEP_LEGALIZING + 1;
}

const char *pipeline_step_name(uint32_t step, bool optimize) {
    if (step == STEP_LOWERING)
        return "lowering";
    if (step == STEP_LEGALIZING)
        return "legalizing";
    if (step >= FIRST_CLEANUP && step < FIRST_OPTIMIZATION)
        return cleanups[step - FIRST_CLEANUP].name;
    if (!optimize)
        return NULL;
    return step == STEP_ACROSS_CALLS ? "constants across calls" : optimizations[step - FIRST_OPTIMIZATION].name;
}

static void show(const Pipeline *pipeline, const IrFunction *function, size_t step) {
    if (pipeline->observer.observe && !pipeline->flaw)
        pipeline->observer.observe(pipeline->observer.context, function, (uint32_t)step);
}

static void finish_step(Pipeline *pipeline, const IrFunction *function, const char *step) {
    const char *flaw = pipeline->verify && !pipeline->flaw ? ir_verify(function, pipeline->scratch) : NULL;
    if (flaw)
        pipeline->flaw = arena_format(pipeline->module->arena, "after %s, in %s: %s", step, function->name, flaw);
    arena_reset(pipeline->scratch);
}

static bool run_pass(Pipeline *pipeline, IrFunction *function, const Pass *pass) {
    if (pipeline->flaw)
        return false;
    bool changed = pass->run(function, pipeline->scratch);
    // This pass ends each round.
    if (pass->run == merge_blocks)
        ir_compact(function);
    finish_step(pipeline, function, pass->name);
    return changed;
}

static void clean_up(Pipeline *pipeline, IrFunction *function) {
    for (size_t i = 0; i < COUNT_OF(cleanups); i++)
        run_pass(pipeline, function, &cleanups[i]);
}

static void run_with_follow_up(Pipeline *pipeline, IrFunction *function, const Pass *pass) {
    if (!run_pass(pipeline, function, pass) || pass->follow_up == NOTHING)
        return;
    clean_up(pipeline, function);
    if (pass->follow_up == RENUMBERING)
        run_with_follow_up(pipeline, function, &(Pass){"numbering", number_values, CLEANUP});
}

static void clean_up_lowered(Pipeline *pipeline, IrFunction *function) {
    for (size_t i = 0; i < COUNT_OF(cleanups); i++) {
        run_pass(pipeline, function, &cleanups[i]);
        show(pipeline, function, FIRST_CLEANUP + i);
    }
}

static void optimize(Pipeline *pipeline, IrFunction *function);

static void run_optimizations(Pipeline *pipeline, IrFunction *function) {
    // What may be inlined goes first. Only calls of the runtime are followed, so this is never deep.
    for (uint32_t i = 0; i < function->blocks.count; i++)
        FOR_EACH_VALUE (value, function->blocks.items[i])
            if (value->op == IR_CALL && value->callee->is_runtime)
                optimize(pipeline, value->callee);
    summarize_memory(function);
    for (size_t i = 0; i < COUNT_OF(optimizations); i++) {
        run_with_follow_up(pipeline, function, &optimizations[i]);
        show(pipeline, function, FIRST_OPTIMIZATION + i);
    }
}

static void optimize_in_slices(Pipeline *pipeline, IrFunction *function) {
    Slicer *slicer = slicer_new(function, pipeline->slices_finely ? FINE_SLICE_SIZE : SLICE_SIZE, pipeline->slicing);
    uint32_t spared_memory = UINT32_MAX;
    for (IrFunction *slice; !pipeline->flaw && (slice = slicer_next(slicer));) {
        finish_step(pipeline, slice, "slicing");
        clean_up_lowered(pipeline, slice);
        run_optimizations(pipeline, slice);
        spared_memory &= slice->spared_memory;
    }
    function->spared_memory = spared_memory;
    function->is_sliced = false;
    arena_reset(pipeline->slicing);
    finish_step(pipeline, function, "joining");
}

static void optimize(Pipeline *pipeline, IrFunction *function) {
    if (function->is_optimized || !(pipeline->optimize || function->is_runtime) || pipeline->flaw)
        return;
    function->is_optimized = true;
    if (function->is_sliced)
        optimize_in_slices(pipeline, function);
    else
        run_optimizations(pipeline, function);
}

// This waits until every function is optimised.
static void inline_late(Pipeline *pipeline, IrFunction *function) {
    run_with_follow_up(pipeline, function, &(Pass){"inlining", inline_requests, RENUMBERING});
}

static void legalize(Pipeline *pipeline, IrFunction *function) {
    if (pipeline->legalize && !pipeline->flaw) {
        pipeline->legalize(function, pipeline->target);
        finish_step(pipeline, function, "legalizing");
        show(pipeline, function, STEP_LEGALIZING);
    }
}

// Legalizing may link more functions, which make the next batch.
static void run_batch(Pipeline *pipeline) {
    IrModule *module = pipeline->module;
    uint32_t start = pipeline->finished_count;
    uint32_t end = module->functions.count;
    for (uint32_t i = start; i < end; i++) {
        finish_step(pipeline, module->functions.items[i], "lowering");
        show(pipeline, module->functions.items[i], STEP_LOWERING);
    }
    if (start == 0 && pipeline->optimize && !pipeline->flaw) {
        propagate_constants_across_calls(module, pipeline->scratch);
        arena_free(pipeline->scratch); // no other pass needs room for the whole program
        for (uint32_t i = start; i < end; i++) {
            finish_step(pipeline, module->functions.items[i], "constants across calls");
            show(pipeline, module->functions.items[i], STEP_ACROSS_CALLS);
        }
    }
    for (uint32_t i = start; i < end; i++) {
        IrFunction *function = module->functions.items[i];
        function->is_sliced =
            pipeline->optimize && !function->is_runtime && (pipeline->slices_finely || ir_is_huge(function));
        if (!function->is_sliced)
            clean_up_lowered(pipeline, function);
    }
    if (start == 0 && pipeline->optimize && !pipeline->flaw) {
        IrFunctions callees_first = order_by_calls(module, pipeline->scratch);
        for (uint32_t i = 0; i < callees_first.count; i++)
            optimize(pipeline, callees_first.items[i]);
    }
    for (uint32_t i = start; i < end; i++)
        optimize(pipeline, module->functions.items[i]);
    for (uint32_t i = start; i < end && pipeline->optimize; i++)
        inline_late(pipeline, module->functions.items[i]);
    for (uint32_t i = start; i < end; i++)
        legalize(pipeline, module->functions.items[i]);
    pipeline->finished_count = end;
}

void pipeline_run(Pipeline *pipeline) {
    while (pipeline->finished_count < pipeline->module->functions.count && !pipeline->flaw)
        run_batch(pipeline);
}
