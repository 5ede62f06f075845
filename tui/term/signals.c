#include "term/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stddef.h>
#include <unistd.h>

#include "common/array.h"

enum { CRASH_STACK_BYTES = 1 << 16, STALL_SECONDS = 1 };

// Those that mean SIGNAL_NONE are crashes.
static const struct {
    int number;
    Signal meaning;
} caught[] = {
    {SIGHUP, SIGNAL_HANGUP},   {SIGTERM, SIGNAL_TERMINATE}, {SIGINT, SIGNAL_TERMINATE}, {SIGQUIT, SIGNAL_TERMINATE},
    {SIGTSTP, SIGNAL_SUSPEND}, {SIGCONT, SIGNAL_CONTINUE},  {SIGWINCH, SIGNAL_RESIZE},  {SIGSEGV, SIGNAL_NONE},
    {SIGBUS, SIGNAL_NONE},     {SIGILL, SIGNAL_NONE},       {SIGFPE, SIGNAL_NONE},      {SIGABRT, SIGNAL_NONE},
    {SIGTRAP, SIGNAL_NONE},    {SIGXCPU, SIGNAL_NONE},
};

enum { CAUGHT_COUNT = COUNT_OF(caught) };

static struct sigaction previous_actions[CAUGHT_COUNT];
static struct sigaction previous_alarm;
static stack_t previous_stack;
static volatile sig_atomic_t pending[SIGNAL_NONE];
static void (*rescue_terminal)(void);

// A dead link takes no output, and the write that waits for it would never let the process end.
static void drop_stalled_output(int number) {
    (void)number;
    int usual = errno;
    struct pollfd output = {.fd = STDOUT_FILENO, .events = POLLOUT};
    int nowhere = poll(&output, 1, 0) == 0 ? open("/dev/null", O_WRONLY | O_CLOEXEC) : -1;
    if (nowhere >= 0) {
        dup2(nowhere, STDOUT_FILENO);
        close(nowhere);
    } else {
        alarm(STALL_SECONDS);
    }
    errno = usual;
}

static void handle(int number) {
    size_t row = 0;
    while (caught[row].number != number)
        row++;
    if (caught[row].meaning == SIGNAL_HANGUP || caught[row].meaning == SIGNAL_TERMINATE)
        alarm(STALL_SECONDS);
    if (caught[row].meaning != SIGNAL_NONE) {
        pending[caught[row].meaning] = true;
        return;
    }
    rescue_terminal();
    sigaction(number, &previous_actions[row], NULL);
    (void)raise(number);
}

void signals_catch(void (*rescue)(void)) {
    // The crash may be that the stack ran out.
    static char crash_stack[CRASH_STACK_BYTES];
    sigaltstack(&(stack_t){.ss_sp = crash_stack, .ss_size = sizeof crash_stack}, &previous_stack);
    rescue_terminal = rescue;
    struct sigaction action = {.sa_handler = handle, .sa_flags = SA_RESTART | SA_ONSTACK};
    for (size_t row = 0; row < CAUGHT_COUNT; row++)
        sigaction(caught[row].number, &action, &previous_actions[row]);
    action.sa_handler = drop_stalled_output;
    sigaction(SIGALRM, &action, &previous_alarm);
}

void signals_release(void) {
    alarm(0);
    sigaction(SIGALRM, &previous_alarm, NULL);
    for (size_t row = 0; row < CAUGHT_COUNT; row++)
        sigaction(caught[row].number, &previous_actions[row], NULL);
    sigaltstack(&previous_stack, NULL);
}

static Signal most_urgent(void) {
    int meaning = 0;
    while (meaning < SIGNAL_NONE && !pending[meaning])
        meaning++;
    return (Signal)meaning;
}

Signal signals_take(void) {
    Signal meaning = most_urgent();
    if (meaning != SIGNAL_NONE)
        pending[meaning] = false;
    return meaning;
}

int signals_poll(struct pollfd *input, int timeout_milliseconds) {
    // Signals are held back until ppoll is asleep, or one could slip in after the check and not wake it.
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    struct timespec timeout = {timeout_milliseconds / 1000, timeout_milliseconds % 1000 * 1000000L};
    int ready = -1;
    errno = EINTR;
    if (most_urgent() == SIGNAL_NONE)
        ready = ppoll(input, 1, timeout_milliseconds < 0 ? NULL : &timeout, &usual);
    sigprocmask(SIG_SETMASK, &usual, NULL);
    return ready;
}

void signals_stop_process(void) {
    struct sigaction ours;
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    (void)raise(SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
    // Also where no shell could continue it, and the kernel therefore did not stop it.
    pending[SIGNAL_CONTINUE] = true;
}
