// The variables that a call can see, and their parts.
#include <stdio.h>
#include <string.h>

#include "base/encoding.h"
#include "inspect/inspector.h"

const Type word_type = {.kind = TYPE_INT, .name = ".word"};

// Null when the call keeps no variables, or its frame cannot be found.
static const FrameLayout *layout_of(CeibaInspector *inspector, size_t frame) {
    const Activation *call = call_at(inspector, frame);
    if (!call || !call->sp || !inspector->debug || !inspector->debug->frames || !inspector->code[call->index].knows_sp)
        return NULL;
    const RoutineOrigin *routine = executable_routine(inspector->run->executable, call->index);
    return routine && routine->function ? map_get(&inspector->debug->frames->layouts, map_key(routine->function))
                                        : NULL;
}

static const Sight *sight_of(CeibaInspector *inspector, size_t frame) {
    const FrameLayout *layout = layout_of(inspector, frame);
    uint32_t position;
    if (layout && frame == 0 && layout->ir->id == 0 && inspector->run->state == CEIBA_RUN_EXITED)
        return layout->at_end;
    if (!layout || !executable_position(inspector->run->executable, call_at(inspector, frame)->index, &position))
        return NULL;
    return map_get(&layout->sights, (uint64_t)position + 1);
}

static Located in_record(CeibaInspector *inspector, size_t frame, const FrameVariable *entry) {
    int32_t offset = layout_of(inspector, frame)->ir->record_offset + entry->offset;
    const Activation *call = call_at(inspector, frame);
    uint32_t address = call->sp - (uint32_t)inspector->code[call->index].sp + (uint32_t)offset;
    return (Located){entry->variable->type, address, entry->flag_offset ? address + (uint32_t)entry->flag_offset : 0};
}

static Located place_of(CeibaInspector *inspector, size_t frame, const FrameVariable *entry) {
    if (entry->row && entry->row->has_offset) {
        Located row = place_of(inspector, frame, entry->row);
        if (!is_null(inspector->memory, row))
            return row;
    }
    if (!entry->bits)
        return in_record(inspector, frame, entry);
    // A later call of the same function, once past its heading, has put this call's value aside.
    const FrameLayout *layout = layout_of(inspector, frame);
    for (size_t inner = layout->ir->id == 0 ? 0 : frame; inner-- > 0;)
        if (layout_of(inspector, inner) == layout && sight_of(inspector, inner))
            return in_record(inspector, inner, entry);
    const uint32_t *addresses = inspector->debug->addresses;
    return (Located){entry->variable->type, addresses[entry->bits->id],
                     entry->present ? addresses[entry->present->id] : 0};
}

static bool encloses(const Scope *outer, const Scope *inner) {
    while (inner && inner != outer)
        inner = inner->parent;
    return inner;
}

// In the order of their declarations. With a `viewer`, only those of the scopes around it.
static void bind_frame(CeibaInspector *inspector, size_t frame, const Scope *viewer) {
    uint32_t first = inspector->bindings.count;
    for (const Sight *sight = sight_of(inspector, frame); sight && sight->variable; sight = sight->earlier) {
        const Variable *variable = sight->variable->variable;
        if ((viewer && !encloses(variable->scope, viewer)) || map_get(&inspector->bound_names, map_key(variable->name)))
            continue;
        map_put(&inspector->of_frame, &inspector->bound_names, map_key(variable->name), inspector);
        vector_push(&inspector->of_frame, &inspector->bindings,
                    (Binding){variable->name, place_of(inspector, frame, sight->variable), viewer != NULL});
    }
    Binding *bindings = inspector->bindings.items;
    for (uint32_t end = inspector->bindings.count; first + 1 < end; first++, end--) {
        Binding later = bindings[first];
        bindings[first] = bindings[end - 1];
        bindings[end - 1] = later;
    }
}

static void bind_enclosing_frames(CeibaInspector *inspector, size_t frame) {
    const FrameLayout *layout = layout_of(inspector, frame);
    if (!layout)
        return;
    const Scope *viewer = layout->function->scope;
    const Function *bound = layout->function;
    for (const Scope *scope = viewer; scope; scope = scope->parent) {
        const Function *owner = scope->variables.count ? scope->variables.items[0]->owner : NULL;
        if (!owner || owner == bound)
            continue;
        bound = owner;
        do
            layout = layout_of(inspector, ++frame);
        while (layout && layout->function != owner);
        bind_frame(inspector, frame, viewer);
    }
}

static void bind_labels(CeibaInspector *inspector) {
    const Image *image = inspector->run->executable->image;
    for (uint32_t i = 0; i < image->labels.count; i++) {
        const Label *label = &image->labels.items[i];
        if (label->address >= DATA_START)
            vector_push(&inspector->of_frame, &inspector->bindings,
                        (Binding){label->name, {&word_type, label->address, 0}, true});
    }
}

const Binding *binding_at(CeibaInspector *inspector, size_t frame, size_t index) {
    if (inspector->listed == LISTED_NONE || inspector->listed_frame != frame) {
        inspector->listed = LISTED_NONE;
        arena_reset(&inspector->of_frame);
        inspector->bindings = (__typeof__(inspector->bindings)){0};
        inspector->bound_names = (Map){0};
        bind_frame(inspector, frame, NULL);
        inspector->listed_frame = frame;
        inspector->listed = LISTED_OWN;
    }
    if (index >= inspector->bindings.count && inspector->listed == LISTED_OWN) {
        inspector->listed = LISTED_ALL;
        if (inspector->run->executable->origins)
            bind_enclosing_frames(inspector, frame);
        else
            bind_labels(inspector);
    }
    return index < inspector->bindings.count ? &inspector->bindings.items[index] : NULL;
}

void describe_place(const CeibaInspector *inspector, Located place, CeibaVariable *variable) {
    TypeKind kind = place.type->kind;
    *variable = (CeibaVariable){
        .type = place.type->name,
        .child_count = part_count(inspector->memory, inspector->debug, place),
        .address = place.address,
        .size = kind == TYPE_BOOLEAN ? 1 : (kind == TYPE_DOUBLE ? 2 : 1) * WORD_BYTES,
        .layout = place.type,
    };
    if (kind == TYPE_STRING)
        variable->child_count = read_word(inspector->memory, read_word(inspector->memory, place.address));
    read_quoted_value(inspector->memory, inspector->debug, place, variable->value);
}

void set_name(CeibaVariable *variable, const char *name) {
    size_t size = strnlen(name, sizeof variable->name - 1);
    while (size > 0 && utf8_is_continuation(name[size]))
        size--;
    memcpy(variable->name, name, size);
    variable->name[size] = '\0';
}

bool ceiba_inspect_variable(CeibaInspector *inspector, size_t frame, size_t index, CeibaVariable *variable) {
    if (setjmp(inspector->escape))
        return false;
    catch_up_with_run(inspector);
    const Binding *binding = binding_at(inspector, frame, index);
    if (!binding)
        return false;
    describe_place(inspector, binding->place, variable);
    set_name(variable, binding->name->text);
    variable->is_outer = binding->is_outer;
    return true;
}

const char *character_at(const char *text, uint32_t *size, size_t index) {
    for (uint32_t start = 0, end; start < *size; start = end) {
        end = start + 1;
        while (end < *size && utf8_is_continuation(text[end]))
            end++;
        if (index-- == 0) {
            *size = end - start;
            return text + start;
        }
    }
    return NULL;
}

static bool describe_character(const CeibaInspector *inspector, Located string, size_t index, CeibaVariable *child) {
    uint32_t size;
    const char *text = read_string(inspector->memory, string, &size);
    const char *character = character_at(text, &size, index);
    if (!character)
        return false;
    const char *type = inspector->debug->program->basic_types[TYPE_CHAR].name;
    // A string never changes, so what there is to watch is the reference.
    *child = (CeibaVariable){.type = type ? type : "", .address = string.address, .size = WORD_BYTES};
    quote_text(character, size, "'", child->value);
    return true;
}

bool ceiba_inspect_child(const CeibaInspector *inspector, const CeibaVariable *parent, size_t index,
                         CeibaVariable *child) {
    if (index >= parent->child_count)
        return false;
    Located whole = {parent->layout, parent->address, 0};
    if (whole.type->kind != TYPE_STRING)
        describe_place(inspector, locate_part(inspector->memory, inspector->debug, whole, (uint32_t)index), child);
    else if (!describe_character(inspector, whole, index, child))
        return false;
    if (whole.type->kind == TYPE_STRUCT)
        set_name(child, whole.type->fields.items[index]->name->text);
    else
        snprintf(child->name, sizeof child->name, "[%zu]", index);
    return true;
}
