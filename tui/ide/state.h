// Everything that the IDE holds, and the ways in which commands change it. The Ide owns all of it.
#ifndef CEIBA_IDE_STATE_H
#define CEIBA_IDE_STATE_H

#include <stdarg.h>

#include "ide/browsing/browsing.h"
#include "ide/debugging/debugging.h"
#include "ide/editing/editing.h"
#include "ide/help.h"
#include "ide/ide.h"
#include "ide/layout.h"
#include "ide/linked/linked.h"
#include "ide/live/live.h"
#include "ide/menu.h"
#include "ide/mouse.h"
#include "ide/panels.h"
#include "ide/preferences/preferences.h"
#include "ide/runner.h"
#include "ide/safety/safety.h"
#include "ide/syntax.h"
#include "panes/console.h"
#include "panes/editor.h"
#include "panes/picker.h"
#include "panes/prompt.h"
#include "panes/question.h"
#include "panes/table.h"
#include "panes/tree.h"

// An open document, in a list in the order of the tab bar.
typedef struct Tab {
    Document *document;
    View view;
    struct Tab *previous, *next;
} Tab;

// At most one dialog is open, and it takes the input.
typedef struct {
    Pane *pane; // null when none is open
    Prompt prompt;
    Question question;
    Picker picker;
    Help help;
    Menu menu;
    char *question_text;
    Step on_accept, on_cancel;
    Step on_yes, on_no;
    TextStep on_text;
} Dialog;

// A save that may be waiting for an answer.
typedef struct {
    char *path;
    Step then; // once it has succeeded, or null
} PendingSave;

// A build whose output may be waiting for an answer.
typedef struct {
    CeibaEmit emit;
    CeibaCompilation *unwritten;
    TextStep then; // takes the output's path once it is written; may be null
} PendingBuild;

// The keys that the user has given a command.
typedef struct {
    const Command *command;
    Key keys[KEYS_PER_COMMAND];
} Binding;

struct Ide {
    IdeOptions *options; // the IDE's own copy, which settings change
    Terminal *terminal;
    Tab *first_tab, *tab; // never null while the IDE runs
    unsigned untitled_count;

    Editor editor;
    Console console;
    Table errors, symbols, optimizations, grammar; // those of the current tab
    TreePane tree;
    PaneId focus, panel;
    Arrangement arrangement;
    MouseState mouse;

    Dialog dialog;
    char *message; // shown until the next key
    Role message_role;

    Binding *bindings;
    size_t binding_count;

    Editing editing;
    Browsing browsing;
    SyntaxPanes syntax;
    Linked linked;
    Debugging debugging;
    Live live;
    Safety safety;
    Preferences preferences;

    PendingSave save;
    PendingBuild build;
    Runner runner;
    char *searched, *console_path; // the last that the user gave, or null
    bool is_quitting;
};

const char *ide_translate(const Ide *ide, const char *english) __attribute__((format_arg(2)));

// Translates the format and fills it in. The caller frees the text; null when memory runs out.
char *ide_format(const Ide *ide, const char *format, va_list arguments) __attribute__((format(printf, 2, 0)));

// Shows a message, whose format is in English.
void ide_say(Ide *ide, Role role, const char *format, ...) __attribute__((format(printf, 3, 4)));
void ide_say_out_of_memory(Ide *ide);
void ide_clear_message(Ide *ide);

Pane *ide_pane(Ide *ide, PaneId id);

// Null for a pane that is not a table.
Table *ide_table(Ide *ide, PaneId id);

// The dialog, or else the pane that has the focus; and acting on what it replies.
Pane *ide_listening_pane(Ide *ide);
void ide_take_reply(Ide *ide, Reply reply);

void ide_focus(Ide *ide, PaneId id);

// Brings a pane of the panel into sight, without giving it the focus.
void ide_show_panel(Ide *ide, PaneId id);

// Takes the document, and makes its tab the current one. Returns false when it is null or memory runs out.
bool ide_add_tab(Ide *ide, Document *document);
void ide_select_tab(Ide *ide, Tab *tab);
void ide_remove_tab(Ide *ide, Tab *tab);

// The tab of a file, or null.
Tab *ide_find_tab(const Ide *ide, const char *path);

// Ends the program that runs, if one does, without a word. Its output and its errors stay.
void ide_end_run(Ide *ide);

// Points the tables at the current tab's findings.
void ide_show_findings(Ide *ide);

// ---- dialogs.c

// Opens a question, whose format is in English. Either step may be null. With no step for "no", saying yes is taken to
// be the risky answer, and Enter does not give it.
void ide_ask(Ide *ide, Step on_yes, Step on_no, const char *format, ...) __attribute__((format(printf, 4, 5)));

// Opens a prompt. A path reaches the step with its "~" expanded.
void ide_prompt(Ide *ide, PromptKind kind, const char *title, const char *suggestion, TextStep on_text);

// Shows any pane over the others, in place of the dialog that was open. Its canvas is all the room of the panes. When
// it replies `has_chosen`, it is taken off the screen, `on_accept` runs, and then its `close`, unless the step has
// opened it again. When it goes in any other way, `on_cancel` runs, and then its `close`. Either step may be null.
void ide_open_dialog(Ide *ide, Pane *pane, Step on_accept, Step on_cancel);

// Opens an empty list, for the caller to fill. The steps read the choice from `ide->dialog.picker`.
Picker *ide_pick(Ide *ide, const char *title, Step on_accept, Step on_cancel);

// Closes the dialog and takes the step that its answer calls for.
void ide_accept_dialog(Ide *ide);
void ide_close_dialog(Ide *ide);

#endif
