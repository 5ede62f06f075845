#include "cli/execution.h"

#include <errno.h>
#include <unistd.h>

#include "cli/diagnostics.h"
#include "cli/input.h"
#include "cli/interruption.h"
#include "cli/messages.h"

// A few milliseconds: so long may output wait, and Ctrl-C go unseen.
enum { STEPS_AT_A_TIME = 1 << 20 };

static bool drop_output(void *context, const char *bytes, size_t size) {
    (void)context, (void)bytes, (void)size;
    return true;
}

static bool output_is_lost(const Execution *execution) {
    return execution->printer && execution->printer->error_number != 0;
}

static void show_error(void *context, const CeibaDiagnostic *error) {
    const Execution *execution = context;
    printer_end_line(execution->printer);
    if (!output_is_lost(execution))
        print_diagnostic(execution->compilation, error, input_name(execution->request->files[0]),
                         execution->request->locale);
}

// Returns an errno value, or 0.
static int pass_input(CeibaRun *run) {
    wait_for_input();
    if (was_interrupted())
        return 0;
    char bytes[BUFSIZ];
    ssize_t size = read(STDIN_FILENO, bytes, sizeof bytes);
    if (size > 0)
        return ceiba_run_give_input(run, bytes, (size_t)size) ? 0 : ENOMEM;
    if (size < 0)
        return errno == EINTR || errno == EAGAIN ? 0 : errno;
    ceiba_run_end_input(run);
    return 0;
}

// Leaves in `input_error` the errno value of a failure to read.
static CeibaRunState drive(const Execution *execution, int *input_error) {
    CeibaRunState state = CEIBA_RUN_READY;
    while (state != CEIBA_RUN_EXITED && state != CEIBA_RUN_FAILED) {
        if (state == CEIBA_RUN_NEEDS_INPUT)
            *input_error = pass_input(execution->run);
        if (state == CEIBA_RUN_SLEEPING)
            wait_milliseconds(ceiba_run_sleep_time(execution->run));
        if (was_interrupted() || *input_error)
            break;
        state = ceiba_run_continue(execution->run, STEPS_AT_A_TIME);
        if (execution->printer)
            printer_flush(execution->printer);
        if (output_is_lost(execution))
            break;
    }
    return state;
}

static Status run_to_the_end(const Execution *execution) {
    CeibaLocale locale = execution->request->locale;
    int input_error = 0;
    interruption_watch();
    CeibaRunState state = drive(execution, &input_error);
    if (execution->printer)
        printer_end_line(execution->printer);

    if (was_interrupted() && ceiba_run_line(execution->run) > 0)
        remark(locale, N_("interrupted at line %zu"), (size_t)ceiba_run_line(execution->run));
    else if (was_interrupted())
        remark(locale, N_("interrupted"));
    else if (input_error)
        complain(locale, N_("cannot read '%s': %s"), input_name("-"), error_reason(locale, input_error));
    else if (ceiba_run_host_lacked_memory(execution->run))
        complain(locale, N_("cannot run '%s': %s"), input_name(execution->request->files[0]),
                 error_reason(locale, ENOMEM));
    else if (output_is_lost(execution))
        complain_of_lost_output(locale, execution->printer->error_number);
    else
        return state == CEIBA_RUN_EXITED ? STATUS_FINE : STATUS_PROGRAM_ERRORS;
    return STATUS_TROUBLE;
}

Status execute(Execution *execution) {
    const Request *request = execution->request;
    if (!ceiba_can_run(execution->compilation)) {
        remark(request->locale, N_("nothing was run, because of the errors"));
        return STATUS_PROGRAM_ERRORS;
    }
    CeibaRunOptions options = {
        .output = execution->printer ? printer_sink(execution->printer) : (CeibaSink){drop_output, NULL},
        .max_steps = request->amount[FLAG_MAX_STEPS],
        .memory_bytes = (uint32_t)request->amount[FLAG_MEMORY],
        .on_error = execution->printer ? show_error : NULL,
        .context = execution,
        .checks_calls = request->given[FLAG_CHECK_CALLS],
        .jit = (CeibaJit)request->chosen[FLAG_JIT],
    };
    execution->run = ceiba_run_new(execution->compilation, &options);
    if (execution->run)
        return run_to_the_end(execution);
    complain(request->locale, N_("cannot run '%s': %s"), input_name(request->files[0]),
             error_reason(request->locale, ENOMEM));
    return STATUS_TROUBLE;
}

Status execution_status(const Execution *execution, Status outcome) {
    if (outcome != STATUS_FINE)
        return outcome;
    if (ceiba_run_diagnostic_total(execution->run, CEIBA_ERROR) > 0)
        return STATUS_PROGRAM_ERRORS;
    return compilation_status(execution->compilation);
}
