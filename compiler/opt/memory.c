#include "opt/memory.h"

// Each region is a class. Fields are spread over a few more by their offsets, and the words of the user's globals over
// those that are left.
enum {
    ARRAY_IN_FIELD = IR_REGION_FIELD,
    ARRAY_IN_ELEMENT = IR_REGION_IMMUTABLE + 1,
    FIRST_FIELD,
    FIELD_CLASSES = 5,
    FIRST_USER_GLOBAL = FIRST_FIELD + FIELD_CLASSES,
    USER_GLOBAL_CLASSES = MEMORY_CLASS_COUNT - FIRST_USER_GLOBAL,
    EVERYTHING = (1 << MEMORY_CLASS_COUNT) - 1,
    MUTABLE = EVERYTHING & ~(1 << IR_REGION_IMMUTABLE),
    OPEN_TO_RUNTIME = MUTABLE & ((1 << FIRST_FIELD) - 1), // it writes fields only in the structs that it makes
};

unsigned memory_class(const IrValue *access) {
    const IrValue *address = access->arguments[0];
    if (access->access.holds_array)
        return access->access.region == IR_REGION_FIELD ? ARRAY_IN_FIELD : ARRAY_IN_ELEMENT;
    if (access->access.region == IR_REGION_FIELD)
        return FIRST_FIELD + (uint32_t)access->access.offset % FIELD_CLASSES;
    if (access->access.region != IR_REGION_GLOBAL || address->global->is_runtime)
        return access->access.region;
    return FIRST_USER_GLOBAL + (address->global->id * 2 + (access->access.offset != 0)) % USER_GLOBAL_CLASSES;
}

MemoryClasses memory_written_by(const IrValue *value) {
    switch (value->op) {
    case IR_STORE:
        return value->access.region == IR_REGION_ANY ? EVERYTHING : 1U << memory_class(value) | 1U << IR_REGION_ANY;
    case IR_CALL: return (value->callee->is_runtime ? OPEN_TO_RUNTIME : MUTABLE) & ~value->callee->spared_memory;
    case IR_SYSTEM_CALL: return OPEN_TO_RUNTIME;
    default: return 0;
    }
}

void summarize_memory(IrFunction *function) {
    MemoryClasses written = 0;
    for (uint32_t i = 0; i < function->blocks.count; i++)
        FOR_EACH_VALUE (value, function->blocks.items[i])
            if (value->op != IR_CALL || value->callee != function)
                written |= memory_written_by(value);
    function->spared_memory = ~written;
}

MemoryClasses *memory_written_in_loops(const IrFlow *flow, Arena *scratch) {
    MemoryClasses *written = arena_array(scratch, MemoryClasses, flow->loops.count);
    for (uint32_t i = 0; i < flow->count; i++) {
        const IrLoop *loop = flow->blocks[flow->order[i]->id].loop;
        if (loop)
            FOR_EACH_VALUE (value, flow->order[i])
                written[loop->index] |= memory_written_by(value);
    }
    for (uint32_t i = 0; i < flow->loops.count; i++)
        if (flow->loops.items[i]->parent)
            written[flow->loops.items[i]->parent->index] |= written[i];
    return written;
}
