// The signals that matter to a program on a terminal. Handlers have no context, so this module's state is the
// process's.
#ifndef CEIBA_TERM_SIGNALS_H
#define CEIBA_TERM_SIGNALS_H

#include <poll.h>
#include <stdbool.h>

// In order of urgency.
typedef enum { SIGNAL_HANGUP, SIGNAL_TERMINATE, SIGNAL_SUSPEND, SIGNAL_CONTINUE, SIGNAL_RESIZE, SIGNAL_NONE } Signal;

// `rescue` is called from the handler of a crash, before the process dies of it.
void signals_catch(void (*rescue)(void));
void signals_release(void);

// The most urgent one that has come and has not been taken yet.
Signal signals_take(void);

// Waits for input, for a signal that is yet to be taken, or for the time to run out, which a negative one never does.
// Returns what poll does.
int signals_poll(struct pollfd *input, int timeout_milliseconds);

// Stops the process until the shell continues it.
void signals_stop_process(void);

#endif
