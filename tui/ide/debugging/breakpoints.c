#include "ide/debugging/breakpoints.h"

#include <stdlib.h>
#include <string.h>

#include "common/array.h"
#include "ide/debugging/inspection.h"
#include "ide/debugging/session.h"

static void follow_edit(void *context, const TextChange *change) {
    Breakpoint *breakpoint = context;
    breakpoint->place = position_after_change(breakpoint->place, change);
}

// Inside the line, so that a line typed just before or just after it does not take the breakpoint.
static void put(Breakpoint *breakpoint, size_t line) {
    size_t size = breakpoint->document ? buffer_line_end(breakpoint->document->buffer, line).byte : 0;
    breakpoint->place = (TextPosition){line, size / 2};
}

static Breakpoint *add(Ide *ide, DebugLine where) {
    Breakpoint *breakpoint = malloc(sizeof *breakpoint);
    if (!breakpoint) {
        ide_say_out_of_memory(ide);
        return NULL;
    }
    *breakpoint = (Breakpoint){.document = where.document,
                               .listener = {.changed = follow_edit, .context = breakpoint},
                               .next = ide->debugging.breakpoints};
    put(breakpoint, where.line);
    if (where.document)
        buffer_add_listener(where.document->buffer, &breakpoint->listener);
    return ide->debugging.breakpoints = breakpoint;
}

static void unlink_breakpoint(Breakpoint **link) {
    Breakpoint *breakpoint = *link;
    *link = breakpoint->next;
    if (breakpoint->document)
        buffer_remove_listener(breakpoint->document->buffer, &breakpoint->listener);
    free(breakpoint->condition);
    free(breakpoint);
}

// Edits can bring several to one line.
static void remove_between(Ide *ide, const Document *document, size_t first, size_t last) {
    for (Breakpoint **link = &ide->debugging.breakpoints; *link;)
        if ((*link)->document == document && (*link)->place.line >= first && (*link)->place.line <= last)
            unlink_breakpoint(link);
        else
            link = &(*link)->next;
}

void breakpoints_forget(Ide *ide, const Document *document) {
    remove_between(ide, document, 0, SIZE_MAX);
}

Breakpoint *breakpoint_at(const Ide *ide, const Document *document, size_t line) {
    Breakpoint *breakpoint = ide->debugging.breakpoints;
    while (breakpoint && (breakpoint->document != document || breakpoint->place.line != line))
        breakpoint = breakpoint->next;
    return breakpoint;
}

// ---- In a run

// A condition that cannot be worked out stops the program, so that the user hears of it.
static bool holds(void *context, const CeibaRun *run) {
    (void)run;
    const Breakpoint *breakpoint = context;
    bool is_true;
    return ceiba_inspect_condition(breakpoint->inspector, breakpoint->condition, &is_true) || is_true;
}

size_t breakpoints_arm(Ide *ide) {
    const Runner *runner = &ide->runner;
    size_t count = 0;
    if (!runner->debugger)
        return 0;
    ceiba_debug_clear_breakpoints(runner->debugger);
    for (Breakpoint *breakpoint = ide->debugging.breakpoints; breakpoint; breakpoint = breakpoint->next) {
        if (breakpoint->document && breakpoint->document != runner->document)
            continue;
        breakpoint->inspector = ide->debugging.inspector;
        CeibaDebugPlace place = session_place(ide, (DebugLine){breakpoint->document, breakpoint->place.line});
        CeibaDebugTest test = {breakpoint->condition ? holds : NULL, breakpoint};
        uint32_t line = ceiba_debug_add_breakpoint(runner->debugger, place, test);
        if (line > place.line)
            put(breakpoint, (breakpoint->document ? runner_present_line(runner, line) : line) - 1);
        count += line > 0;
    }
    return count;
}

const char *breakpoints_problem(Ide *ide) {
    const Runner *runner = &ide->runner;
    const Breakpoint *here[] = {
        breakpoint_at(ide, runner->document, runner_present_line(runner, ceiba_run_line(runner->run)) - 1),
        breakpoint_at(ide, NULL, (size_t)ceiba_debug_assembly_line(runner->debugger) - 1),
    };
    const char *problem = NULL;
    bool is_true;
    for (size_t i = 0; i < COUNT_OF(here) && !problem; i++)
        if (here[i] && here[i]->condition)
            problem = ceiba_inspect_condition(ide->debugging.inspector, here[i]->condition, &is_true);
    return problem;
}

// ---- Commands

void breakpoints_toggle(Ide *ide) {
    DebugLine where = inspection_chosen_line(ide);
    if (breakpoint_at(ide, where.document, where.line))
        remove_between(ide, where.document, where.line, where.line);
    else
        add(ide, where);
    breakpoints_arm(ide);
}

static void set_condition(Ide *ide, const char *text) {
    bool is_blank = text[strspn(text, " ")] == '\0';
    CeibaInspector *inspector = ide->debugging.inspector;
    const char *problem = inspector && !is_blank ? ceiba_inspect_check(inspector, text) : NULL;
    if (problem) {
        ide_say(ide, ROLE_ERROR, "%s", problem);
        ide_prompt(ide, PROMPT_TEXT, N_("Stop here only when"), text, set_condition);
        return;
    }
    DebugLine where = inspection_chosen_line(ide);
    Breakpoint *breakpoint = breakpoint_at(ide, where.document, where.line);
    if (!breakpoint && !(breakpoint = add(ide, where)))
        return;
    free(breakpoint->condition);
    breakpoint->condition = is_blank ? NULL : strdup(text);
    if (!is_blank && !breakpoint->condition)
        ide_say_out_of_memory(ide);
    breakpoints_arm(ide);
}

void breakpoints_ask_for_condition(Ide *ide) {
    DebugLine where = inspection_chosen_line(ide);
    const Breakpoint *breakpoint = breakpoint_at(ide, where.document, where.line);
    ide_prompt(ide, PROMPT_TEXT, N_("Stop here only when"),
               breakpoint && breakpoint->condition ? breakpoint->condition : "", set_condition);
}

void breakpoints_remove_all(Ide *ide) {
    while (ide->debugging.breakpoints)
        unlink_breakpoint(&ide->debugging.breakpoints);
    breakpoints_arm(ide);
}
