#include "ide/state.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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
    Pane *panes[PANE_COUNT] = {&ide->editor.pane, &ide->console.pane, &ide->errors.pane, &ide->symbols.pane};
    return panes[id];
}

void ide_focus(Ide *ide, PaneId id) {
    ide->focus = id;
    if (id != PANE_EDITOR)
        ide->panel = id;
}

void ide_show_findings(Ide *ide) {
    table_show(&ide->errors, &ide->tab->document->errors, N_("There are no errors."));
    table_show(&ide->symbols, &ide->tab->document->symbols, N_("The program declares nothing."));
}

void ide_end_run(Ide *ide) {
    console_close_input(&ide->console);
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
    ide->tab = tab;
    editor_show(&ide->editor, &tab->view);
    ide_show_findings(ide);
    ide_focus(ide, PANE_EDITOR);
}

void ide_remove_tab(Ide *ide, Tab *tab) {
    if (ide->runner.document == tab->document)
        ide_end_run(ide);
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

void ide_close_dialog(Ide *ide) {
    Dialog *dialog = &ide->dialog;
    prompt_close(&dialog->prompt);
    free(dialog->question_text);
    dialog->question_text = NULL;
    dialog->pane = NULL;
}

void ide_ask(Ide *ide, Step on_yes, Step on_no, const char *format, ...) {
    Dialog *dialog = &ide->dialog;
    ide_close_dialog(ide);
    va_list arguments;
    va_start(arguments, format);
    dialog->question_text = format_translated(ide, format, arguments);
    va_end(arguments);
    if (!dialog->question_text) {
        ide_say_out_of_memory(ide);
        return;
    }
    question_open(&dialog->question, ide->options->locale, dialog->question_text, on_no ? ANSWER_YES : ANSWER_NO);
    dialog->pane = &dialog->question.pane;
    dialog->on_yes = on_yes;
    dialog->on_no = on_no;
}

void ide_prompt(Ide *ide, PromptKind kind, const char *title, const char *suggestion, TextStep on_text) {
    Dialog *dialog = &ide->dialog;
    ide_close_dialog(ide);
    prompt_open(&dialog->prompt, kind, title, suggestion);
    dialog->pane = &dialog->prompt.pane;
    dialog->on_text = on_text;
}

static void accept_prompt(Ide *ide) {
    const Prompt *prompt = &ide->dialog.prompt;
    char *text = prompt->kind == PROMPT_PATH ? path_expand_home(prompt->field.text) : strdup(prompt->field.text);
    if (text)
        ide->dialog.on_text(ide, text);
    else
        ide_say_out_of_memory(ide);
    free(text);
}

void ide_accept_dialog(Ide *ide) {
    const Dialog *dialog = &ide->dialog;
    const Pane *answered = dialog->pane;
    ide_close_dialog(ide);
    if (answered == &dialog->prompt.pane) {
        accept_prompt(ide);
    } else if (answered == &dialog->question.pane) {
        Step steps[ANSWER_COUNT] = {[ANSWER_YES] = dialog->on_yes, [ANSWER_NO] = dialog->on_no};
        if (steps[dialog->question.answer])
            steps[dialog->question.answer](ide);
    }
}
