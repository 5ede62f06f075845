#include "panes/picker.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "panes/paint.h"

enum { PICKER_WIDTH = 62, LISTED_ITEMS = 12, FIRST_CAPACITY = 64 };

// ---- Matching

enum { INSIDE_WORD = 1 << 16, SCATTERED = 1 << 17, NO_MATCH = 1 << 30 };

// Without case or accents. A text that is not UTF-8 stays as it is.
static char *fold(const char *text) {
    utf8proc_uint8_t *folded;
    utf8proc_option_t options = UTF8PROC_NULLTERM | UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK;
    return utf8proc_map((const utf8proc_uint8_t *)text, 0, &folded, options) < 0 ? strdup(text) : (char *)folded;
}

// Best is the typed text whole at the start of a word, then whole anywhere, then its letters close together.
static int penalty(const char *text, const char *typed) {
    int length = (int)strcspn(text, "\n");
    const char *whole = strstr(text, typed);
    for (const char *at = whole; at; at = strstr(at + 1, typed))
        if (at == text || strchr(" /-_.\n", at[-1]))
            return at == text ? length : (int)strlen(text) + (int)(at - text);
    if (whole)
        return INSIDE_WORD + length;
    const char *first = NULL, *at = text;
    for (; *typed; typed++) {
        if (*typed == ' ')
            continue;
        at = strchr(at, *typed);
        if (!at)
            return NO_MATCH;
        first = first ? first : at;
        at++;
    }
    return SCATTERED + (first ? (int)(at - first) : 0);
}

static int compare_items(const void *first, const void *second) {
    const PickerItem *a = first, *b = second;
    return a->penalty != b->penalty ? a->penalty - b->penalty : (a->order > b->order) - (a->order < b->order);
}

static void filter(Picker *picker) {
    char *typed = fold(picker->field.text);
    picker->match_count = picker->selected = 0;
    for (size_t i = 0; i < picker->count; i++) {
        PickerItem *item = &picker->items[i];
        item->penalty = typed && *typed ? penalty(item->folded, typed) : 0;
        picker->match_count += item->penalty != NO_MATCH;
    }
    if (picker->count > 0)
        qsort(picker->items, picker->count, sizeof *picker->items, compare_items);
    free(typed);
}

// ---- The pane

static void draw_item(Terminal *terminal, Strip strip, const PickerItem *item, bool is_selected) {
    Role role = is_selected ? ROLE_SELECTED : ROLE_DIALOG;
    draw_blank(terminal, strip, role);
    if (is_selected)
        paint_glyph(terminal, strip, role, GLYPH_POINTER);
    strip = strip_skip(draw_label(terminal, strip_skip(strip, 2), role, item->label), 2);
    draw_label(terminal, strip_skip(strip, strip.width - label_width(item->detail) - 1),
               is_selected ? role : ROLE_DIALOG_KEY, item->detail);
}

static void draw(Pane *pane, const Canvas *canvas) {
    Picker *picker = (Picker *)pane;
    Terminal *terminal = canvas->terminal;
    int height = picker->count < LISTED_ITEMS ? larger(1, (int)picker->count) : LISTED_ITEMS;
    Area inside = paint_box(canvas, 1 + height, PICKER_WIDTH, ceiba_translate(canvas->locale, picker->title),
                            ceiba_translate(canvas->locale, N_("Type to filter, Enter accepts, Esc cancels")));
    Strip field = draw_label(terminal, area_row(inside, 0), ROLE_DIALOG_KEY, "> ");
    if (field.width > 0) {
        draw_blank(terminal, field, ROLE_INPUT);
        draw_cursor(terminal, field.row, field_draw(&picker->field, terminal, field, ROLE_INPUT));
    }
    Area list = picker->list = (Area){inside.row + 1, inside.column, inside.height - 1, inside.width};
    if (picker->match_count == 0)
        draw_label(terminal, strip_skip(area_row(list, 0), 2), ROLE_DIALOG,
                   ceiba_translate(canvas->locale, N_("Nothing matches.")));
    scroll_fit(&picker->scroll, list.height, picker->match_count);
    scroll_reveal(&picker->scroll, picker->selected);
    size_t index = picker->scroll.top;
    for (int row = 0; row < list.height && index < picker->match_count; row++, index++)
        draw_item(terminal, area_row(list, row), &picker->items[index], index == picker->selected);
    if (index < picker->match_count)
        paint_glyph(terminal, strip_skip(area_row(list, list.height - 1), list.width - 1), ROLE_DIALOG, GLYPH_ELLIPSIS);
}

static Reply act(Pane *pane, Action action) {
    Picker *picker = (Picker *)pane;
    if (action == ACTION_ENTER)
        return (Reply){.has_chosen = picker->match_count > 0};
    size_t size = strlen(picker->field.text);
    if (!field_act(&picker->field, action) && picker->match_count > 0)
        picker->selected = scroll_step_round(&picker->scroll, action, picker->selected, picker->match_count - 1);
    if (size != strlen(picker->field.text))
        filter(picker);
    return (Reply){0};
}

static Reply insert(Pane *pane, const char *text, size_t size) {
    Picker *picker = (Picker *)pane;
    Reply reply =
        field_splice(&picker->field, picker->field.cursor, picker->field.cursor, text, field_line_size(text, size));
    filter(picker);
    return reply;
}

static Reply mouse(Pane *pane, const Pointer *pointer) {
    Picker *picker = (Picker *)pane;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        return act(pane, pointer->kind == POINTER_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    if (pointer->kind != POINTER_PRESS || !area_contains(picker->list, pointer->row, pointer->column))
        return (Reply){0};
    size_t index = picker->scroll.top + (size_t)(pointer->row - picker->list.row);
    if (index >= picker->match_count)
        return (Reply){0};
    picker->selected = index;
    return (Reply){.has_chosen = true};
}

static void free_item(PickerItem *item) {
    free(item->label);
    free(item->detail);
    free(item->folded);
}

static void close_picker(Pane *pane) {
    Picker *picker = (Picker *)pane;
    for (size_t i = 0; i < picker->count; i++)
        free_item(&picker->items[i]);
    free(picker->items);
    *picker = (Picker){.pane = *pane};
}

void picker_open(Picker *picker, const char *title) {
    static const PaneOperations operations = {
        .draw = draw, .act = act, .type = insert, .paste = insert, .mouse = mouse, .close = close_picker};
    close_picker(&picker->pane);
    picker->pane.operations = &operations;
    picker->title = title;
}

bool picker_add(Picker *picker, const char *label, const char *detail, const char *keywords, size_t value) {
    if (picker->count == picker->capacity) {
        size_t capacity = picker->capacity ? 2 * picker->capacity : FIRST_CAPACITY;
        PickerItem *items = reallocarray(picker->items, capacity, sizeof *items);
        if (!items)
            return false;
        picker->items = items;
        picker->capacity = capacity;
    }
    char *matched;
    if (asprintf(&matched, "%s\n%s", label, keywords ? keywords : "") < 0)
        return false;
    PickerItem item = {strdup(label), strdup(detail ? detail : ""), fold(matched), value, picker->count, 0};
    free(matched);
    if (!item.label || !item.detail || !item.folded) {
        free_item(&item);
        return false;
    }
    picker->items[picker->count++] = item;
    picker->match_count = picker->count;
    return true;
}

const PickerItem *picker_selected(const Picker *picker) {
    return picker->selected < picker->match_count ? &picker->items[picker->selected] : NULL;
}
