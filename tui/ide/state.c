#include "ide/state.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ide/debugging/session.h"

// ---- Messages

const char *ide_translate(const Ide *ide, const char *english) {
    return ceiba_translate(ide->options->locale, english);
}

__attribute__((format(printf, 2, 0))) static char *format_translated(const Ide *ide, const char *format,
                                                                     va_list arguments) {
    char *text;
    return vasprintf(&text, ide_translate(ide, format), arguments) < 0 ? NULL : text;
}

void ide_say(Ide *ide, Role role, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *message = format_translated(ide, format, arguments);
    va_end(arguments);
    free(ide->message);
    ide->message = message;
    ide->message_role = role;
}

void ide_say_out_of_memory(Ide *ide) {
    ide_say(ide, ROLE_ERROR, N_("There is not enough memory for that."));
}

void ide_clear_message(Ide *ide) {
    free(ide->message);
    ide->message = NULL;
}

// ---- Panes

Pane *ide_pane(Ide *ide, PaneId id) {
    if (id == PANE_EDITOR && ide->browsing.is_welcoming)
        return &ide->browsing.welcome.pane;
    return (Pane *)((char *)ide + pane_rows[id].member);
}

Table *ide_table(Ide *ide, PaneId id) {
    return pane_rows[id].export_name ? (Table *)ide_pane(ide, id) : NULL;
}

Pane *ide_listening_pane(Ide *ide) {
    return ide->dialog.pane ? ide->dialog.pane : ide_pane(ide, ide->focus);
}

void ide_take_reply(Ide *ide, Reply reply) {
    if (reply.problem)
        ide_say(ide, ROLE_WARNING, "%s", ide_translate(ide, reply.problem));
    else if (reply.has_chosen && ide->dialog.pane)
        ide_accept_dialog(ide);
    else if (reply.has_chosen && pane_rows[ide->focus].on_chosen)
        pane_rows[ide->focus].on_chosen(ide);
}

void ide_focus(Ide *ide, PaneId id) {
    ide->focus = id;
    if (id != PANE_EDITOR) {
        ide->panel = id;
        ide->arrangement.is_panel_hidden = false;
    }
}

void ide_show_panel(Ide *ide, PaneId id) {
    ide->panel = id;
    if (ide->focus != PANE_EDITOR)
        ide->focus = id;
    ide->arrangement.is_panel_hidden = ide->arrangement.is_zoomed = false;
}

void ide_show_findings(Ide *ide) {
    table_show(&ide->errors, &ide->tab->document->errors, N_("There are no errors."));
    table_show(&ide->symbols, &ide->tab->document->symbols, N_("The program declares nothing."));
    table_show(&ide->optimizations, &ide->tab->document->optimizations, N_("No rule applies."));
    ide->optimizations.when_unfilled = N_("Optimise this file, from the Build menu, to fill the table.");
    syntax_show(ide);
}

void ide_end_run(Ide *ide) {
    console_close_input(&ide->console);
    debugging_end(ide);
    runner_close(&ide->runner);
}

// ---- Tabs

bool ide_add_tab(Ide *ide, Document *document) {
    Tab *tab = document ? calloc(1, sizeof *tab) : NULL;
    if (!tab) {
        document_free(document);
        ide_say_out_of_memory(ide);
        return false;
    }
    tab->document = document;
    view_open(&tab->view, document);
    Tab **link = &ide->first_tab;
    for (; *link; link = &(*link)->next)
        tab->previous = *link;
    *link = tab;
    ide_select_tab(ide, tab);
    return true;
}

void ide_select_tab(Ide *ide, Tab *tab) {
    Arrangement *arrangement = &ide->arrangement;
    if (tab == arrangement->other_tab) {
        arrangement->other_tab = ide->tab;
        arrangement->is_other_first = !arrangement->is_other_first;
    }
    ide->tab = tab;
    editor_show(&ide->editor, &tab->view);
    ide_show_findings(ide);
    ide_focus(ide, PANE_EDITOR);
}

void ide_remove_tab(Ide *ide, Tab *tab) {
    for (const Feature *const *feature = features; *feature; feature++)
        if ((*feature)->forget)
            (*feature)->forget(ide, tab->document);
    if (ide->runner.document == tab->document)
        ide_end_run(ide);
    if (tab == ide->tab && ide->arrangement.other_tab)
        ide_select_tab(ide, ide->arrangement.other_tab);
    if (tab == ide->arrangement.other_tab)
        layout_unsplit(ide);
    *(tab->previous ? &tab->previous->next : &ide->first_tab) = tab->next;
    if (tab->next)
        tab->next->previous = tab->previous;
    if (tab == ide->tab && ide->first_tab)
        ide_select_tab(ide, tab->next ? tab->next : tab->previous);
    view_close(&tab->view);
    document_free(tab->document);
    free(tab);
}

Tab *ide_find_tab(const Ide *ide, const char *path) {
    Tab *tab = ide->first_tab;
    while (tab && !document_is_file(tab->document, path))
        tab = tab->next;
    return tab;
}

// ---- Dialogs

static void leave_dialog(Ide *ide, Step step) {
    Pane *pane = ide->dialog.pane;
    if (!pane)
        return;
    ide->dialog.pane = NULL;
    if (step)
        step(ide);
    if (ide->dialog.pane != pane && pane->operations->close)
        pane->operations->close(pane);
}

void ide_close_dialog(Ide *ide) {
    leave_dialog(ide, ide->dialog.on_cancel);
}

void ide_accept_dialog(Ide *ide) {
    leave_dialog(ide, ide->dialog.on_accept);
}

void ide_open_dialog(Ide *ide, Pane *pane, Step on_accept, Step on_cancel) {
    Dialog *dialog = &ide->dialog;
    if (dialog->pane != pane)
        ide_close_dialog(ide);
    dialog->pane = pane;
    dialog->on_accept = on_accept;
    dialog->on_cancel = on_cancel;
}

Picker *ide_pick(Ide *ide, const char *title, Step on_accept, Step on_cancel) {
    Picker *picker = &ide->dialog.picker;
    ide_close_dialog(ide);
    picker_open(picker, title);
    ide_open_dialog(ide, &picker->pane, on_accept, on_cancel);
    return picker;
}

static void accept_question(Ide *ide) {
    const Dialog *dialog = &ide->dialog;
    Step steps[ANSWER_COUNT] = {[ANSWER_YES] = dialog->on_yes, [ANSWER_NO] = dialog->on_no};
    if (steps[dialog->question.answer])
        steps[dialog->question.answer](ide);
}

void ide_ask(Ide *ide, Step on_yes, Step on_no, const char *format, ...) {
    Dialog *dialog = &ide->dialog;
    ide_close_dialog(ide);
    free(dialog->question_text);
    va_list arguments;
    va_start(arguments, format);
    dialog->question_text = format_translated(ide, format, arguments);
    va_end(arguments);
    if (!dialog->question_text) {
        ide_say_out_of_memory(ide);
        return;
    }
    question_open(&dialog->question, ide->options->locale, dialog->question_text, on_no ? ANSWER_YES : ANSWER_NO);
    ide_open_dialog(ide, &dialog->question.pane, accept_question, NULL);
    dialog->on_yes = on_yes;
    dialog->on_no = on_no;
}

static void close_prompt(Ide *ide) {
    prompt_close(&ide->dialog.prompt);
}

static void accept_prompt(Ide *ide) {
    const Prompt *prompt = &ide->dialog.prompt;
    char *text = prompt->kind == PROMPT_PATH ? path_expand_home(prompt->field.text) : strdup(prompt->field.text);
    close_prompt(ide);
    if (text)
        ide->dialog.on_text(ide, text);
    else
        ide_say_out_of_memory(ide);
    free(text);
}

void ide_prompt(Ide *ide, PromptKind kind, const char *title, const char *suggestion, TextStep on_text) {
    Dialog *dialog = &ide->dialog;
    ide_close_dialog(ide);
    prompt_open(&dialog->prompt, kind, title, suggestion);
    ide_open_dialog(ide, &dialog->prompt.pane, accept_prompt, close_prompt);
    dialog->on_text = on_text;
}
