// The IR as text.
#include "ir/inspect.h"

#include <string.h>

static const char *const type_names[] = {[IR_VOID] = "void", [IR_I32] = "i32", [IR_F32] = "f32", [IR_F64] = "f64"};

static const char *const region_names[] = {
    [IR_REGION_ANY] = "any",
    [IR_REGION_GLOBAL] = "global",
    [IR_REGION_ELEMENT] = "element",
    [IR_REGION_FIELD] = "field",
    [IR_REGION_HANDLE] = "handle",
    [IR_REGION_HEADER] = "header",
    [IR_REGION_IMMUTABLE] = "immutable",
};

static const char *const place_names[] = {
    [IR_PLACE_STACK_TOP] = "stack_top", [IR_PLACE_STACK_BASE] = "stack_base", [IR_PLACE_ROOTS_START] = "roots_start",
    [IR_PLACE_ROOTS_END] = "roots_end", [IR_PLACE_DATA_END] = "data_end",     [IR_PLACE_RECORD] = "record",
};

static void print_escaped(Builder *text, const char *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        unsigned char byte = (unsigned char)bytes[i];
        if (byte < ' ' || byte > '~' || byte == '"' || byte == '\\')
            builder_format(text, "\\%02x", byte);
        else
            builder_add_char(text, bytes[i]);
    }
}

// Names are not unique, so each carries its id.
static void print_name(Builder *text, const char *name, uint32_t id) {
    builder_add_char(text, '@');
    if (name)
        print_escaped(text, name, strlen(name));
    builder_format(text, ".%u", id);
}

// In hexadecimal, which is exact.
static void print_real(Builder *text, double real) {
    builder_format(text, "%a", real);
}

static void print_operand(Builder *text, const IrValue *value) {
    if (value->op == IR_GLOBAL_ADDRESS)
        print_name(text, value->global->name, value->global->id);
    else if (value->op != IR_CONSTANT)
        builder_format(text, "v%u", value->id);
    else if (value->type == IR_I32)
        builder_add_integer(text, value->integer);
    else
        print_real(text, value->real);
}

static void print_detail(Builder *text, const IrValue *value) {
    switch (value->op) {
    case IR_PARAMETER:
    case IR_EXPORT:
    case IR_LEAVE:
    case IR_RESULT: builder_format(text, " #%u", value->index); break;
    case IR_LOAD:
    case IR_STORE:
        builder_format(text, " %s%s%+d", value->access.is_byte ? "byte " : "", region_names[value->access.region],
                       value->access.offset);
        break;
    case IR_CALL:
        builder_add_char(text, ' ');
        print_name(text, value->callee->name, value->callee->id);
        break;
    case IR_FAULT: builder_format(text, " %s", fault_reporter(value->fault)); break;
    case IR_PLACE: builder_format(text, " %s", place_names[value->place]); break;
    default: break;
    }
}

static void print_instruction(Builder *text, const IrValue *value) {
    builder_add(text, "    ");
    if (value->type != IR_VOID)
        builder_format(text, "v%u: %s = ", value->id, type_names[value->type]);
    builder_add(text, ir_op_name(value->op));
    print_detail(text, value);
    for (uint32_t i = 0; i < value->argument_count; i++) {
        builder_add(text, i ? ", " : " ");
        print_operand(text, value->arguments[i]);
    }
    for (int i = 0; !value->next && i < ir_successor_count(value->block); i++)
        builder_format(text, "%sb%u", i ? ", " : " -> ", value->block->successors[i]->id);
    builder_add_char(text, '\n');
}

static void print_block(Builder *text, const IrBlock *block) {
    builder_format(text, "b%u:", block->id);
    if (block->role)
        builder_format(text, " %s", block->role);
    if (block->is_cold)
        builder_add(text, " cold");
    for (uint32_t i = 0; i < block->predecessors.count; i++)
        builder_format(text, "%sb%u", i ? ", " : " <- ", block->predecessors.items[i]->id);
    builder_add_char(text, '\n');
    FOR_EACH_VALUE (value, block)
        print_instruction(text, value);
}

static void print_types(Builder *text, const IrTypes *types) {
    builder_add_char(text, '(');
    for (uint32_t i = 0; i < types->count; i++)
        builder_format(text, "%s%s", i ? ", " : "", type_names[types->items[i]]);
    builder_add_char(text, ')');
}

void ir_print_function(Builder *text, const IrFunction *function) {
    builder_add(text, "function ");
    print_name(text, function->name, function->id);
    print_types(text, &function->parameters);
    builder_add(text, " -> ");
    print_types(text, &function->results);
    builder_add_char(text, '\n');
    for (uint32_t i = 0; i < function->blocks.count; i++)
        print_block(text, function->blocks.items[i]);
}

static void print_datum(Builder *text, const IrDatum *datum) {
    if (datum->kind == IR_DATUM_ADDRESS) {
        print_name(text, datum->global->name, datum->global->id);
    } else if (datum->kind == IR_DATUM_BYTES) {
        builder_add_char(text, '"');
        print_escaped(text, datum->bytes, datum->size);
        builder_add_char(text, '"');
    } else if (datum->type == IR_I32) {
        builder_add_integer(text, datum->integer);
    } else {
        print_real(text, datum->real);
    }
}

static void print_global(Builder *text, const IrGlobal *global) {
    builder_add(text, global->is_constant ? "constant " : "global ");
    print_name(text, global->name, global->id);
    for (uint32_t i = 0; i < global->data.count; i++) {
        builder_add(text, i ? ", " : " = ");
        print_datum(text, &global->data.items[i]);
    }
    builder_add_char(text, '\n');
}

void ir_print_module(Builder *text, const IrModule *module) {
    for (uint32_t i = 0; i < module->globals.count; i++)
        print_global(text, module->globals.items[i]);
    for (uint32_t i = 0; i < module->functions.count; i++) {
        builder_add_char(text, '\n');
        ir_print_function(text, module->functions.items[i]);
    }
}
