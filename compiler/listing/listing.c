// The rows of each stage.
#include <stdlib.h>
#include <string.h>

#include "assembler/disassembler.h"
#include "ir/inspect.h"
#include "listing/compiled.h"
#include "listing/explain.h"
#include "machine/machine.h"
#include "report/parsed.h"
#include "syntax/parser.h"

enum { MOST_EXPLAINED_WORDS = 2, DEEPEST_INDENT = 40 };

struct CeibaListing {
    jmp_buf out_of_memory;
    Arena arena;
    bool is_incomplete;
    CeibaStage stage;
    CeibaLocale locale;
    CeibaCompilation *compilation;
    VECTOR(CeibaListingLine) lines;
    Builder ir;
    VECTOR(uint32_t) ir_positions; // one for each line of `ir`
};

bool ceiba_stage_at(const CeibaOptions *options, size_t index, CeibaStage *stage) {
    if (!ceiba_language_is_source(options->language)) {
        *stage = (CeibaStage){.kind = CEIBA_STAGE_ASSEMBLY};
        return index == 0;
    }
    if (index < CEIBA_STAGE_IR) {
        *stage = (CeibaStage){.kind = (CeibaStageKind)index};
        return true;
    }
    index -= CEIBA_STAGE_IR;
    for (uint32_t step = 0; step < pipeline_step_count(); step++) {
        const char *name = pipeline_step_name(step, options->optimization == CEIBA_O1);
        if (name && index-- == 0) {
            *stage = (CeibaStage){CEIBA_STAGE_IR, step, name};
            return true;
        }
    }
    *stage = (CeibaStage){.kind = index == 0 ? CEIBA_STAGE_ASSEMBLY : CEIBA_STAGE_C3D};
    return index <= 1;
}

static const Source *source_of(const CeibaListing *listing) {
    return compilation_parsed(listing->compilation).source;
}

static uint32_t line_at(const CeibaListing *listing, uint32_t position) {
    return position == IR_NO_POSITION ? 0 : source_line(source_of(listing), position);
}

static CeibaListingLine *add_row(CeibaListing *listing, const char *text, uint32_t line) {
    vector_push(&listing->arena, &listing->lines,
                (CeibaListingLine){.text = text, .size = strlen(text), .source_line = line});
    return &vector_last(&listing->lines);
}

// The rows point into the text.
static void add_text(CeibaListing *listing, const char *text, size_t size) {
    for (size_t start = 0; text && start < size;) {
        const char *end = memchr(text + start, '\n', size - start);
        size_t length = end ? (size_t)(end - text) - start : size - start;
        vector_push(&listing->arena, &listing->lines, (CeibaListingLine){.text = text + start, .size = length});
        start += length + 1;
    }
}

// ---- Tokens and the tree

static const char *token_class(Token token) {
    switch (token.kind) {
    case TOKEN_NAME: return N_("name");
    case TOKEN_INTEGER: return N_("integer");
    case TOKEN_REAL: return N_("decimal");
    case TOKEN_STRING: return N_("string");
    case TOKEN_CHARACTER: return N_("character");
    default: return NULL;
    }
}

static void list_tokens(CeibaListing *listing) {
    Parsed parsed = compilation_parsed(listing->compilation);
    const Source *source = parsed.source;
    Lexer lexer = {.lexicon = &parsed.language->syntax->lexicon, .text = source->text, .end = source->size};
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END;) {
        const char *text = source->text + token.span.start, *kind = token_class(token);
        if (!kind)
            kind = (*text | ' ') >= 'a' && (*text | ' ') <= 'z' ? N_("keyword") : N_("punctuation");
        const char *label = ceiba_translate(listing->locale, kind);
        int padding = 16;
        for (const char *at = label; *at; at += ceiba_next_glyph(at, strlen(at)).size)
            padding--;
        add_row(listing,
                arena_format(&listing->arena, "%s%*s%.*s", label, padding, "", (int)(token.span.end - token.span.start),
                             text),
                line_at(listing, token.span.start));
    }
}

static void add_nodes(CeibaListing *listing, const CeibaTree *tree) {
    size_t count;
    const CeibaTreeNode *nodes = ceiba_tree_nodes(tree, &count);
    if (setjmp(listing->out_of_memory)) {
        listing->is_incomplete = true;
        return;
    }
    for (size_t i = 0; i < count; i++) {
        const CeibaTreeNode *node = &nodes[i];
        int indent = 2 * (node->depth < DEEPEST_INDENT ? (int)node->depth : DEEPEST_INDENT);
        add_row(listing,
                arena_format(&listing->arena, "%*s%s%s%s %s", indent, "", node->part, *node->part ? ": " : "",
                             node->label, node->text),
                i ? node->line : 0);
    }
}

static void list_tree(CeibaListing *listing) {
    CeibaTree *tree = ceiba_tree_new(listing->compilation, listing->locale);
    if (!tree) {
        listing->is_incomplete = true;
        return;
    }
    add_nodes(listing, tree);
    ceiba_tree_free(tree);
}

// ---- The IR

// The printer gives a line to the function, to each block and to each value.
static void print_function(CeibaListing *listing, const IrFunction *function) {
    ir_print_function(&listing->ir, function);
    vector_push(&listing->arena, &listing->ir_positions, IR_NO_POSITION);
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        vector_push(&listing->arena, &listing->ir_positions, IR_NO_POSITION);
        FOR_EACH_VALUE (value, function->blocks.items[i])
            vector_push(&listing->arena, &listing->ir_positions, value->position);
    }
}

// It must return to the compilation, which has memory of its own to free.
static void observe(void *context, const IrFunction *function, uint32_t step) {
    CeibaListing *listing = context;
    if (listing->stage.kind != CEIBA_STAGE_IR || step != listing->stage.step || function->is_runtime)
        return;
    if (setjmp(listing->out_of_memory))
        listing->is_incomplete = true;
    else
        print_function(listing, function);
}

static void list_ir(CeibaListing *listing) {
    add_text(listing, listing->ir.bytes, listing->ir.size);
    for (uint32_t i = 0; i < listing->lines.count; i++)
        listing->lines.items[i].source_line = line_at(listing, listing->ir_positions.items[i]);
}

// ---- Assembly and three-address C

static uint32_t line_of_word(const Executable *program, uint32_t index) {
    uint32_t position;
    return executable_position(program, index, &position) ? source_line(program->source, position) : 0;
}

static void list_machine_code(CeibaListing *listing, const Executable *program) {
    for (uint32_t i = 0; i < program->image->text.count; i++) {
        uint32_t word = program->image->text.items[i];
        Builder text = {.arena = &listing->arena};
        builder_format(&text, "0x%08x  0x%08x  ", text_address(i), word);
        disassemble(&text, word, text_address(i));
        CeibaListingLine *row = add_row(listing, builder_text(&text), line_of_word(program, i));
        row->first_word = i;
        row->word_count = 1;
    }
}

static void list_assembly(CeibaListing *listing) {
    const Executable *program = compiled_program(listing->compilation);
    if (!program)
        return;
    if (!program->origins) {
        list_machine_code(listing, program);
        return;
    }
    add_text(listing, program->assembly, strlen(program->assembly));
    for (uint32_t i = 0; i < listing->lines.count; i++) {
        CeibaListingLine *row = &listing->lines.items[i];
        uint32_t offset = (uint32_t)(row->text - program->assembly);
        row->first_word = executable_index_at(program, offset);
        row->word_count = executable_index_at(program, offset + (uint32_t)row->size) - row->first_word;
        row->source_line = row->word_count ? line_of_word(program, row->first_word) : 0;
    }
}

// The writer heads the code of each source line with "// LINE: ", and indents all of a method's body but its labels.
static void list_three_address(CeibaListing *listing) {
    static const char comment[] = "    // ", next_member[] = "---- ";
    size_t size;
    const char *text = ceiba_output(listing->compilation, &size);
    add_text(listing, text, size);
    uint32_t line = 0;
    for (uint32_t i = 0; i < listing->lines.count; i++) {
        CeibaListingLine *row = &listing->lines.items[i];
        if (strncmp(row->text, comment, strlen(comment)) == 0) {
            char *end;
            uint32_t number = (uint32_t)strtoul(row->text + strlen(comment), &end, 10);
            if (*end == ':' || strncmp(end, next_member, strlen(next_member)) == 0)
                line = number;
        } else if (*row->text == '}') {
            line = 0;
        }
        row->source_line = line;
    }
}

// ---- The listing

static const struct {
    CeibaEmit emit;
    void (*list)(CeibaListing *listing);
} stages[] = {
    [CEIBA_STAGE_TOKENS] = {CEIBA_EMIT_NOTHING, list_tokens},
    [CEIBA_STAGE_TREE] = {CEIBA_EMIT_NOTHING, list_tree},
    [CEIBA_STAGE_IR] = {CEIBA_EMIT_IR, list_ir},
    [CEIBA_STAGE_ASSEMBLY] = {CEIBA_EMIT_PROGRAM, list_assembly},
    [CEIBA_STAGE_C3D] = {CEIBA_EMIT_C3D, list_three_address},
};

static bool fill(CeibaListing *listing) {
    if (setjmp(listing->out_of_memory))
        return false;
    stages[listing->stage.kind].list(listing);
    return !listing->is_incomplete;
}

CeibaListing *ceiba_listing_new(const CeibaOptions *options, CeibaStage stage, const char *bytes, size_t size) {
    CeibaListing *listing = calloc(1, sizeof *listing);
    if (!listing)
        return NULL;
    listing->arena.on_failure = &listing->out_of_memory;
    listing->ir.arena = &listing->arena;
    listing->stage = stage;
    listing->locale = options->locale;
    CeibaOptions own = *options;
    own.emit = stages[stage.kind].emit;
    listing->compilation = compile_observed(&own, (PassObserver){observe, listing}, bytes, size);
    if (listing->compilation && !listing->is_incomplete && fill(listing))
        return listing;
    ceiba_listing_free(listing);
    return NULL;
}

void ceiba_listing_free(CeibaListing *listing) {
    if (!listing)
        return;
    ceiba_compilation_free(listing->compilation);
    arena_free(&listing->arena);
    free(listing);
}

const CeibaListingLine *ceiba_listing_lines(const CeibaListing *listing, size_t *count) {
    *count = listing->lines.count;
    return listing->lines.items;
}

bool ceiba_listing_explain(const CeibaListing *listing, size_t row, char text[CEIBA_EXPLANATION_BYTES]) {
    const CeibaListingLine *line = &listing->lines.items[row];
    text[0] = '\0';
    for (uint32_t i = 0; i < line->word_count && i < MOST_EXPLAINED_WORDS; i++)
        explain_word(text, compiled_program(listing->compilation)->image, line->first_word + i, listing->locale);
    return line->word_count > 0;
}
