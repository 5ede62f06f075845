#include "ide/run.h"

#include "ide/build.h"
#include "ide/commands.h"
#include "ide/debugging/session.h"

bool run_is_alive(const Ide *ide) {
    return ide->runner.run != NULL;
}

bool run_takes_input(const Ide *ide) {
    return ide->console.input.write && ide->focus == PANE_CONSOLE && !ide->dialog.pane;
}

const char *run_activity(const Ide *ide) {
    if (!run_is_alive(ide))
        return NULL;
    if (debugging_is_paused(ide))
        return N_("paused");
    return ide->runner.state == CEIBA_RUN_NEEDS_INPUT ? N_("waiting for input") : N_("running");
}

// ---- What a slice leaves

static void collect_errors(Ide *ide) {
    const Runner *runner = &ide->runner;
    Findings *errors = &runner->document->errors;
    size_t compiled, raised;
    ceiba_diagnostics(runner->compilation, &compiled);
    ceiba_run_diagnostics(runner->run, &raised);
    if (compiled + raised == errors->count)
        return;
    if (!findings_add_run(errors, runner->compilation, runner->run, ide->options->locale, &runner->edits))
        ide_say_out_of_memory(ide);
    else if (runner->document == ide->tab->document)
        table_refresh(&ide->errors);
}

static void collect_values(Ide *ide) {
    const Runner *runner = &ide->runner;
    if (!findings_add_values(&runner->document->symbols, runner->run, ide->options->locale, &runner->edits))
        ide_say_out_of_memory(ide);
    else if (runner->document == ide->tab->document)
        table_refresh(&ide->symbols);
}

// The focus is not taken from a user who has gone on to something else.
static void ask_for_input(Ide *ide) {
    Runner *runner = &ide->runner;
    if (ide->console.input.write)
        return;
    console_open_input(&ide->console, runner->debugger ? debugging_input(ide) : runner_input(runner));
    char key[KEY_NAME_SIZE];
    if (runner->edits.count == 0 && runner->document == ide->tab->document &&
        (ide->focus == PANE_EDITOR || runner->debugger) && !ide->dialog.pane)
        ide_focus(ide, PANE_CONSOLE);
    else if (ide->focus != PANE_CONSOLE)
        ide_say(ide, ROLE_WARNING, N_("The program waits for input: %s goes to the console."),
                command_key_name(ide, "console", key));
}

static size_t error_count(const Findings *findings) {
    size_t count = 0;
    for (size_t row = 0; row < findings->count; row++)
        count += findings->rows[row].severity == CEIBA_ERROR;
    return count;
}

static void announce_exit(Ide *ide) {
    const Document *document = ide->runner.document;
    const char *name = document_name(document);
    size_t errors = error_count(&document->errors);
    int code = ceiba_run_exit_code(ide->runner.run);
    char key[KEY_NAME_SIZE];
    command_key_name(ide, "errors", key);
    if (errors == 1)
        ide_say(ide, ROLE_ERROR, N_("%s finished with 1 error: %s goes to it."), name, key);
    else if (errors > 1)
        ide_say(ide, ROLE_ERROR, N_("%s finished with %zu errors: %s goes to them."), name, errors, key);
    else if (code != 0)
        ide_say(ide, ROLE_WARNING, N_("%s finished with exit code %d."), name, code);
    else if (document->errors.count > 0)
        ide_say(ide, ROLE_WARNING, N_("%s finished with warnings: %s goes to them."), name, key);
    else
        ide_say(ide, ROLE_SUCCESS, N_("%s finished."), name);
}

static void announce_failure(Ide *ide) {
    const Runner *runner = &ide->runner;
    size_t count;
    const CeibaDiagnostic *errors = ceiba_run_diagnostics(runner->run, &count);
    if (count == 0 || ceiba_run_host_lacked_memory(runner->run)) {
        ide_say_out_of_memory(ide);
        return;
    }
    const char *name = document_name(runner->document), *reason = errors[count - 1].message;
    size_t line = runner_present_line(runner, errors[count - 1].line);
    if (line > 0)
        ide_say(ide, ROLE_ERROR, N_("%s failed on line %zu: %s"), name, line, reason);
    else
        ide_say(ide, ROLE_ERROR, N_("%s failed: %s"), name, reason);
}

void run_advance(Ide *ide) {
    if (runner_patience(&ide->runner) != 0)
        return;
    runner_advance(&ide->runner);
    collect_errors(ide);
    if (debugging_is_on(ide))
        debugging_follow(ide);
    switch (ide->runner.state) {
    case CEIBA_RUN_READY:
    case CEIBA_RUN_SLEEPING: return;
    case CEIBA_RUN_NEEDS_INPUT: ask_for_input(ide); return;
    case CEIBA_RUN_EXITED: announce_exit(ide); break;
    case CEIBA_RUN_FAILED: announce_failure(ide); break;
    }
    collect_values(ide);
    ide_end_run(ide);
}

// ---- Commands

static bool print(void *console, const char *bytes, size_t size) {
    return console_write(console, ROLE_TEXT, bytes, size);
}

bool run_open(Ide *ide, CeibaSink output, bool is_for_debugging) {
    CeibaCompilation *compilation =
        is_for_debugging ? build_for_debugging(ide) : build_current(ide, CEIBA_EMIT_PROGRAM);
    if (!compilation)
        return false;
    if (!ceiba_can_run(compilation)) {
        char key[KEY_NAME_SIZE];
        ide_say(ide, ROLE_ERROR, N_("%s cannot run: %s shows why."), document_name(ide->tab->document),
                command_key_name(ide, "errors", key));
        ceiba_compilation_free(compilation);
        return false;
    }
    if (!runner_open(&ide->runner, compilation, ide->tab->document, output, (uint32_t)ide->options->memory)) {
        ide_say_out_of_memory(ide);
        return false;
    }
    ide->console.follows = true;
    ide->console.when_empty = N_("The program has printed nothing.");
    return true;
}

void run_start(Ide *ide) {
    if (!run_open(ide, (CeibaSink){print, &ide->console}, false))
        return;
    counts_start(ide);
    ide_show_panel(ide, PANE_CONSOLE);
    // Before the next key, which may already be the answer to the program's first question.
    run_advance(ide);
}

void run_stop(Ide *ide) {
    if (debugging_is_on(ide) && !debugging_is_paused(ide)) {
        debugging_pause(ide);
        return;
    }
    const char *name = document_name(ide->runner.document);
    size_t line = runner_present_line(&ide->runner, ceiba_run_line(ide->runner.run));
    if (line > 0)
        ide_say(ide, ROLE_WARNING, N_("Stopped %s on line %zu."), name, line);
    else
        ide_say(ide, ROLE_WARNING, N_("Stopped %s."), name);
    collect_values(ide);
    ide_end_run(ide);
}

void run_end_input(Ide *ide) {
    if (console_flush_input(&ide->console).problem)
        ide_say_out_of_memory(ide);
    console_close_input(&ide->console);
    runner_end_input(&ide->runner);
}
