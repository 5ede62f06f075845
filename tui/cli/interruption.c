#include "cli/interruption.h"

#include <poll.h>
#include <signal.h>
#include <stddef.h>
#include <unistd.h>

static volatile sig_atomic_t interrupted;

static void note_interruption(int signal_number) {
    (void)signal_number;
    interrupted = 1;
}

void interruption_watch(void) {
    struct sigaction action;
    // A shell starts a background job with the signal ignored.
    if (sigaction(SIGINT, NULL, &action) != 0 || action.sa_handler == SIG_IGN)
        return;
    action = (struct sigaction){.sa_handler = note_interruption, .sa_flags = (int)SA_RESETHAND};
    sigaction(SIGINT, &action, NULL);
}

bool was_interrupted(void) {
    return interrupted;
}

// The signal is held back until ppoll, so that it cannot fall between the test and the wait.
static void wait_for(struct pollfd *input, const struct timespec *timeout) {
    sigset_t held;
    sigset_t usual;
    sigemptyset(&held);
    sigaddset(&held, SIGINT);
    sigprocmask(SIG_BLOCK, &held, &usual);
    if (!interrupted)
        ppoll(input, input ? 1 : 0, timeout, &usual);
    sigprocmask(SIG_SETMASK, &usual, NULL);
}

void wait_for_input(void) {
    wait_for(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, NULL);
}

void wait_milliseconds(uint32_t milliseconds) {
    wait_for(NULL, &(struct timespec){.tv_sec = milliseconds / 1000, .tv_nsec = milliseconds % 1000 * 1000000L});
}

void interruption_pass_on(void) {
    if (interrupted)
        raise(SIGINT);
}
