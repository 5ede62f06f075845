// Rule 1: after `a = b;`, the copy `b = a;` does nothing while neither has changed.
#include "c3d/peephole/rules.h"

static Item *since(Item *write, const Item *barrier) {
    return write && write >= barrier ? write : NULL;
}

void link_writes(Listing *listing) {
    Item **last_writes = arena_array(listing->arena, Item *, listing->program->variables.count);
    const Item *barrier = NULL;
    for (Item *item = listing->items; item < listing->items + listing->count; item++) {
        const C3dStatement *code = &item->code;
        if (item->is_removed)
            continue;
        if (!item->previous || code->kind == C3D_LABEL || code->kind == C3D_CALL)
            barrier = item;
        if (code->kind != C3D_COPY && code->kind != C3D_BINARY && code->kind != C3D_LOAD)
            continue;
        item->target_write = since(last_writes[code->target->id], barrier);
        item->source_write = code->left.variable ? since(last_writes[code->left.variable->id], barrier) : NULL;
        last_writes[code->target->id] = item;
    }
}

// Passes over the removed writes, and shortens the way for the next time.
static Item *surviving_write(Item *write) {
    Item *survivor = write;
    while (survivor && survivor->is_removed)
        survivor = survivor->target_write;
    while (write != survivor) {
        Item *earlier = write->target_write;
        write->target_write = survivor;
        write = earlier;
    }
    return survivor;
}

static bool is_exact_copy(const C3dStatement *code) {
    const C3dOperand *source = &code->left;
    return code->kind == C3D_COPY && source->variable && !source->is_negated && source->type == code->target->type &&
           c3d_operand_type(source) == source->type;
}

void remove_copy_back(Peephole *p, Item *copy) {
    if (!is_exact_copy(&copy->code))
        return;
    Item *first = surviving_write(copy->source_write), *change = surviving_write(copy->target_write);
    if (!first)
        return;
    bool is_its_mirror = is_exact_copy(&first->code) && first->code.left.variable == copy->code.target;
    if (is_its_mirror && !(change && change > first) && window_holds(&p->window, first, copy, copy)) {
        peephole_drop(p, RULE_COPY_BACK, copy);
        return;
    }
    // What stands in the way may itself be removed by a larger window.
    wake_by(copy, first->wake);
    if (change)
        wake_by(copy, change->wake);
}
