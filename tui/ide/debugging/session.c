#include "ide/debugging/session.h"

#include "ide/commands.h"
#include "ide/debugging/breakpoints.h"
#include "ide/debugging/inspection.h"
#include "ide/debugging/watches.h"
#include "ide/run.h"

bool debugging_is_on(const Ide *ide) {
    return ide->runner.debugger != NULL;
}

bool debugging_is_paused(const Ide *ide) {
    return runner_is_paused(&ide->runner);
}

size_t debugging_current_line(const Ide *ide, const Document *document) {
    const Runner *runner = &ide->runner;
    if (!runner_is_paused(runner) || document != runner->document || runner->stop == CEIBA_DEBUG_EXITED)
        return 0;
    return runner_present_line(runner, ceiba_run_line(runner->run));
}

CeibaDebugPlace session_place(const Ide *ide, DebugLine where) {
    if (!where.document)
        return (CeibaDebugPlace){(uint32_t)where.line + 1, true};
    return (CeibaDebugPlace){runner_compiled_line(&ide->runner, where.line + 1), false};
}

// ---- The console

static bool print(void *context, const char *bytes, size_t size) {
    Ide *ide = context;
    ide->debugging.tape.printed += size;
    return console_write(&ide->console, ROLE_TEXT, bytes, size);
}

static bool take_input(void *context, const char *bytes, size_t size) {
    Ide *ide = context;
    CeibaSink input = runner_input(&ide->runner);
    return tape_add_echo(&ide->debugging.tape, size) && input.write(input.context, bytes, size);
}

CeibaSink debugging_input(Ide *ide) {
    return (CeibaSink){take_input, ide};
}

static void wind_console(Ide *ide) {
    const CeibaDebugger *debugger = ide->runner.debugger;
    uint64_t ahead = tape_bytes_ahead(&ide->debugging.tape, ceiba_debug_printed(debugger), ceiba_debug_read(debugger));
    console_hide_tail(&ide->console, ahead);
}

// ---- Stopping

void session_show_line(Ide *ide, uint32_t line) {
    size_t present = runner_present_line(&ide->runner, line);
    Tab *tab = ide->first_tab;
    while (tab->document != ide->runner.document)
        tab = tab->next;
    // A dialog that is open acts on the line at which it was opened.
    if (present == 0 || ide->dialog.pane)
        return;
    if (tab != ide->tab)
        ide_select_tab(ide, tab);
    View *view = &tab->view;
    view_jump(view, (TextPosition){present - 1, 0});
    view->has_jumped = present <= view->top_line || present > view->top_line + view->rows;
}

static void announce_breakpoint(Ide *ide, size_t line) {
    const char *problem = breakpoints_problem(ide);
    if (problem)
        ide_say(ide, ROLE_ERROR, N_("The condition on line %zu cannot be tested: %s"), line, problem);
    else
        ide_say(ide, ROLE_HINT, N_("Breakpoint on line %zu."), line);
}

static void announce(Ide *ide) {
    const Runner *runner = &ide->runner;
    size_t line = runner_present_line(runner, ceiba_run_line(runner->run));
    const char *error = ceiba_debug_error(runner->debugger);
    char key[KEY_NAME_SIZE];
    switch (runner->stop) {
    case CEIBA_DEBUG_AT_BREAKPOINT: announce_breakpoint(ide, line); break;
    case CEIBA_DEBUG_AT_WATCH: watches_announce(ide); break;
    case CEIBA_DEBUG_AT_START: ide_say(ide, ROLE_HINT, N_("This is the start of the run.")); break;
    case CEIBA_DEBUG_AT_ERROR:
    case CEIBA_DEBUG_FAILED:
        if (error)
            ide_say(ide, ROLE_ERROR, N_("Error on line %zu: %s"), line, error);
        else
            ide_say_out_of_memory(ide);
        ide_show_panel(ide, inspection_main_pane(ide));
        break;
    case CEIBA_DEBUG_EXITED:
        ide_say(ide, ROLE_SUCCESS, N_("The program ended with exit code %d. %s steps back."),
                ceiba_run_exit_code(runner->run), command_key_name(ide, "step-back", key));
        break;
    default: break;
    }
}

void debugging_follow(Ide *ide) {
    // A move backwards passes through moments that are not worth showing.
    if (debugging_is_paused(ide) || (!ide->debugging.move.backwards && !ide->console.input.write))
        wind_console(ide);
    if (!debugging_is_paused(ide))
        return;
    if (run_takes_input(ide))
        ide_focus(ide, PANE_EDITOR);
    console_close_input(&ide->console);
    inspection_refresh(ide);
    if (ide->runner.stop != CEIBA_DEBUG_EXITED)
        session_show_line(ide, ceiba_run_line(ide->runner.run));
    announce(ide);
}

void debugging_pause(Ide *ide) {
    char key[KEY_NAME_SIZE];
    runner_pause(&ide->runner);
    debugging_follow(ide);
    ide_say(ide, ROLE_HINT, N_("Paused. %s again ends the run."), command_key_name(ide, "stop", key));
}

// ---- Moving

static void make_move(Ide *ide, CeibaMove move) {
    char key[KEY_NAME_SIZE];
    if (!debugging_is_paused(ide)) {
        ide_say(ide, ROLE_HINT, N_("The program is running: %s pauses it."), command_key_name(ide, "stop", key));
        return;
    }
    ide->debugging.move = move;
    ide->console.follows = true;
    ceiba_debug_stop_at_errors(ide->runner.debugger, !ide->debugging.passes_errors);
    runner_move(&ide->runner, move);
    // Before the next key, which may be the next step.
    run_advance(ide);
}

// The call that starts a program at its main function is on that function's own line, and is not the user's.
static bool is_at_entry_call(const Ide *ide) {
    CeibaFrame caller;
    if (!debugging_is_paused(ide) || inspection_is_of_assembly(ide) ||
        ceiba_inspect_frame(ide->debugging.inspector, 1, &caller))
        return false;
    size_t count;
    const CeibaSymbol *symbols = ceiba_symbols(ide->runner.compilation, &count);
    uint32_t line = ceiba_run_line(ide->runner.run);
    for (size_t i = 0; i < count; i++)
        if (symbols[i].kind == CEIBA_SYMBOL_FUNCTION && symbols[i].line == line)
            return true;
    return false;
}

void debugging_move(Ide *ide, CeibaMoveKind kind, bool backwards) {
    bool by_instruction = ide->debugging.is_by_instruction || ide->focus == PANE_CODE;
    if (kind == CEIBA_MOVE_OVER && !backwards && is_at_entry_call(ide))
        kind = CEIBA_MOVE_INTO;
    make_move(ide, (CeibaMove){.kind = kind, .backwards = backwards, .by_instruction = by_instruction});
}

static bool open_session(Ide *ide) {
    if (!run_open(ide, (CeibaSink){print, ide}, true))
        return false;
    ide->debugging.inspector = ceiba_inspector_new(ide->runner.run);
    if (!ide->debugging.inspector || !runner_debug(&ide->runner) || !inspection_open(ide)) {
        ide_end_run(ide);
        ide_say_out_of_memory(ide);
        return false;
    }
    ide_show_panel(ide, inspection_main_pane(ide));
    return true;
}

void debugging_start(Ide *ide) {
    if (!open_session(ide))
        return;
    bool has_breakpoints = breakpoints_arm(ide) > 0;
    // Only assembly starts on a line of its own.
    if (!has_breakpoints && inspection_is_of_assembly(ide))
        debugging_follow(ide);
    else
        make_move(ide, (CeibaMove){.kind = has_breakpoints ? CEIBA_MOVE_CONTINUE : CEIBA_MOVE_INTO});
}

void debugging_run_to_cursor(Ide *ide) {
    DebugLine where = inspection_chosen_line(ide);
    if (where.document && where.document != ide->runner.document)
        ide_end_run(ide);
    if (!debugging_is_on(ide) && !open_session(ide))
        return;
    breakpoints_arm(ide);
    make_move(ide, (CeibaMove){.kind = CEIBA_MOVE_TO_PLACE, .place = session_place(ide, where)});
}

void debugging_end(Ide *ide) {
    Debugging *debugging = &ide->debugging;
    inspection_close(ide);
    watches_forget(ide);
    breakpoints_forget(ide, NULL);
    tape_clear(&debugging->tape);
    console_hide_tail(&ide->console, 0);
    if (debugging->inspector)
        ceiba_inspector_free(debugging->inspector);
    debugging->inspector = NULL;
}
