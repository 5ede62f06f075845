// Opens the one dialog that can be over the panes, and takes the step that its answer calls for.
#include <stdlib.h>
#include <string.h>

#include "ide/state.h"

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
    dialog->question_text = ide_format(ide, format, arguments);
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
