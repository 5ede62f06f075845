// The values of the user's variables: now, as a function left them, and in snapshots.
#include <string.h>

#include "machine/reading.h"
#include "machine/run.h"

static uint32_t address_of(const CeibaRun *run, const IrGlobal *global) {
    return global ? run->executable->debug->addresses[global->id] : 0;
}

static bool is_raised(const CeibaRun *run, const IrGlobal *flag) {
    return read_word(&run->machine.memory, address_of(run, flag)) != 0;
}

static bool is_stale(const CeibaRun *run, const DebugVariable *entry) {
    for (uint32_t i = 0; i < entry->stale_while.count; i++)
        if (is_raised(run, entry->stale_while.items[i]))
            return true;
    return false;
}

bool ceiba_run_value(const CeibaRun *run, size_t symbol, char text[CEIBA_VALUE_BYTES]) {
    const DebugInfo *debug = run->executable->debug;
    if (!debug || is_stale(run, &debug->variables[symbol]))
        return false;
    const DebugVariable *entry = &debug->variables[symbol];
    if (is_raised(run, entry->is_set)) {
        if (entry->row && is_raised(run, entry->row->bits))
            entry = entry->row;
        Located value = {entry->variable->type, address_of(run, entry->bits), address_of(run, entry->present)};
        read_value(&run->machine.memory, debug, value, text);
        return true;
    }
    const char *left = map_get(&run->left_values, map_key(entry));
    if (left)
        memcpy(text, left, CEIBA_VALUE_BYTES);
    return left;
}

static void clear(CeibaRun *run, const IrGlobal *global) {
    uint8_t *bytes = memory_to_write(&run->machine.memory, address_of(run, global), WORD_BYTES);
    if (bytes)
        memset(bytes, 0, WORD_BYTES);
}

// From here on the caller may change what the variables held, and the collector must be free to take it.
static void read_before_leaving(CeibaRun *run, const DebugVariables *variables) {
    for (uint32_t i = 0; i < variables->count; i++) {
        const DebugVariable *entry = variables->items[i];
        if (!is_raised(run, entry->is_set))
            continue;
        char *text = map_get(&run->left_values, map_key(entry));
        if (!text) {
            text = arena_allocate(&run->arena, CEIBA_VALUE_BYTES);
            map_put(&run->arena, &run->left_values, map_key(entry), text);
        }
        ceiba_run_value(run, entry->symbol, text);
        clear(run, entry->is_set);
        clear(run, entry->bits);
    }
}

static bool is_in_sight(const DebugInfo *debug, const DebugSite *site, const Symbol *symbol) {
    if (symbol->variable)
        return debug_site_sees(debug, site, symbol->variable);
    return symbol->kind != CEIBA_SYMBOL_FIELD && strcmp(symbol->scope, GLOBAL_SCOPE_NAME) == 0;
}

static void take_snapshot(CeibaRun *run, const DebugSite *site) {
    if (!run_take_news(run) || run->snapshot_total++ >= CEIBA_MAX_SNAPSHOTS)
        return;
    const DebugInfo *debug = run->executable->debug;
    VECTOR(CeibaSymbolValue) values = {0};
    for (uint32_t i = 0; i < debug->program->symbols.count; i++) {
        if (!is_in_sight(debug, site, &debug->program->symbols.items[i]))
            continue;
        char text[CEIBA_VALUE_BYTES];
        const char *value = ceiba_run_value(run, i, text) ? arena_copy(&run->arena, text, strlen(text)) : NULL;
        vector_push(&run->arena, &values, (CeibaSymbolValue){i, value});
    }
    const Source *source = run->executable->source;
    vector_push(&run->arena, &run->snapshots,
                (CeibaSnapshot){source_line(source, site->position), source_column(source, site->position),
                                values.items, values.count});
}

bool answer_debug_call(CeibaRun *run) {
    const DebugInfo *debug = run->executable->debug;
    const uint32_t *x = run->machine.cpu.x;
    if (!debug || (x[A7] != DEBUG_CALL_SNAPSHOT && x[A7] != DEBUG_CALL_LEAVE))
        return false;
    if (x[A7] == DEBUG_CALL_SNAPSHOT)
        take_snapshot(run, &debug->sites.items[x[A0]]);
    else
        read_before_leaving(run, &debug->leaving[x[A0]]);
    return true;
}

bool ceiba_run_keeps_values(const CeibaRun *run) {
    return run->executable->debug && run->executable->debug->keeping != CEIBA_KEEP_NO_VALUES;
}

const CeibaSnapshot *ceiba_run_snapshots(const CeibaRun *run, size_t *count) {
    *count = run->snapshots.count;
    return run->snapshots.items;
}

size_t ceiba_run_snapshot_total(const CeibaRun *run) {
    return run->snapshot_total;
}
