// The file as a whole. The methods are written first, since they decide what the header and the data hold.
#include <math.h>
#include <string.h>

#include "c3d/writer_state.h"

#define DATA_METHOD "load_data"

enum { TEMPORARIES_PER_LINE = 14 };

static const char *const type_names[TEMPORARY_TYPE_COUNT] = {"int", "float", "double"};

// The heap starts as zeros, so those are left out. Returns the cells that the datum takes.
static int32_t write_datum(CodeWriter *w, const IrDatum *datum, int32_t address) {
    if (datum->kind == IR_DATUM_BYTES) {
        for (uint32_t i = 0; i < datum->size; i++)
            if (datum->bytes[i])
                c3d_line(w, "heap[%d] = %d;", address + (int32_t)i, (unsigned char)datum->bytes[i]);
        return (int32_t)datum->size + 1;
    }
    if (datum->kind == IR_DATUM_ADDRESS)
        c3d_line(w, "heap[%d] = %d;", address, c3d_address(w, datum->global));
    else if (datum->type == IR_I32 && datum->integer != 0)
        c3d_line(w, "heap[%d] = %d;", address, datum->integer);
    else if (datum->type != IR_I32 && (datum->real != 0 || signbit(datum->real)))
        c3d_line(w, "heap[%d] = %s;", address, c3d_real(w, datum->type, datum->real));
    return 1;
}

static void write_global(CodeWriter *w, const IrGlobal *global) {
    int32_t address = c3d_address(w, global);
    const IrDatum *last = global->data.count ? &vector_last(&global->data) : NULL;
    if (global->is_constant && last && last->kind == IR_DATUM_BYTES)
        c3d_line(w, "// heap[%d]: \"%s\"", address, c3d_comment(w, last->bytes, last->size));
    else
        c3d_line(w, "// heap[%d]: %s", address, c3d_comment(w, global->name, strlen(global->name)));
    for (uint32_t i = 0; i < global->data.count; i++)
        address += write_datum(w, &global->data.items[i], address);
}

static void write_data(CodeWriter *w) {
    for (uint32_t i = 0; i < w->data.count; i++)
        write_global(w, w->data.items[i]);
    c3d_line(w, "H = %d;", w->data_end);
    c3d_finish_method(w, DATA_METHOD);
}

static void declare_temporaries(const CodeWriter *w, TemporaryType type, Builder *text) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < w->temporaries.count; i++) {
        if (w->temporaries.items[i] != type)
            continue;
        if (count % TEMPORARIES_PER_LINE == 0)
            builder_format(text, "%s%s t%u", count ? ";\n" : "", type_names[type], i + 1);
        else
            builder_format(text, ", t%u", i + 1);
        count++;
    }
    if (count)
        builder_add(text, ";\n");
}

static void write_header(CodeWriter *w, Builder *text) {
    const char *cell = type_names[c3d_temporary_type(w, IR_F64)];
    builder_format(text, "// %s\n", c3d_comment(w, w->target->heading, strlen(w->target->heading)));
    builder_add(text, "#include <stdio.h>\n\n");
    // Past the limit there is room for the frame that crosses it, and for that call's arguments.
    builder_format(text, "%s stack[%u];\n", cell, C3D_STACK_CELLS + 2 * w->widest_frame);
    builder_format(text, "%s heap[%d];\n", cell, w->data_end > C3D_HEAP_CELLS ? w->data_end : C3D_HEAP_CELLS);
    builder_format(text, "%s P;\n%s H;\n", cell, cell);
    for (TemporaryType type = 0; type < TEMPORARY_TYPE_COUNT; type++)
        declare_temporaries(w, type, text);
}

void c3d_emit(IrModule *module, const C3dTarget *target, Builder *text) {
    Arena *arena = module->arena;
    CodeWriter w = {
        .module = module,
        .target = target,
        .arena = arena,
        .code = {.arena = arena},
        .addresses = arena_array(arena, int32_t, module->globals.count),
        .data_end = 1, // 0 is null
    };
    c3d_find_methods(&w);
    for (uint32_t i = 0; i < w.methods.count; i++) {
        if (!w.methods.items[i]->name)
            c3d_line(&w, DATA_METHOD "();");
        c3d_write_method(&w, w.methods.items[i]);
    }
    Builder methods = w.code;
    w.code = (Builder){.arena = arena};
    write_data(&w);
    if (w.wide)
        c3d_write_wrap(&w);
    write_header(&w, text);
    builder_add_bytes(text, w.code.bytes, w.code.size);
    builder_add_bytes(text, methods.bytes, methods.size);
}
