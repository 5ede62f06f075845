#include "machine/executable.h"

#include <string.h>

// How many of the sorted items, each of which starts with an offset, lie before `offset`.
static uint32_t count_before(const void *items, uint32_t count, size_t item_size, uint32_t offset) {
    uint32_t low = 0;
    while (low < count) {
        uint32_t middle = low + (count - low) / 2;
        uint32_t found;
        memcpy(&found, (const char *)items + middle * item_size, sizeof found);
        if (found < offset)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

#define COUNT_BEFORE(vector, offset) count_before((vector).items, (vector).count, sizeof *(vector).items, offset)

// Past the text, that of its last word.
static uint32_t offset_of(const Executable *executable, uint32_t index) {
    const Image *image = executable->image;
    if (image->positions.count == 0)
        return 0;
    return image->positions.items[index < image->positions.count ? index : image->positions.count - 1];
}

uint32_t executable_index_at(const Executable *executable, uint32_t offset) {
    return COUNT_BEFORE(executable->image->positions, offset);
}

uint32_t *executable_addresses(const Executable *executable, const IrModule *module, Names *names, Arena *scratch) {
    const Image *image = executable->image;
    Map labels = {0};
    for (uint32_t i = 0; i < image->labels.count; i++)
        map_put(scratch, &labels, map_key(image->labels.items[i].name), &image->labels.items[i]);
    uint32_t *addresses = arena_array(module->arena, uint32_t, module->globals.count);
    for (uint32_t id = 0; id < executable->origins->globals.count; id++) {
        const char *name = executable->origins->globals.items[id];
        const Label *label = name ? map_get(&labels, map_key(names_of(names, name))) : NULL;
        addresses[id] = label ? label->address : 0;
    }
    return addresses;
}

uint32_t executable_runtime_start(const Executable *executable) {
    const Origins *origins = executable->origins;
    for (uint32_t i = 0; origins && i < origins->routines.count; i++) {
        if (origins->routines.items[i].is_runtime)
            return executable_index_at(executable, origins->routines.items[i].offset);
    }
    return UINT32_MAX;
}

bool executable_position(const Executable *executable, uint32_t index, uint32_t *position) {
    *position = offset_of(executable, index);
    if (!executable->origins)
        return true;
    uint32_t count = COUNT_BEFORE(executable->origins->lines, *position + 1);
    *position = count ? executable->origins->lines.items[count - 1].position : UINT32_MAX;
    return *position <= executable->source->size;
}

uint32_t executable_assembly_line(const Executable *executable, uint32_t index) {
    uint32_t line = 1;
    for (uint32_t at = offset_of(executable, index); at > 0; at--)
        line += executable->assembly[at - 1] == '\n';
    return line;
}

const char *executable_scope(const Executable *executable, uint32_t position) {
    const SourceScope *innermost = NULL;
    for (uint32_t i = 0; executable->origins && i < executable->origins->scopes.count; i++) {
        const SourceScope *scope = &executable->origins->scopes.items[i];
        if (position >= scope->start && position < scope->end && (!innermost || scope->start > innermost->start))
            innermost = scope;
    }
    return innermost ? innermost->name : GLOBAL_SCOPE_NAME;
}

const RoutineOrigin *executable_routine(const Executable *executable, uint32_t index) {
    const Origins *origins = executable->origins;
    uint32_t count = origins ? COUNT_BEFORE(origins->routines, offset_of(executable, index) + 1) : 0;
    return count ? &origins->routines.items[count - 1] : NULL;
}

const FaultSite *executable_fault(const Executable *executable, uint32_t index) {
    const Origins *origins = executable->origins;
    uint32_t count = origins ? COUNT_BEFORE(origins->faults, offset_of(executable, index) + 1) : 0;
    const FaultSite *site = count ? &origins->faults.items[count - 1] : NULL;
    return site && executable_index_at(executable, site->offset) == index ? site : NULL;
}
