#include "term/terminal.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "common/clock.h"
#include "term/input.h"
#include "term/screen.h"
#include "term/signals.h"

enum { DOUBLE_CLICK_MILLISECONDS = 400, MAX_CLICKS = 3 };

struct Terminal {
    Screen screen;
    Input input;
    int64_t last_input_time;
    Mouse last_press;
    int64_t last_press_time;
    bool hung_up;
};

Terminal *terminal_open(const char **problem) {
    const char *no_memory = N_("There is not enough memory to start.");
    Terminal *terminal = calloc(1, sizeof *terminal);
    if (!terminal) {
        *problem = no_memory;
        return NULL;
    }
    Theme theme;
    theme_parse(&theme, theme_files[0].text);

    // Before curses starts, or it would install handlers of its own.
    signals_catch(screen_rescue);
    *problem = screen_open(&terminal->screen, &theme);
    if (*problem) {
        signals_release();
        free(terminal);
        return NULL;
    }
    if (!input_open(&terminal->input, terminal->screen.type)) {
        *problem = no_memory;
        terminal_close(terminal);
        return NULL;
    }
    return terminal;
}

void terminal_close(Terminal *terminal) {
    if (!terminal)
        return;
    input_close(&terminal->input);
    screen_close(&terminal->screen);
    signals_release();
    free(terminal);
}

Screen *terminal_screen(const Terminal *terminal) {
    return (Screen *)&terminal->screen;
}

int terminal_rows(const Terminal *terminal) {
    (void)terminal;
    return getmaxy(stdscr);
}

int terminal_columns(const Terminal *terminal) {
    (void)terminal;
    return getmaxx(stdscr);
}

void terminal_set_theme(Terminal *terminal, const Theme *theme) {
    screen_set_theme(&terminal->screen, theme);
    screen_resize();
}

void terminal_set_mouse(Terminal *terminal, bool is_on) {
    screen_set_mouse(&terminal->screen, is_on);
}

void terminal_suspend(Terminal *terminal) {
    (void)terminal;
    (void)raise(SIGTSTP);
}

// ---- Waiting

static const int64_t never = INT64_MAX;

static int64_t time_after(int64_t start, int milliseconds) {
    return milliseconds < 0 ? never : start + milliseconds;
}

static int milliseconds_until(int64_t time) {
    return time == never ? WAIT_FOREVER : clock_milliseconds_until(time);
}

static EventKind answer_signals(Terminal *terminal) {
    while (!terminal->hung_up) {
        switch (signals_take()) {
        case SIGNAL_NONE: return EVENT_NONE;
        case SIGNAL_TERMINATE: return EVENT_TERMINATE;
        case SIGNAL_RESIZE: screen_resize(); return EVENT_RESIZE;
        case SIGNAL_CONTINUE: screen_enter(&terminal->screen); return EVENT_RESIZE;
        case SIGNAL_HANGUP: terminal->hung_up = true; break;
        case SIGNAL_SUSPEND:
            screen_leave();
            signals_stop_process();
            break;
        }
    }
    return EVENT_HANGUP;
}

// Returns false when the time came and nothing had happened.
static bool receive(Terminal *terminal, int64_t until) {
    struct pollfd keyboard = {.fd = STDIN_FILENO, .events = POLLIN};
    int ready = signals_poll(&keyboard, milliseconds_until(until));
    if (ready == 0)
        return false;
    size_t room;
    char *bytes = input_room(&terminal->input, &room);
    ssize_t size = ready > 0 ? read(STDIN_FILENO, bytes, room) : -1;
    if (size > 0) {
        input_received(&terminal->input, (size_t)size);
        terminal->last_input_time = clock_milliseconds();
    } else if (size == 0 || (errno != EINTR && errno != EAGAIN)) {
        terminal->hung_up = true;
    }
    return true;
}

static void count_clicks(Terminal *terminal, Mouse *press) {
    const Mouse *last = &terminal->last_press;
    if (last->row == press->row && last->column == press->column &&
        terminal->last_input_time - terminal->last_press_time <= DOUBLE_CLICK_MILLISECONDS)
        press->clicks = last->clicks % MAX_CLICKS + 1;
    terminal->last_press = *press;
    terminal->last_press_time = terminal->last_input_time;
}

Event terminal_wait(Terminal *terminal, int timeout_milliseconds) {
    int64_t deadline = time_after(clock_milliseconds(), timeout_milliseconds);
    bool overdue = false;
    for (;;) {
        // What has been read comes first, so that the last keys before a hang-up count.
        Event event = input_next(&terminal->input, overdue);
        if (event.kind == EVENT_MOUSE && event.mouse.kind == MOUSE_PRESS)
            count_clicks(terminal, &event.mouse);
        if (event.kind == EVENT_NONE)
            event.kind = answer_signals(terminal);
        if (event.kind != EVENT_NONE)
            return event;
        int64_t due = time_after(terminal->last_input_time, input_patience(&terminal->input));
        overdue = !receive(terminal, due < deadline ? due : deadline);
        if (overdue && deadline < due)
            return event;
    }
}
