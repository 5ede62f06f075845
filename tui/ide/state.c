#include "ide/state.h"

#include <stdio.h>
#include <stdlib.h>

#include "ide/debugging/session.h"

// ---- Messages

const char *ide_translate(const Ide *ide, const char *english) {
    return ceiba_translate(ide->options->locale, english);
}

char *ide_format(const Ide *ide, const char *format, va_list arguments) {
    char *text;
    return vasprintf(&text, ide_translate(ide, format), arguments) < 0 ? NULL : text;
}

void ide_say(Ide *ide, Role role, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *message = ide_format(ide, format, arguments);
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
