// The code that keeps each call's variables in its frame, and the notes on which of them each place can see.
#include "lower/lowerer.h"

static FrameVariable *add_variable(Frames *frames, Arena *arena, const Variable *variable) {
    FrameVariable *entry = arena_new(arena, FrameVariable);
    *entry = (FrameVariable){variable, .row = variable->row ? add_variable(frames, arena, variable->row) : NULL};
    map_put(arena, &frames->variables, map_key(variable), entry);
    return entry;
}

Frames *frames_new(const Program *program) {
    Frames *frames = arena_new(program->arena, Frames);
    for (uint32_t i = 0; i < program->symbols.count; i++) {
        const Variable *variable = program->symbols.items[i].variable;
        if (variable && !type_is_error(variable->type))
            add_variable(frames, program->arena, variable);
    }
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const Function *function = program->functions.items[i];
        if (function->is_method && !function->is_broken)
            add_variable(frames, program->arena, function->parameters.items[0]);
    }
    return frames;
}

void begin_frame(Lowerer *l) {
    Frames *frames = l->unit->debug ? l->unit->debug->frames : NULL;
    if (!frames || l->function->is_runtime)
        return;
    Arena *arena = l->unit->module->arena;
    l->frame = arena_new(arena, FrameLayout);
    *l->frame = (FrameLayout){.function = l->function, .ir = l->ir};
    l->sight = arena_new(arena, Sight);
    map_put(arena, &frames->layouts, map_key(l->ir), l->frame);
}

// Null unless it is one of the user's variables, and this function's.
static FrameVariable *placed(Lowerer *l, const Variable *variable) {
    if (!l->frame || variable->owner != l->function)
        return NULL;
    FrameVariable *entry = map_get(&l->unit->debug->frames->variables, map_key(variable));
    if (!entry || entry->has_offset)
        return entry;
    entry->has_offset = true;
    entry->offset = l->ir->record_size;
    entry->flag_offset = has_flag(variable) ? value_size(l, variable->type) : 0;
    l->ir->record_size += value_size(l, variable->type) + (has_flag(variable) ? word_size(l) : 0);
    if (variable->is_shared) {
        entry->bits = static_of(l, variable)->bits;
        entry->present = static_of(l, variable)->present;
    }
    return entry;
}

void record_value(Lowerer *l, const Variable *variable, Value value) {
    const FrameVariable *entry = l->b->block ? placed(l, variable) : NULL;
    if (!entry)
        return;
    IrValue *record = ir_value_new(l->ir, IR_PLACE, IR_I32, 0);
    record->place = IR_PLACE_RECORD;
    ir_build_add(l->b, record);
    ir_build_store(l->b, record, (IrAccess){.offset = entry->offset}, value.bits);
    if (entry->flag_offset)
        ir_build_store(l->b, record, (IrAccess){.offset = entry->offset + entry->flag_offset}, presence_flag(l, value));
}

void bring_into_sight(Lowerer *l, const Variable *variable) {
    const FrameVariable *entry = placed(l, variable);
    if (!entry)
        return;
    Sight *sight = arena_new(l->unit->module->arena, Sight);
    *sight = (Sight){entry, l->sight};
    l->sight = sight;
}

// The first note on a position stands: a loop's heading comes before its variable has a value.
void note_sight(Lowerer *l) {
    uint64_t key = (uint64_t)l->b->position + 1;
    if (l->frame && !map_get(&l->frame->sights, key))
        map_put(l->unit->module->arena, &l->frame->sights, key, (void *)l->sight);
}

void end_frame(Lowerer *l) {
    note_sight(l);
    if (l->frame)
        l->frame->at_end = l->sight;
}
