#include "ide/debugging/watches.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ide/commands.h"

enum { WORD_BYTES = 4, ADDRESS_SIZE = 16 };

static const char *address_text(uint32_t address, char text[ADDRESS_SIZE]) {
    (void)snprintf(text, ADDRESS_SIZE, "0x%08x", address);
    return text;
}

static bool parse_address(const char *text, uint32_t *address) {
    char *end;
    long long number = strtoll(text, &end, 0);
    *address = (uint32_t)number;
    return end != text && (*end == '\0' || *end == ' ') && number >= INT32_MIN && number <= UINT32_MAX;
}

// A value that is nowhere in memory, such as a number or a register, is taken for an address, and keeps a size of 0.
static bool locate(Ide *ide, const char *text, CeibaVariable *found) {
    const Debugging *debugging = &ide->debugging;
    if (!debugging->inspector)
        return false;
    *found = (CeibaVariable){0};
    if (!strchr(text, ' ') && parse_address(text, &found->address))
        return true;
    const char *problem = ceiba_inspect_evaluate(debugging->inspector, debugging->variables.frame, text, found);
    if (problem)
        ide_say(ide, ROLE_ERROR, "%s", problem);
    else if (found->size > 0 || parse_address(found->value, &found->address))
        return true;
    else
        ide_say(ide, ROLE_ERROR, N_("'%s' is neither a variable nor an address."), text);
    return false;
}

// ---- Watches

static void arm(Ide *ide) {
    const Debugging *debugging = &ide->debugging;
    ceiba_debug_clear_watches(ide->runner.debugger);
    for (size_t i = 0; i < debugging->watch_count; i++)
        ceiba_debug_add_watch(ide->runner.debugger, debugging->watches[i].address, debugging->watches[i].size);
}

static bool remove_watch(Ide *ide, uint32_t address) {
    Debugging *debugging = &ide->debugging;
    for (size_t i = 0; i < debugging->watch_count; i++)
        if (debugging->watches[i].address == address) {
            free(debugging->watches[i].name);
            debugging->watches[i] = debugging->watches[--debugging->watch_count];
            arm(ide);
            return true;
        }
    return false;
}

static void toggle_watch(Ide *ide, const char *text, uint32_t address, uint32_t variable_size) {
    Debugging *debugging = &ide->debugging;
    uint32_t size = variable_size > 0 ? variable_size : WORD_BYTES;
    char forwards[KEY_NAME_SIZE], backwards[KEY_NAME_SIZE];
    if (remove_watch(ide, address)) {
        ide_say(ide, ROLE_HINT, N_("No longer watching %s."), text);
    } else if (debugging->watch_count == CEIBA_MAX_WATCHES) {
        ide_say(ide, ROLE_ERROR, N_("There can be at most %d watches."), CEIBA_MAX_WATCHES);
    } else if (!ceiba_debug_add_watch(ide->runner.debugger, address, size)) {
        ide_say(ide, ROLE_ERROR, N_("%s cannot be watched."), text);
    } else {
        debugging->watches[debugging->watch_count++] = (Watch){variable_size > 0 ? strdup(text) : NULL, address, size};
        ide_say(ide, ROLE_HINT, N_("Watching %s: %s runs to its next change, and %s to its last."), text,
                command_key_name(ide, "continue", forwards), command_key_name(ide, "continue-backwards", backwards));
    }
}

static void watch_typed(Ide *ide, const char *text) {
    CeibaVariable found;
    if (locate(ide, text, &found))
        toggle_watch(ide, text, found.address, found.size);
}

void watches_ask(Ide *ide) {
    const Debugging *debugging = &ide->debugging;
    const VariableRow *row = variables_pane_selected(&debugging->variables);
    char text[ADDRESS_SIZE];
    if (ide->focus == PANE_VARIABLES && row && row->size > 0)
        toggle_watch(ide, row->path, row->address, row->size);
    else if (ide->focus == PANE_MEMORY)
        toggle_watch(ide, address_text(debugging->memory.selected, text), debugging->memory.selected, 0);
    else
        ide_prompt(ide, PROMPT_TEXT, N_("Watch a variable or an address"), "", watch_typed);
}

void watches_forget(Ide *ide) {
    while (ide->debugging.watch_count > 0)
        free(ide->debugging.watches[--ide->debugging.watch_count].name);
}

void watches_remove_all(Ide *ide) {
    watches_forget(ide);
    arm(ide);
}

void watches_announce(Ide *ide) {
    CeibaWatchChange change = ceiba_debug_watch_change(ide->runner.debugger);
    const Watch *watch = &ide->debugging.watches[change.watch];
    bool backwards = ide->debugging.move.backwards;
    char text[ADDRESS_SIZE];
    if (watch->name && backwards)
        ide_say(ide, ROLE_WARNING, N_("This line is about to change %s."), watch->name);
    else if (watch->name)
        ide_say(ide, ROLE_WARNING, N_("%s has just changed."), watch->name);
    else
        ide_say(ide, ROLE_WARNING,
                backwards ? N_("The word at %s is about to change from %d to %d.")
                          : N_("The word at %s has just changed from %d to %d."),
                address_text(watch->address, text), (int32_t)change.before, (int32_t)change.after);
}

// ---- The memory pane

// Of a string, an array or a struct, what matters is the content and not the reference.
static void show_typed(Ide *ide, const char *text) {
    CeibaVariable found, first;
    if (!locate(ide, text, &found))
        return;
    bool has_content = found.child_count > 0 && ceiba_inspect_child(ide->debugging.inspector, &found, 0, &first);
    memory_pane_go(&ide->debugging.memory, has_content && first.size > 0 ? first.address : found.address);
    ide_focus(ide, PANE_MEMORY);
}

void watches_ask_for_address(Ide *ide) {
    ide_prompt(ide, PROMPT_TEXT, N_("Show a variable or an address in memory"), "", show_typed);
}
