// Reads the text until its addresses settle.
#include "assembler/state.h"

// Most files settle within the early passes. The later ones only measure, since the image may grow in each.
enum { EARLY_PASSES = 3, MOST_PASSES = 40 };

static void forget_pass(Assembler *a) {
    a->pass++;
    a->errors = a->branch_count = a->expansion_count = 0;
    a->expanded_bytes = a->placed_bytes[0] = a->placed_bytes[1] = 0;
    a->was_stopped = a->is_stopped;
    a->is_unsettled = a->is_stopped = false;
    a->pushed_sections.count = a->conditions.count = a->image->labels.count = 0;
    a->open_list = NULL;
    for (uint32_t i = 0; i < a->sections.count; i++)
        a->sections.items[i]->size = a->sections.items[i]->filled = 0;
    for (uint32_t i = 0; i < a->words.count; i++) {
        if (a->words.items[i]) {
            a->words.items[i]->macros = NULL;
            a->words.items[i]->replacement = NULL;
        }
    }
}

static void run_pass(Assembler *a, bool is_writing) {
    forget_pass(a);
    a->is_writing = is_writing;
    if (is_writing)
        asm_clear_image(a);
    a->section = a->sections.items[0];
    asm_enter_section(a, a->section);
    asm_read_text(a, a->text, a->size);
    asm_lay_out(a);
    asm_settle_symbols(a);
}

static void list_labels(Assembler *a) {
    for (uint32_t i = 0; i < a->image->labels.count; i++) {
        Label *label = &a->image->labels.items[i];
        label->address = (uint32_t)a->words.items[label->name->id]->symbol.value.number;
    }
}

static bool is_code(const AsmSymbol *symbol) {
    return symbol->section && symbol->section->kind == SECTION_TEXT;
}

static void choose_entry(Assembler *a) {
    const AsmSymbol *start = &asm_word(a, "_start", 6)->symbol;
    const AsmSymbol *main_function = &asm_word(a, "main", 4)->symbol;
    a->image->entry = TEXT_START;
    if (is_code(start)) {
        a->image->entry = (uint32_t)start->value.number;
    } else if (is_code(main_function) && main_function->is_global) {
        a->image->entry = (uint32_t)main_function->value.number;
        a->image->entry_is_main = true;
    }
}

Image *assemble(const char *text, uint32_t size, bool warn_of_ripes, Names *names, Diagnostics *diagnostics) {
    Assembler *a = &(Assembler){
        .arena = names->arena,
        .names = names,
        .diagnostics = diagnostics,
        .text = text,
        .size = size,
        .image = arena_new(names->arena, Image),
        .scratch = {.arena = names->arena},
    };
    asm_learn_instructions(a);
    asm_learn_directives(a);
    asm_section(a, asm_word(a, ".text", 5), SECTION_TEXT);
    asm_section(a, asm_word(a, ".data", 5), SECTION_DATA);
    do
        run_pass(a, a->pass > 0 && a->pass < EARLY_PASSES && !a->is_stopped);
    while (a->pass == 1 || (a->is_unsettled && !a->is_stopped && a->pass < MOST_PASSES));
    bool is_sound = !a->errors && !a->is_unsettled;
    if (a->errors || warn_of_ripes || (is_sound && !a->is_writing)) {
        a->is_reporting = true;
        a->warns_of_ripes = warn_of_ripes;
        run_pass(a, is_sound);
    }
    if (a->errors)
        return NULL;
    if (a->is_unsettled) {
        diagnose(diagnostics, CEIBA_SEMANTIC, CEIBA_ERROR, (Span){0},
                 N_("the addresses never settle: a size or a constant depends on itself"));
        return NULL;
    }
    list_labels(a);
    choose_entry(a);
    return a->image;
}
