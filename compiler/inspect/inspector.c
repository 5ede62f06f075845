// The calls of a paused run.
#include "inspect/inspector.h"

#include <stdlib.h>

static bool survey(CeibaInspector *inspector) {
    if (setjmp(inspector->escape))
        return false;
    inspector->code = survey_code(inspector->run->executable, &inspector->lasting);
    return true;
}

CeibaInspector *ceiba_inspector_new(const CeibaRun *run) {
    CeibaInspector *inspector = calloc(1, sizeof *inspector);
    if (!inspector)
        return NULL;
    inspector->run = run;
    inspector->memory = &run->machine.memory;
    inspector->debug = run->executable->debug;
    inspector->lasting = inspector->of_moment = inspector->of_frame = (Arena){.on_failure = &inspector->escape};
    if (survey(inspector))
        return inspector;
    ceiba_inspector_free(inspector);
    return NULL;
}

void ceiba_inspector_free(CeibaInspector *inspector) {
    if (!inspector)
        return;
    arena_free(&inspector->lasting);
    arena_free(&inspector->of_moment);
    arena_free(&inspector->of_frame);
    free(inspector);
}

void catch_up_with_run(CeibaInspector *inspector) {
    const Processor *cpu = &inspector->run->machine.cpu;
    if (inspector->has_moment && inspector->moment == cpu->retired)
        return;
    arena_reset(&inspector->of_moment);
    inspector->calls = (__typeof__(inspector->calls)){0};
    inspector->listed = LISTED_NONE;
    inspector->moment = cpu->retired;
    inspector->has_moment = true;
    // The code that reports an overflow moves sp, and so loses the calls.
    inspector->has_more_calls = !inspector->run->has_overflowed_stack;
    inspector->next_call = (Activation){cpu->next, cpu->x[SP], cpu->x[RA], true};
}

const Activation *call_at(CeibaInspector *inspector, size_t frame) {
    const Machine *machine = &inspector->run->machine;
    while (frame >= inspector->calls.count && inspector->has_more_calls) {
        if (inspector->next_call.index < machine->runtime_start)
            vector_push(&inspector->of_moment, &inspector->calls, inspector->next_call);
        inspector->has_more_calls = unwind(inspector->code, machine, &inspector->next_call);
    }
    if (inspector->calls.count == 0)
        vector_push(&inspector->of_moment, &inspector->calls, (Activation){.index = run_user_index(inspector->run)});
    return frame < inspector->calls.count ? &inspector->calls.items[frame] : NULL;
}

static const char *function_name(const CeibaInspector *inspector, uint32_t index) {
    const Executable *executable = inspector->run->executable;
    const RoutineOrigin *routine = executable_routine(executable, index);
    if (routine)
        return routine->function && routine->function->id == 0 ? GLOBAL_SCOPE_NAME : routine->name;
    const Image *image = executable->image;
    uint32_t entry = index < image->text.count ? text_address(inspector->code[index].entry) : image->entry;
    for (uint32_t i = 0; i < image->labels.count; i++)
        if (image->labels.items[i].address == entry)
            return image->labels.items[i].name->text;
    return GLOBAL_SCOPE_NAME;
}

bool ceiba_inspect_frame(CeibaInspector *inspector, size_t index, CeibaFrame *frame) {
    if (setjmp(inspector->escape))
        return false;
    catch_up_with_run(inspector);
    const Activation *call = call_at(inspector, index);
    if (!call)
        return false;
    const Executable *executable = inspector->run->executable;
    uint32_t position;
    bool has_line = executable_position(executable, call->index, &position);
    *frame =
        (CeibaFrame){function_name(inspector, call->index), has_line ? source_line(executable->source, position) : 0};
    return true;
}
