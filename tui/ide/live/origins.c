#include "ide/live/origins.h"

static void follow_change(void *context, const TextChange *change) {
    Origin *origin = context;
    origin->place = position_after_change(origin->place, change);
}

static void clear(Origin *origin) {
    if (origin->document)
        buffer_remove_listener(origin->document->buffer, &origin->listener);
    origin->document = NULL;
}

void origins_jump(Ide *ide, TextPosition place) {
    Live *live = &ide->live;
    Origin *origin = &live->origins[live->next_origin];
    live->next_origin = (live->next_origin + 1) % MOST_ORIGINS;
    clear(origin);
    *origin = (Origin){ide->tab->document, ide->tab->view.cursor, {.changed = follow_change, .context = origin}};
    buffer_add_listener(origin->document->buffer, &origin->listener);
    view_jump(&ide->tab->view, place);
}

void origins_go_back(Ide *ide) {
    Live *live = &ide->live;
    for (size_t tried = 0; tried < MOST_ORIGINS; tried++) {
        live->next_origin = (live->next_origin + MOST_ORIGINS - 1) % MOST_ORIGINS;
        Origin *origin = &live->origins[live->next_origin];
        Tab *tab = ide->tab->document == origin->document ? ide->tab : ide->first_tab;
        while (tab && tab->document != origin->document)
            tab = tab->next;
        if (!tab)
            continue;
        if (tab != ide->tab)
            ide_select_tab(ide, tab);
        view_jump(&tab->view, origin->place);
        ide_focus(ide, PANE_EDITOR);
        clear(origin);
        return;
    }
    ide_say(ide, ROLE_HINT, N_("There is no jump to return from."));
}

void origins_forget(Ide *ide, const Document *document) {
    for (size_t i = 0; i < MOST_ORIGINS; i++)
        if (ide->live.origins[i].document == document)
            clear(&ide->live.origins[i]);
}
