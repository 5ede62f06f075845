// Variables in static data that lie near one label, so that a single load or store reaches them from the register that
// holds its address. The collector's roots go up from the label, and the others down, in the order of their first use.
#include "riscv/program.h"

enum { NEAR_WORDS = 512 }; // on each side

// Zero for a global that must keep its place: data can only point to what is written before it.
static uint32_t words_of(const IrGlobal *global) {
    uint32_t words = 0;
    for (uint32_t i = 0; i < global->data.count; i++) {
        const IrDatum *datum = &global->data.items[i];
        if (words > NEAR_WORDS || datum->kind == IR_DATUM_BYTES ||
            (datum->kind == IR_DATUM_ADDRESS && datum->global->is_root))
            return 0;
        words += datum->kind == IR_DATUM_CONSTANT && datum->type == IR_F64 ? 2 : 1;
    }
    return words;
}

void find_near_candidates(Program *program) {
    const IrModule *module = program->module;
    program->near_places = arena_array(module->arena, NearPlace, module->globals.count);
    for (uint32_t i = 0; i < module->globals.count; i++) {
        const IrGlobal *global = module->globals.items[i];
        if (program->target->optimize)
            program->near_places[i].words = (uint16_t)words_of(global);
        for (uint32_t k = 0; k < global->data.count; k++)
            if (global->data.items[k].kind == IR_DATUM_ADDRESS)
                program->near_places[global->data.items[k].global->id].words = 0;
    }
}

const NearPlace *place_near(Program *program, const IrGlobal *global) {
    NearPlace *place = &program->near_places[global->id];
    if (place->is_placed)
        return place;
    NearWords *side = global->is_root ? &program->above_base : &program->below_base;
    if (place->words == 0 || side->count + place->words > NEAR_WORDS)
        return NULL;
    int32_t word = global->is_root ? (int32_t)side->count : -(int32_t)(side->count + place->words);
    place->offset = (int16_t)(word * WORD_BYTES);
    place->is_placed = true;
    for (uint32_t i = 0; i < place->words; i++)
        vector_push(program->module->arena, side, global);
    program->labels.items[global_label(program->module, global)].is_used = true;
    return place;
}

const IrGlobal *near_global_at(const Program *program, int32_t offset) {
    int32_t word = offset / WORD_BYTES;
    const NearWords *side = word >= 0 ? &program->above_base : &program->below_base;
    uint32_t index = (uint32_t)(word >= 0 ? word : -word - 1);
    return index < side->count ? side->items[index] : NULL;
}

void emit_near_base(Emitter *out) {
    if (out->program->above_base.count + out->program->below_base.count > 0)
        emit(out, (Instruction){OP_LA, .rd = NEAR_BASE, .label = LABEL_NEAR_BASE});
}
