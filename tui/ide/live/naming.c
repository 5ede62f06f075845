#include "ide/live/naming.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "edit/block.h"
#include "edit/indent.h"
#include "ide/commands.h"
#include "ide/live/origins.h"

bool naming_has_language(Ide *ide) {
    const Document *document = ide->tab->document;
    if (!document->language)
        ide_say(ide, ROLE_ERROR, N_("Cannot tell the language of %s. Choose it in the Options menu."),
                document_name(document));
    return document->language;
}

static CeibaSpot cursor_spot(const Ide *ide) {
    const View *view = &ide->tab->view;
    return (CeibaSpot){(uint32_t)view->cursor.line + 1, (uint32_t)view_cursor_column(view).character + 1};
}

static TextPosition place_of(const Ide *ide, uint32_t line, uint32_t column) {
    return (TextPosition){line - 1, buffer_column(ide->tab->document->buffer, line - 1, BY_CHARACTER, column - 1).byte};
}

// Null, after saying why, when there are none.
static CeibaNames *read_names(Ide *ide) {
    const Document *document = ide->tab->document;
    ide_focus(ide, PANE_EDITOR);
    if (!naming_has_language(ide))
        return NULL;
    size_t size;
    char *text = buffer_copy(document->buffer, (TextPosition){0}, buffer_end(document->buffer), &size);
    CeibaNames *names = text ? ceiba_names_new(document->language, text, size) : NULL;
    free(text);
    if (!names)
        ide_say_out_of_memory(ide);
    return names;
}

// Null, after saying why, when the cursor is on no name that means something.
static CeibaNames *read_meaning(Ide *ide, CeibaMeaning *meaning) {
    CeibaNames *names = read_names(ide);
    if (!names)
        return NULL;
    if (!ceiba_names_meaning(names, cursor_spot(ide), meaning))
        ide_say_out_of_memory(ide);
    else if (meaning->name)
        return names;
    else if (ide->tab->document->language == ceiba_three_address_language())
        ide_say(ide, ROLE_HINT, N_("Names are not followed in three-address C."));
    else
        ide_say(ide, ROLE_HINT, N_("The cursor is not on a declared name."));
    ceiba_names_free(names);
    return NULL;
}

static void with_meaning(Ide *ide, void (*act)(Ide *ide, const CeibaMeaning *meaning)) {
    CeibaMeaning meaning;
    CeibaNames *names = read_meaning(ide, &meaning);
    if (names)
        act(ide, &meaning);
    ceiba_names_free(names);
}

// ---- Looking

static void describe(Ide *ide, const CeibaMeaning *meaning) {
    ide_say(ide, ROLE_HINT, "%s (%s)%s%s", meaning->name, ide_translate(ide, meaning->kind),
            *meaning->detail ? ": " : "", meaning->detail);
}

void naming_describe(Ide *ide) {
    with_meaning(ide, describe);
}

static void go_to_definition(Ide *ide, const CeibaMeaning *meaning) {
    if (!meaning->definition) {
        describe(ide, meaning);
        return;
    }
    origins_jump(ide, place_of(ide, meaning->definition->start.line, meaning->definition->start.column));
    char key[KEY_NAME_SIZE];
    ide_say(ide, ROLE_HINT, N_("'%s' is declared here. %s goes back."), meaning->name,
            command_key_name(ide, "jump-back", key));
}

void naming_go_to_definition(Ide *ide) {
    with_meaning(ide, go_to_definition);
}

static void jump_to_use(Ide *ide, const CeibaMeaning *meaning) {
    size_t chosen = picker_selected(&ide->dialog.picker)->value;
    if (chosen < meaning->mention_count)
        origins_jump(ide, place_of(ide, meaning->mentions[chosen].start.line, meaning->mentions[chosen].start.column));
}

static void take_use(Ide *ide) {
    with_meaning(ide, jump_to_use);
}

static void list_uses(Ide *ide, const CeibaMeaning *meaning) {
    enum { SHOWN_BYTES = 160, PLACE_BYTES = 24 };
    const Document *document = ide->tab->document;
    Picker *picker = ide_pick(ide, N_("Uses of the name"), take_use, NULL);
    for (size_t i = 0; i < meaning->mention_count; i++) {
        CeibaSpot start = meaning->mentions[i].start;
        size_t size, indent = indent_size(document, start.line - 1);
        const char *text = buffer_line(document->buffer, start.line - 1, &size) + indent;
        size = unicode_seek(text, size - indent, (Column){0}, BY_BYTE, SHOWN_BYTES).byte;
        char label[SHOWN_BYTES + 1], place[PLACE_BYTES];
        (void)snprintf(label, sizeof label, "%.*s", (int)size, text);
        (void)snprintf(place, sizeof place, "%u:%u", start.line, start.column);
        if (!picker_add(picker, label, place, NULL, i)) {
            ide_say_out_of_memory(ide);
            return;
        }
    }
}

void naming_list_uses(Ide *ide) {
    with_meaning(ide, list_uses);
}

// ---- Renaming

static void replace_mentions(Ide *ide, const CeibaMeaning *meaning, const char *new_name) {
    TextRange *ranges = calloc(meaning->mention_count, sizeof *ranges);
    for (size_t i = 0; ranges && i < meaning->mention_count; i++) {
        const CeibaMention *mention = &meaning->mentions[i];
        ranges[i].from = place_of(ide, mention->start.line, mention->start.column);
        ranges[i].to = place_of(ide, mention->start.line, mention->start.column + mention->length);
    }
    EditResult result =
        ranges ? block_replace_each(&ide->tab->view, ranges, meaning->mention_count, new_name) : EDIT_NO_MEMORY;
    free(ranges);
    if (result != EDIT_DONE)
        ide_take_reply(ide, reply_to_edit(result));
    else if (meaning->mention_count == 1)
        ide_say(ide, ROLE_SUCCESS, N_("Renamed '%s' in 1 place."), meaning->name);
    else
        ide_say(ide, ROLE_SUCCESS, N_("Renamed '%s' in %zu places."), meaning->name, meaning->mention_count);
}

static void take_new_name(Ide *ide, const char *new_name) {
    CeibaMeaning meaning;
    CeibaNames *names = read_meaning(ide, &meaning);
    if (!names)
        return;
    switch (ceiba_names_try_rename(names, cursor_spot(ide), new_name)) {
    case CEIBA_RENAME_SAFE: replace_mentions(ide, &meaning, new_name); break;
    case CEIBA_RENAME_NOT_A_NAME: ide_say(ide, ROLE_ERROR, N_("'%s' cannot be a name."), new_name); break;
    case CEIBA_RENAME_CLASHES:
        ide_say(ide, ROLE_ERROR, N_("Nothing was renamed: '%s' would clash with another name."), new_name);
        break;
    case CEIBA_RENAME_NO_MEMORY: ide_say_out_of_memory(ide); break;
    }
    ceiba_names_free(names);
}

static void ask_new_name(Ide *ide, const CeibaMeaning *meaning) {
    if (meaning->definition)
        ide_prompt(ide, PROMPT_TEXT, N_("New name"), meaning->name, take_new_name);
    else
        ide_say(ide, ROLE_ERROR, N_("'%s' is part of the language, and cannot be renamed."), meaning->name);
}

void naming_rename(Ide *ide) {
    with_meaning(ide, ask_new_name);
}

// ---- Completing

static void insert_completion(Ide *ide, const char *name) {
    View *view = &ide->tab->view;
    CeibaSpot spot = cursor_spot(ide);
    TextPosition from = place_of(ide, spot.line, spot.column - ide->live.typed), cursor = view->cursor;
    EditResult result = buffer_replace(view->document->buffer, from, cursor, name, strlen(name), EDIT_ALONE, &cursor);
    view->selection = SELECTION_NONE;
    view_move(view, cursor);
    ide_take_reply(ide, reply_to_edit(result));
}

static void take_completion(Ide *ide) {
    insert_completion(ide, picker_selected(&ide->dialog.picker)->label);
}

static void offer(Ide *ide, const CeibaCompletions *completions) {
    const CeibaCandidate *items = completions->items;
    ide->live.typed = completions->typed;
    if (completions->count == 0) {
        ide_say(ide, ROLE_HINT, N_("No name fits here."));
    } else if (completions->count == 1) {
        describe(ide, &(CeibaMeaning){.name = items->name, .kind = items->kind, .detail = items->detail});
        insert_completion(ide, items->name);
    } else {
        Picker *picker = ide_pick(ide, N_("Complete the name"), take_completion, NULL);
        bool is_whole = true;
        for (size_t i = 0; i < completions->count; i++)
            is_whole &= picker_add(picker, items[i].name, items[i].detail, NULL, i);
        if (!is_whole)
            ide_say_out_of_memory(ide);
    }
}

// In assembly a tab often follows a whole word, such as `add`, that also starts others.
static bool is_worth_offering(const Ide *ide, const CeibaCompletions *completions) {
    if (!completions->is_whole_word)
        return completions->count > 0;
    return completions->count > 1 && ceiba_language_is_source(ide->tab->document->language);
}

static void complete(Ide *ide, bool may_indent) {
    CeibaNames *names = read_names(ide);
    CeibaCompletions completions;
    if (!names)
        return;
    Pane *editor = ide_pane(ide, PANE_EDITOR);
    if (!ceiba_names_complete(names, cursor_spot(ide), &completions))
        ide_say_out_of_memory(ide);
    else if (may_indent && !is_worth_offering(ide, &completions))
        ide_take_reply(ide, editor->operations->act(editor, ACTION_TAB));
    else
        offer(ide, &completions);
    ceiba_names_free(names);
}

void naming_complete(Ide *ide) {
    complete(ide, false);
}

void naming_complete_or_indent(Ide *ide) {
    complete(ide, true);
}

bool naming_is_after_word(const Ide *ide) {
    const View *view = &ide->tab->view;
    if (ide->focus != PANE_EDITOR || ide->dialog.pane || !view->document->language || view->cursor.byte == 0 ||
        !range_is_empty(view_selected(view)))
        return false;
    size_t size;
    unsigned char last = buffer_line(view->document->buffer, view->cursor.line, &size)[view->cursor.byte - 1];
    return !isascii(last) || isalnum(last) || last == '_' || last == '.';
}
