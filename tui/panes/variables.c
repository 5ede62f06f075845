#include "panes/variables.h"

#include <stdio.h>
#include <string.h>

#include "common/array.h"
#include "panes/paint.h"

enum { CHILDREN_AT_ONCE = 100, LEVEL_WIDTH = 2, COUNT_SIZE = 64 };

// ---- The rows

// FNV-1a, with the text's final zero.
static uint64_t mix(uint64_t key, const char *text) {
    do
        key = (key ^ (uint8_t)*text) * 0x100000001B3;
    while (*text++);
    return key;
}

static void free_row(VariableRow *row) {
    free(row->path);
    free(row->value);
    free(row->type);
}

static void clear_rows(VariableRows *rows) {
    for (size_t i = 0; i < rows->count; i++)
        free_row(&rows->rows[i]);
    free(rows->rows);
    *rows = (VariableRows){0};
}

static bool append(VariableRows *rows, VariableRow row) {
    VariableRow *grown = grow_array(rows->rows, &rows->capacity, rows->count + 1, sizeof *grown);
    if (!grown)
        return false;
    rows->rows = grown;
    grown[rows->count++] = row;
    return true;
}

// Rows seldom move, so the search starts where this one is now.
static bool differs_from_before(const VariablesPane *variables, uint64_t key, const char *value) {
    const VariableRows *before = &variables->before;
    for (size_t i = 0; i < before->count; i++) {
        const VariableRow *row = &before->rows[(variables->now.count + i) % before->count];
        if (row->key == key && row->value)
            return strcmp(row->value, value) != 0;
    }
    return false;
}

static Unfolding *find_unfolding(const VariablesPane *variables, uint64_t key) {
    for (size_t i = 0; i < variables->unfolding_count; i++)
        if (variables->unfoldings[i].key == key)
            return &variables->unfoldings[i];
    return NULL;
}

static size_t shown_children(const VariablesPane *variables, uint64_t key) {
    const Unfolding *unfolding = find_unfolding(variables, key);
    return unfolding ? unfolding->shown : 0;
}

// Without memory, rows are left out.
static void add_variable(VariablesPane *variables, const CeibaVariable *variable, const VariableRow *parent) {
    uint64_t key = mix(parent->key, variable->name);
    VariableRow row = {.key = key,
                       .value = strdup(variable->value),
                       .type = strdup(variable->type ? variable->type : ""),
                       .address = variable->address,
                       .size = variable->size,
                       .child_count = variable->child_count,
                       .depth = parent->depth + 1,
                       .has_changed = differs_from_before(variables, key, variable->value)};
    const char *joint = row.depth > 0 && variable->name[0] != '[' ? "." : "";
    if (asprintf(&row.path, "%s%s%s", row.depth > 0 ? parent->path : "", joint, variable->name) < 0)
        row.path = NULL;
    else
        row.name_start = strlen(row.path) - strlen(variable->name);
    if (!row.path || !row.value || !row.type || !append(&variables->now, row)) {
        free_row(&row);
        return;
    }
    size_t shown = shown_children(variables, key);
    CeibaVariable child;
    for (size_t i = 0; i < shown && ceiba_inspect_child(variables->inspector, variable, i, &child); i++)
        add_variable(variables, &child, &row);
    if (shown > 0 && shown < row.child_count)
        append(&variables->now,
               (VariableRow){.key = key, .depth = row.depth + 1, .child_count = row.child_count - (uint32_t)shown});
}

static void fill(VariablesPane *variables) {
    clear_rows(&variables->now);
    CeibaFrame frame;
    bool has_frame = ceiba_inspect_frame(variables->inspector, variables->frame, &frame);
    const VariableRow outer = {.key = 1, .depth = -1};
    const VariableRow own = {.key = mix(outer.key, has_frame ? frame.function : ""), .depth = -1};
    CeibaVariable variable;
    for (size_t i = 0; ceiba_inspect_variable(variables->inspector, variables->frame, i, &variable); i++)
        add_variable(variables, &variable, variable.is_outer ? &outer : &own);
    List *list = &variables->list;
    list->count = variables->now.count;
    list->when_empty = N_("No variable is in sight here.");
    if (list->selected >= list->count)
        list->selected = 0;
}

void variables_pane_refresh(VariablesPane *variables, CeibaInspector *inspector) {
    clear_rows(&variables->before);
    variables->before = variables->now;
    variables->now = (VariableRows){0};
    variables->inspector = inspector;
    variables->frame = 0;
    fill(variables);
}

void variables_pane_show_frame(VariablesPane *variables, size_t frame) {
    clear_rows(&variables->before);
    variables->frame = frame;
    variables->list.selected = 0;
    fill(variables);
}

const VariableRow *variables_pane_selected(const VariablesPane *variables) {
    const VariableRow *row = variables->now.count > 0 ? &variables->now.rows[variables->list.selected] : NULL;
    return row && row->value ? row : NULL;
}

// ---- The pane

static void draw_row(const List *list, const Canvas *canvas, Strip strip, size_t index, Role role) {
    const VariablesPane *variables = (const VariablesPane *)list;
    const VariableRow *row = &variables->now.rows[index];
    Terminal *terminal = canvas->terminal;
    Role faint = role == ROLE_TEXT ? ROLE_HINT : role;
    strip = strip_skip(strip, smaller(row->depth * LEVEL_WIDTH, strip.width / 2));
    if (!row->value) {
        char text[COUNT_SIZE];
        (void)snprintf(text, sizeof text, ceiba_translate(canvas->locale, N_("+ %u more")), row->child_count);
        draw_label(terminal, strip, faint, text);
        return;
    }
    const char *fold = row->child_count == 0 ? "  " : shown_children(variables, row->key) > 0 ? "- " : "+ ";
    strip = draw_label(terminal, draw_label(terminal, strip, faint, fold), role, row->path + row->name_start);
    if (*row->type)
        strip = draw_label(terminal, draw_label(terminal, strip, faint, ": "), faint, row->type);
    strip = draw_label(terminal, strip, faint, " = ");
    Role changed = role == ROLE_TEXT && row->has_changed ? ROLE_CHANGED : role;
    Strip room = strip_take(strip, strip.width - 2);
    strip = strip_skip(strip, room.width - draw_label(terminal, room, changed, row->value).width);
    if (row->has_changed)
        draw_label(terminal, strip, changed, " *");
}

static void show_children(VariablesPane *variables, uint64_t key, size_t shown) {
    Unfolding *unfolding = find_unfolding(variables, key);
    if (!unfolding) {
        Unfolding *grown = grow_array(variables->unfoldings, &variables->unfolding_capacity,
                                      variables->unfolding_count + 1, sizeof *grown);
        if (!grown)
            return;
        variables->unfoldings = grown;
        unfolding = &grown[variables->unfolding_count++];
    }
    *unfolding = (Unfolding){key, shown};
    fill(variables);
}

static bool act(List *list, Action action) {
    VariablesPane *variables = (VariablesPane *)list;
    if (action != ACTION_LEFT && action != ACTION_RIGHT && action != ACTION_ENTER)
        return false;
    const VariableRow *rows = variables->now.rows, *row = &rows[list->selected];
    size_t shown = shown_children(variables, row->key);
    bool is_open = row->value && row->child_count > 0 && shown > 0;
    if (is_open && action != ACTION_RIGHT)
        show_children(variables, row->key, 0);
    else if (action == ACTION_LEFT)
        while (row->depth > 0 && rows[list->selected].depth >= row->depth)
            list->selected--;
    else if (!is_open && row->child_count > 0)
        show_children(variables, row->key, shown > 0 ? 2 * shown : CHILDREN_AT_ONCE);
    return true;
}

void variables_pane_clear(VariablesPane *variables) {
    static const ListKind kind = {draw_row, act};
    clear_rows(&variables->now);
    clear_rows(&variables->before);
    free(variables->unfoldings);
    *variables = (VariablesPane){0};
    list_init(&variables->list, &kind);
}
