#include "ide/debugging/inspection.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ide/debugging/breakpoints.h"
#include "panes/paint.h"

enum { MOST_CALLS = 1000, TEXT_SIZE = 64, MARK_CELLS = 3 };

// ---- The calls

static void draw_call(const List *list, const Canvas *canvas, Strip strip, size_t row, Role role) {
    const Ide *ide = ((const DebugList *)list)->ide;
    Role faint = role == ROLE_TEXT ? ROLE_HINT : role;
    CeibaFrame frame;
    if (!debugging_is_paused(ide) || !ceiba_inspect_frame(ide->debugging.inspector, row, &frame))
        return;
    if (row == MOST_CALLS) {
        paint_glyph(canvas->terminal, strip, faint, GLYPH_ELLIPSIS);
        return;
    }
    char text[TEXT_SIZE];
    (void)snprintf(text, sizeof text, "%c%3zu  ", row == ide->debugging.variables.frame ? '*' : ' ', row);
    strip = draw_label(canvas->terminal, draw_label(canvas->terminal, strip, faint, text), role, frame.function);
    (void)snprintf(text, sizeof text, ide_translate(ide, N_(", line %zu")),
                   runner_present_line(&ide->runner, frame.line));
    if (frame.line > 0)
        draw_label(canvas->terminal, strip, role, text);
}

void inspection_choose_call(Ide *ide) {
    Debugging *debugging = &ide->debugging;
    CeibaFrame frame;
    if (!debugging_is_paused(ide) || !ceiba_inspect_frame(debugging->inspector, debugging->calls.list.selected, &frame))
        return;
    variables_pane_show_frame(&debugging->variables, debugging->calls.list.selected);
    session_show_line(ide, frame.line);
    if (inspection_has_code(ide))
        ide_focus(ide, PANE_VARIABLES);
}

// ---- The generated code

static void draw_code(const List *list, const Canvas *canvas, Strip strip, size_t row, Role role) {
    const Ide *ide = ((const DebugList *)list)->ide;
    const char *const *lines = ide->debugging.code_lines;
    const Breakpoint *breakpoint = breakpoint_at(ide, NULL, row);
    if (breakpoint)
        paint_glyph(canvas->terminal, strip, ROLE_BREAKPOINT,
                    breakpoint->condition ? GLYPH_CONDITIONAL : GLYPH_BREAKPOINT);
    if (debugging_is_paused(ide) && ceiba_debug_assembly_line(ide->runner.debugger) == row + 1)
        paint_glyph(canvas->terminal, strip_skip(strip, 1), ROLE_EXECUTING, GLYPH_EXECUTING);
    if (role == ROLE_TEXT && lines[row][strspn(lines[row], " \t")] == '#')
        role = (Role)CEIBA_STYLE_COMMENT;
    draw_text(canvas->terminal, strip_skip(strip, MARK_CELLS), role, lines[row],
              (size_t)(lines[row + 1] - lines[row]) - 1);
}

bool inspection_has_code(const Ide *ide) {
    return ide->debugging.code_lines != NULL;
}

static bool split_code(Debugging *debugging, const char *text) {
    size_t count = 0;
    for (const char *end = text; (end = strchr(end, '\n')); end++)
        count++;
    const char **lines = debugging->code_lines = calloc(count + 1, sizeof *lines);
    if (!lines)
        return false;
    lines[0] = text;
    for (size_t line = 0; line < count; line++)
        lines[line + 1] = strchr(lines[line], '\n') + 1;
    debugging->code.list.count = count;
    return true;
}

DebugLine inspection_chosen_line(const Ide *ide) {
    if (ide->focus == PANE_CODE && inspection_has_code(ide))
        return (DebugLine){NULL, ide->debugging.code.list.selected};
    return (DebugLine){ide->tab->document, ide->tab->view.cursor.line};
}

// ---- All the panes

bool inspection_is_of_assembly(const Ide *ide) {
    const CeibaLanguage *language = ide->runner.document->language;
    return !ceiba_language_is_source(language) && language != ceiba_three_address_language();
}

PaneId inspection_main_pane(const Ide *ide) {
    return inspection_is_of_assembly(ide) ? PANE_REGISTERS : PANE_VARIABLES;
}

bool inspection_open(Ide *ide) {
    enum { STACK_POINTER = 2 };
    Debugging *debugging = &ide->debugging;
    debugging->memory.debugger = ide->runner.debugger;
    memory_pane_go(&debugging->memory, ceiba_debug_registers(ide->runner.debugger).x[STACK_POINTER]);
    size_t size;
    const char *code = ceiba_output(ide->runner.compilation, &size);
    return inspection_is_of_assembly(ide) || !code || split_code(debugging, code);
}

void inspection_refresh(Ide *ide) {
    Debugging *debugging = &ide->debugging;
    variables_pane_refresh(&debugging->variables, debugging->inspector);
    registers_pane_show(&debugging->registers, ceiba_debug_registers(ide->runner.debugger));

    List *calls = &debugging->calls.list, *code = &debugging->code.list;
    CeibaFrame frame;
    calls->count = calls->selected = 0;
    calls->when_empty = N_("No call is in progress.");
    while (calls->count <= MOST_CALLS && ceiba_inspect_frame(debugging->inspector, calls->count, &frame))
        calls->count++;

    uint32_t line = ceiba_debug_assembly_line(ide->runner.debugger);
    if (line > 0 && line <= code->count && !ide->dialog.pane) {
        code->selected = line - 1;
        code->has_jumped = true;
    }
}

void inspection_close(Ide *ide) {
    static const ListKind calls = {.draw_row = draw_call}, code = {.draw_row = draw_code};
    Debugging *debugging = &ide->debugging;
    variables_pane_clear(&debugging->variables);
    registers_pane_init(&debugging->registers);
    memory_pane_init(&debugging->memory);
    list_init(&debugging->calls.list, &calls);
    list_init(&debugging->code.list, &code);
    debugging->calls.ide = debugging->code.ide = ide;
    free((void *)debugging->code_lines);
    debugging->code_lines = NULL;
}
