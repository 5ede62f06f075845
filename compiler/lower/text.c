// The printed form of values, and printing them.
#include <string.h>

#include "base/builder.h"
#include "base/characters.h"
#include "lower/lowerer.h"

static const struct {
    const char *plain, *quoted;
} text_functions[] = {
    [TYPE_BOOLEAN] = {"boolean_text", "boolean_text"},
    [TYPE_CHAR] = {"char_text", "quote_char"},
    [TYPE_INT] = {"int_text", "int_text"},
    [TYPE_FLOAT] = {"float_text", "float_text"},
    [TYPE_DOUBLE] = {"double_text", "double_text"},
    [TYPE_STRING] = {NULL, "quote_string"},
    [TYPE_ARRAY] = {"array_text", "array_text"},
};

static const Name *null_text(Lowerer *l) {
    Library *library = l->unit->library;
    return library_variable(library, names_of(library->program->names, "NULL_TEXT"))->initial->text;
}

static IrValue *text_of_present(Lowerer *l, Type *type, IrValue *bits, bool is_quoted) {
    if (type->kind == TYPE_STRUCT)
        return call_function(l, library_struct_text(l->unit->library, type), &(Value){bits, NULL}).bits;
    if (type->is_list)
        return call_runtime_function(l, "list_text", type, &bits);
    const char *function = is_quoted ? text_functions[type->kind].quoted : text_functions[type->kind].plain;
    return function ? call_runtime_function(l, function, type, &bits) : bits;
}

static bool is_surely_null(const Type *type, Value value) {
    return type_is_error(type) || (value.present && ir_is_integer(value.present, 0));
}

IrValue *text_of(Lowerer *l, Type *type, Value value, bool is_quoted) {
    if (is_surely_null(type, value) || type->kind == TYPE_NULL)
        return string_literal(l, null_text(l));
    IrBlock *null_block = split_on_null(l, value);
    Value text = present_value(text_of_present(l, type, value.bits, is_quoted));
    if (!null_block)
        return text.bits;
    Type *string = basic_type(l->unit->library->program, TYPE_STRING);
    return rejoin_null(l, string, null_block, text, present_value(string_literal(l, null_text(l)))).bits;
}

// A line being printed. Unless it `is_spaced`, a space goes between two arguments only where neither brings white space
// of its own.
typedef struct {
    Builder known;       // text that is known now, held back so that it goes out in one piece
    IrValue *after_word; // whether the line ends in something other than white space; often a constant
} Line;

static IrValue *literal_of(Lowerer *l, const char *text, size_t size) {
    return string_literal(l, names_intern(l->unit->library->program->names, text, size));
}

static void flush(Lowerer *l, Line *line) {
    Builder *known = &line->known;
    if (known->size)
        CALL_RUNTIME(l, memchr(known->bytes, 0, known->size) ? "write_string" : "write_literal",
                     literal_of(l, known->bytes, known->size));
    known->size = 0;
}

static void begin_word(Lowerer *l, Line *line) {
    if (ir_is_integer(line->after_word, 1)) {
        builder_add_char(&line->known, ' ');
    } else if (!ir_is_integer(line->after_word, 0)) {
        IrBlock *space = new_block(l, "space");
        IrBlock *word = new_block(l, "word");
        ir_build_branch(l->b, line->after_word, space, word);
        ir_build_enter(l->b, space);
        CALL_RUNTIME(l, "write_literal", literal_of(l, " ", 1));
        ir_build_enter(l->b, word);
    }
    line->after_word = integer(l, 1);
}

static void print_known(Lowerer *l, Line *line, const Name *text) {
    if (text->size == 0)
        return;
    if (!is_space(text->text[0]))
        begin_word(l, line);
    builder_add_bytes(&line->known, text->text, text->size);
    line->after_word = integer(l, !is_space(text->text[text->size - 1]));
}

// Goes around int_text, so that a program that prints only integers needs no heap.
static void print_int(Lowerer *l, Value value) {
    IrBlock *null_block = split_on_null(l, value);
    CALL_RUNTIME(l, "write_int", value.bits);
    if (!null_block)
        return;
    IrBlock *printed = new_block(l, "printed");
    ir_build_jump(l->b, printed);
    ir_build_enter(l->b, null_block);
    CALL_RUNTIME(l, "write_literal", string_literal(l, null_text(l)));
    ir_build_enter(l->b, printed);
}

// `is_plain`: what follows does not depend on how this ends.
static void print_computed(Lowerer *l, Line *line, Type *type, Value value, bool is_plain) {
    bool is_word = type->kind != TYPE_STRING && type->kind != TYPE_CHAR;
    if (is_word)
        begin_word(l, line);
    flush(l, line);
    if (type->kind == TYPE_INT)
        print_int(l, value);
    else if (is_word || (is_plain && ir_is_integer(line->after_word, 0)))
        CALL_RUNTIME(l, "write_string", text_of(l, type, value, false));
    else
        line->after_word = CALL_RUNTIME(l, "write_spaced", text_of(l, type, value, false), line->after_word);
}

void lower_print(Lowerer *l, const Tree *tree) {
    Value *values = arena_array(l->unit->scratch, Value, tree->child_count);
    for (uint32_t i = 0; i < tree->child_count; i++) {
        const Tree *argument = tree->children[i];
        if (argument->kind != TREE_CONSTANT || argument->type->kind != TYPE_STRING)
            values[i] = lower_guarded(l, argument);
        if (has_value_semantics(l, argument->type) && children_may_change(l, tree, i + 1, root_of(argument)))
            keep(l, argument, values[i]);
    }
    locate(l, tree);
    Line line = {.known = {.arena = l->unit->scratch}, .after_word = integer(l, 0)};
    for (uint32_t i = 0; i < tree->child_count; i++) {
        const Tree *argument = tree->children[i];
        if (tree->is_spaced && i > 0) {
            builder_add_char(&line.known, ' ');
            line.after_word = integer(l, 0);
        }
        if (!values[i].bits)
            print_known(l, &line, argument->text);
        else if (is_surely_null(argument->type, values[i]))
            print_known(l, &line, null_text(l));
        else
            print_computed(l, &line, argument->type, values[i], tree->is_spaced || i + 1 == tree->child_count);
    }
    if (!tree->stays_on_line)
        builder_add_char(&line.known, '\n');
    flush(l, &line);
}
