#include "ide/debugging/debugging.h"

#include "ide/debugging/breakpoints.h"
#include "ide/debugging/inspection.h"
#include "ide/debugging/watches.h"

static void go_on(Ide *ide) {
    debugging_move(ide, CEIBA_MOVE_CONTINUE, false);
}

static void go_backwards(Ide *ide) {
    debugging_move(ide, CEIBA_MOVE_CONTINUE, true);
}

static void step_into(Ide *ide) {
    debugging_move(ide, CEIBA_MOVE_INTO, false);
}

static void step_over(Ide *ide) {
    debugging_move(ide, CEIBA_MOVE_OVER, false);
}

static void step_out(Ide *ide) {
    debugging_move(ide, CEIBA_MOVE_OUT, false);
}

static void step_back_into(Ide *ide) {
    debugging_move(ide, CEIBA_MOVE_INTO, true);
}

static void step_back(Ide *ide) {
    debugging_move(ide, CEIBA_MOVE_OVER, true);
}

static void step_back_out(Ide *ide) {
    debugging_move(ide, CEIBA_MOVE_OUT, true);
}

static bool is_by_instruction(const Ide *ide) {
    return ide->debugging.is_by_instruction;
}

static void toggle_by_instruction(Ide *ide) {
    ide->debugging.is_by_instruction = !is_by_instruction(ide);
    ide_say(ide, ROLE_HINT,
            is_by_instruction(ide) ? N_("A step is now one instruction.") : N_("A step is now one line."));
}

static bool stops_at_errors(const Ide *ide) {
    return !ide->debugging.passes_errors;
}

static void toggle_stop_at_errors(Ide *ide) {
    ide->debugging.passes_errors = stops_at_errors(ide);
}

// Shift turns each move round. While a program is debugged, these keys come before their usual commands.
static const Command commands[] = {
    {"debug", N_("Start debugging"), MENU_DEBUG, {MOD_SHIFT | KEYCODE_F5}, .run = debugging_start},
    {"continue", N_("Continue"), MENU_DEBUG, {KEYCODE_F5}, .run = go_on, .applies = debugging_is_on},
    {"step-into", N_("Step into"), MENU_DEBUG, {KEYCODE_F7}, .run = step_into, .applies = debugging_is_on},
    {"step-over", N_("Step over"), MENU_DEBUG, {KEYCODE_F8}, .run = step_over, .applies = debugging_is_on},
    {"step-out", N_("Step out"), MENU_DEBUG, {MOD_CTRL | KEYCODE_F7}, .run = step_out, .applies = debugging_is_on},
    {"run-to-cursor", N_("Run to the cursor"), MENU_DEBUG, {MOD_CTRL | KEYCODE_F5}, .run = debugging_run_to_cursor},
    {"continue-backwards",
     N_("Continue backwards"),
     MENU_DEBUG,
     {MOD_SHIFT | KEYCODE_F5},
     .run = go_backwards,
     .applies = debugging_is_on},
    {"step-back-into",
     N_("Step back into"),
     MENU_DEBUG,
     {MOD_SHIFT | KEYCODE_F7},
     .run = step_back_into,
     .applies = debugging_is_on},
    {"step-back", N_("Step back"), MENU_DEBUG, {MOD_SHIFT | KEYCODE_F8}, .run = step_back, .applies = debugging_is_on},
    {"step-back-out",
     N_("Step back out"),
     MENU_DEBUG,
     {MOD_CTRL | MOD_SHIFT | KEYCODE_F7},
     .run = step_back_out,
     .applies = debugging_is_on},
    {"step-by-instruction", N_("Step by instruction"), MENU_DEBUG, .run = toggle_by_instruction,
     .is_on = is_by_instruction},
    {"breakpoint",
     N_("Breakpoint"),
     MENU_DEBUG,
     {MOD_SHIFT | KEYCODE_F10, MOD_CTRL | KEYCODE_F9},
     .run = breakpoints_toggle},
    {"breakpoint-condition", N_("Breakpoint with a condition"), MENU_DEBUG, .run = breakpoints_ask_for_condition},
    {"remove-breakpoints", N_("Remove all breakpoints"), MENU_DEBUG, .run = breakpoints_remove_all},
    {"watch", N_("Watch"), MENU_DEBUG, {MOD_CTRL | KEYCODE_F8}, .run = watches_ask, .applies = debugging_is_paused},
    {"remove-watches", N_("Remove all watches"), MENU_DEBUG, .run = watches_remove_all, .applies = debugging_is_paused},
    {"show-in-memory", N_("Show in memory"), MENU_DEBUG, .run = watches_ask_for_address,
     .applies = debugging_is_paused},
    {"stop-at-errors", N_("Stop at run-time errors"), MENU_DEBUG, .run = toggle_stop_at_errors,
     .is_on = stops_at_errors},
    {0},
};

static void mark_line(Ide *ide, const Document *document, size_t line, LineMarks *marks) {
    const Breakpoint *breakpoint = breakpoint_at(ide, document, line);
    if (breakpoint)
        marks->sign = (Mark){breakpoint->condition ? GLYPH_CONDITIONAL : GLYPH_BREAKPOINT, ROLE_BREAKPOINT};
    if (debugging_current_line(ide, document) == line + 1) {
        marks->pointer = (Mark){GLYPH_EXECUTING, ROLE_BREAKPOINT};
        marks->line_role = ROLE_EXECUTING;
    }
}

static const Hint *hints(const Ide *ide) {
    static const Hint stepping[] = {
        {"step-over", N_("Step")},
        {"step-back", N_("Back")},
        {"continue", NULL},
        {"step-into", NULL},
        {"continue-backwards", NULL},
        {"stop", NULL},
        {"watch", NULL},
        {0},
    };
    if (!debugging_is_paused(ide))
        return NULL;
    return ide->focus == PANE_EDITOR ? stepping : pane_rows[ide->focus].hints;
}

const Feature debugging_feature = {.commands = commands,
                                   .prepare = inspection_close,
                                   .mark_line = mark_line,
                                   .hints = hints,
                                   .forget = breakpoints_forget};
