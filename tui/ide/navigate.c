#include "ide/navigate.h"

#include <ctype.h>
#include <stdlib.h>

// Returns what follows the number, or null when there is none. A huge number saturates.
static const char *parse_ordinal(const char *text, size_t *index) {
    if (!isdigit((unsigned char)*text))
        return NULL;
    char *end;
    size_t number = strtoul(text, &end, 10);
    *index = number ? number - 1 : 0;
    return end;
}

bool place_parse(const char *text, Place *place) {
    *place = (Place){0};
    text = parse_ordinal(text, &place->line);
    if (text && *text == ':')
        text = parse_ordinal(text + 1, &place->character);
    return text && *text == '\0';
}

void navigate_previous_tab(Ide *ide) {
    Tab *last = ide->tab;
    while (last->next)
        last = last->next;
    ide_select_tab(ide, ide->tab->previous ? ide->tab->previous : last);
}

void navigate_next_tab(Ide *ide) {
    ide_select_tab(ide, ide->tab->next ? ide->tab->next : ide->first_tab);
}

// The halves of a split come first, in their order on the screen.
void navigate_next_pane(Ide *ide) {
    const Arrangement *arrangement = &ide->arrangement;
    PaneId next = (ide->focus + 1) % PANE_COUNT;
    while (!pane_has_tab(ide, next))
        next = (next + 1) % PANE_COUNT;
    bool is_other_next = arrangement->is_other_first ? next == PANE_EDITOR : ide->focus == PANE_EDITOR;
    if (arrangement->other_tab && is_other_next)
        ide_select_tab(ide, arrangement->other_tab);
    else
        ide_focus(ide, next);
}

void navigate_back(Ide *ide) {
    if (ide->dialog.pane)
        ide_close_dialog(ide);
    else
        ide_focus(ide, PANE_EDITOR);
}

void navigate_redraw(Ide *ide) {
    draw_invalidate(ide->terminal);
}

static void go_to_typed_line(Ide *ide, const char *text) {
    Place place;
    if (!place_parse(text, &place)) {
        ide_say(ide, ROLE_ERROR, N_("'%s' is not a line number. Type one such as 12, or 12:5 for a column too."), text);
        navigate_go_to_line(ide);
        return;
    }
    view_jump_to_character(&ide->tab->view, place.line, place.character);
    ide_focus(ide, PANE_EDITOR);
}

void navigate_go_to_line(Ide *ide) {
    ide_prompt(ide, PROMPT_TEXT, N_("Go to line"), "", go_to_typed_line);
}

void navigate_to_finding(Ide *ide) {
    const Finding *finding = table_selected(ide_table(ide, ide->focus));
    view_jump(&ide->tab->view, finding->place);
    ide_focus(ide, PANE_EDITOR);
}
