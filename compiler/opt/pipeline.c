#include "opt/pipeline.h"

#include "ir/inspect.h"
#include "opt/passes.h"

typedef struct {
    const char *name;
    bool (*run)(IrFunction *function, Arena *scratch);
} Pass;

static const Pass passes[] = {
    {"constants", propagate_constants},
    {"phis", remove_trivial_phis},
    {"dead", remove_dead_code},
    {"blocks", merge_blocks},
};

static void finish_step(Pipeline *pipeline, const IrFunction *function, const char *step) {
    const char *flaw = pipeline->verify && !pipeline->flaw ? ir_verify(function, pipeline->scratch) : NULL;
    if (flaw)
        pipeline->flaw = arena_format(pipeline->module->arena, "after %s, in %s: %s", step, function->name, flaw);
    arena_reset(pipeline->scratch);
}

void pipeline_run(Pipeline *pipeline) {
    while (pipeline->finished_count < pipeline->module->functions.count && !pipeline->flaw) {
        IrFunction *function = pipeline->module->functions.items[pipeline->finished_count++];
        finish_step(pipeline, function, "lowering");
        for (size_t i = 0; i < COUNT_OF(passes) && !pipeline->flaw; i++) {
            passes[i].run(function, pipeline->scratch);
            finish_step(pipeline, function, passes[i].name);
        }
        if (pipeline->legalize && !pipeline->flaw) {
            pipeline->legalize(function, pipeline->target);
            finish_step(pipeline, function, "legalizing");
        }
    }
}
