// The event loop: draw, sleep or run the program until something happens, and hand each event to a command or a pane.
#include "ide/ide.h"

#include <stdio.h>
#include <stdlib.h>

#include "common/clock.h"
#include "ide/build.h"
#include "ide/commands.h"
#include "ide/files.h"
#include "ide/run.h"
#include "ide/screen.h"

enum { EXIT_INTERRUPTED = 1, EXIT_CANNOT_START = 2 };

// A program that prints without end must not fill a slow link with frames.
enum { FRAME_MILLISECONDS = 80 };

#define TAKE_STEPS(ide, step)                                           \
    for (const Feature *const *feature = features; *feature; feature++) \
        if ((*feature)->step)                                           \
    (*feature)->step(ide)

static void give_text(Ide *ide, Reply (*take)(Pane *, const char *, size_t), const char *text, size_t size) {
    char key[KEY_NAME_SIZE];
    if (take)
        ide_take_reply(ide, take(ide_listening_pane(ide), text, size));
    else
        ide_say(ide, ROLE_HINT, N_("To type, go back to the editor with %s."), command_key_name(ide, "back", key));
}

static void handle_key(Ide *ide, Key key) {
    const Command *command = command_for_key(ide, key);
    // With a motion, Shift selects. With other keys it is often just still down after a capital or a bracket.
    if (!command && key != (MOD_SHIFT | KEYCODE_TAB)) {
        command = command_for_key(ide, key & ~(Key)MOD_SHIFT);
        if (command && editing_select(ide, command))
            return;
    }
    if (command) {
        command_run(ide, command);
    } else if (key_is_text(key)) {
        char character[UTF8_MAX_BYTES];
        size_t size = unicode_encode(key, character);
        give_text(ide, ide_listening_pane(ide)->operations->type, character, size);
    } else {
        char name[KEY_NAME_SIZE], help[KEY_NAME_SIZE], quit[KEY_NAME_SIZE];
        ide_say(ide, ROLE_HINT, N_("%s does nothing. %s lists the keys, and %s quits."), key_format(key, name),
                command_key_name(ide, "help", help), command_key_name(ide, "quit", quit));
    }
}

// Returns false when the terminal or the system has ended the session.
static bool handle_event(Ide *ide, const Event *event) {
    switch (event->kind) {
    case EVENT_KEY:
        ide_clear_message(ide);
        handle_key(ide, event->key);
        break;
    case EVENT_PASTE:
        ide_clear_message(ide);
        give_text(ide, ide_listening_pane(ide)->operations->paste, event->text, event->size);
        break;
    case EVENT_MOUSE: mouse_handle(ide, event->mouse); break;
    case EVENT_PASTE_REFUSED: ide_say(ide, ROLE_ERROR, N_("That paste is too large.")); break;
    case EVENT_NONE:
    case EVENT_RESIZE: break;
    case EVENT_HANGUP:
    case EVENT_TERMINATE: return false;
    }
    return true;
}

static int shortest_patience(const Ide *ide) {
    int shortest = runner_patience(&ide->runner);
    for (const Feature *const *feature = features; *feature; feature++) {
        int patience = (*feature)->patience ? (*feature)->patience(ide) : WAIT_FOREVER;
        if (patience != WAIT_FOREVER && (shortest == WAIT_FOREVER || patience < shortest))
            shortest = patience;
    }
    return shortest;
}

// All the input that has arrived is handled before one frame is drawn, so a slow link never falls behind.
static int run_loop(Ide *ide) {
    int64_t next_frame = 0;
    for (;;) {
        int until_slice = runner_patience(&ide->runner);
        if (until_slice == WAIT_FOREVER || clock_milliseconds() + until_slice >= next_frame) {
            screen_draw(ide);
            next_frame = clock_milliseconds() + FRAME_MILLISECONDS;
        }
        for (Event event = terminal_wait(ide->terminal, shortest_patience(ide)); event.kind != EVENT_NONE;
             event = terminal_wait(ide->terminal, 0)) {
            if (!handle_event(ide, &event))
                return EXIT_INTERRUPTED;
            if (ide->is_quitting)
                return EXIT_SUCCESS;
            TAKE_STEPS(ide, after_event);
            next_frame = 0;
        }
        run_advance(ide);
        TAKE_STEPS(ide, tick);
    }
}

static bool open_first_tabs(Ide *ide) {
    for (int i = 0; i < ide->options->file_count; i++)
        files_open_argument(ide, ide->options->files[i]);
    if (!ide->first_tab)
        files_new(ide);
    if (!ide->first_tab)
        return false;
    ide_select_tab(ide, ide->first_tab);
    return true;
}

static void release(Ide *ide) {
    TAKE_STEPS(ide, release);
    free(ide->dialog.question_text);
    free(ide->bindings);
    ide_clear_message(ide);
    build_discard(ide);
    ide_end_run(ide);
    console_clear(&ide->console);
    free(ide->searched);
    free(ide->console_path);
    free(ide->save.path);
    layout_unsplit(ide);
    ide->tab = NULL;
    while (ide->first_tab)
        ide_remove_tab(ide, ide->first_tab);
}

int ide_run(const IdeOptions *options) {
    IdeOptions own_options = *options;
    Ide ide = {.options = &own_options, .panel = PANE_CONSOLE};
    console_init(&ide.console);
    TAKE_STEPS(&ide, prepare);
    const char *problem = N_("There is not enough memory for that.");
    if (open_first_tabs(&ide))
        ide.terminal = terminal_open(&problem);

    int status = EXIT_CANNOT_START;
    if (ide.terminal) {
        TAKE_STEPS(&ide, start);
        status = run_loop(&ide);
        ide_close_dialog(&ide);
        TAKE_STEPS(&ide, finish);
        terminal_close(ide.terminal);
    } else {
        (void)fprintf(stderr, "ceiba: %s\n", ide_translate(&ide, problem));
    }
    release(&ide);
    return status;
}
