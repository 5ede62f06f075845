// How a part of the IDE joins the rest: its rows of the command table, and the steps that the event loop takes for it.
#ifndef CEIBA_IDE_FEATURE_H
#define CEIBA_IDE_FEATURE_H

#include "panes/marks.h"
#include "panes/pane.h"

typedef struct Ide Ide;

// What to do next. A command that needs an answer opens a dialog and returns, leaving the rest of its work as a step.
typedef void (*Step)(Ide *ide);
typedef void (*TextStep)(Ide *ide, const char *text);

typedef enum {
    MENU_FILE,
    MENU_EDIT,
    MENU_SEARCH,
    MENU_MOVE,
    MENU_BUILD,
    MENU_DEBUG,
    MENU_VIEW,
    MENU_OPTIONS,
    MENU_HELP,
    MENU_COUNT,
} MenuId;

enum { KEYS_PER_COMMAND = 2 };

typedef struct {
    const char *name;  // the same in every locale
    const char *title; // in English
    MenuId menu;
    Key keys[KEYS_PER_COMMAND];      // unless the user binds others. The first is the one that hints show
    Step run;                        // either this,
    Action action;                   // or an action for the pane that has the focus
    bool sees_dialog;                // other commands close an open dialog before they run
    bool (*applies)(const Ide *ide); // null for always. While it holds, the command comes first for its keys
    bool runs_anywhere;              // from a menu or the palette, even where `applies` does not hold
    bool (*is_on)(const Ide *ide);   // for a switch, which its menu ticks
} Command;

// A command on the status line.
typedef struct {
    const char *command;
    const char *label; // in English; null for the command's title
} Hint;

// The rows just above the status line.
typedef struct {
    const char *text; // null when there is nothing to say
    Role role;
} Note;

// Any step may be null.
typedef struct {
    const Command *commands;         // up to one with no name; null for none
    Step prepare;                    // before any tab or the terminal is open
    Step start;                      // once they are, before the first frame
    Step after_event;                // after each key, paste, click or resize
    int (*patience)(const Ide *ide); // milliseconds until it needs a tick, or WAIT_FOREVER
    Step tick;                       // each time that the loop wakes, for whatever reason, before it draws
    Step finish;                     // the loop has ended, by `is_quitting` or not; tabs and terminal are still open
    Step release;                    // last, even if the terminal never opened

    // A later feature's marks replace an earlier one's; of notes and hints, the first feature's are shown.
    void (*mark_line)(Ide *ide, const Document *document, size_t line, LineMarks *marks);
    Note (*note)(const Ide *ide);                       // when there is no message, and no error at the cursor
    const Hint *(*hints)(const Ide *ide);               // in place of the pane's, or null
    void (*forget)(Ide *ide, const Document *document); // it is about to be freed; also called after `release`
} Feature;

// Up to a null one, in the order of their rows in a menu.
extern const Feature *const features[];

#endif
