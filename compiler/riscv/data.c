// Writes the static data that a program uses.
#include <string.h>

#include "base/real.h"
#include "riscv/program.h"

enum { WORDS_PER_LINE = 12, BYTES_PER_LINE = 20 };

typedef struct {
    const Program *program;
    Builder *text;
    bool has_begun, is_aligned;
} DataWriter;

// Data only points to earlier globals, so one pass backwards finds it all.
void mark_used_data(Program *program) {
    const IrModule *module = program->module;
    for (uint32_t i = module->globals.count; i-- > 0;) {
        const IrGlobal *global = module->globals.items[i];
        if (!program->labels.items[global_label(module, global)].is_used)
            continue;
        for (uint32_t k = 0; k < global->data.count; k++)
            if (global->data.items[k].kind == IR_DATUM_ADDRESS)
                program->labels.items[global_label(module, global->data.items[k].global)].is_used = true;
    }
}

static void align(DataWriter *writer) {
    if (!writer->has_begun)
        builder_add(writer->text, "\n    .data\n");
    if (!writer->is_aligned)
        builder_add(writer->text, "    .align 4\n");
    writer->has_begun = writer->is_aligned = true;
}

// Returns whether the label is used, and so was written.
static bool write_data_label(DataWriter *writer, LabelId id) {
    const Label *label = &writer->program->labels.items[id];
    if (label->is_used) {
        align(writer);
        builder_add(writer->text, label->name);
        builder_add(writer->text, ":\n");
    }
    return label->is_used;
}

// Ripes knows no escape but \n, drops quotes, and cuts a line at #.
static bool suits_string_directive(const IrDatum *datum) {
    for (uint32_t i = 0; i < datum->size; i++) {
        unsigned char byte = (unsigned char)datum->bytes[i];
        if ((byte < ' ' && byte != '\n') || byte > '~' || byte == '"' || byte == '\\' || byte == '#')
            return false;
    }
    return datum->size > 0;
}

static void write_string(Builder *text, const IrDatum *datum) {
    builder_add(text, "    .string \"");
    for (uint32_t i = 0; i < datum->size; i++) {
        if (datum->bytes[i] == '\n')
            builder_add(text, "\\n");
        else
            builder_add_char(text, datum->bytes[i]);
    }
    builder_add(text, "\"\n");
}

static void write_bytes(Builder *text, const IrDatum *datum) {
    if (datum->size > 0) {
        builder_add(text, "    # text: ");
        write_comment_text(text, datum->bytes, datum->size);
        builder_add_char(text, '\n');
    }
    for (uint32_t i = 0; i <= datum->size; i++) {
        builder_add(text, i % BYTES_PER_LINE == 0 ? "    .byte " : ", ");
        builder_add_integer(text, i < datum->size ? (unsigned char)datum->bytes[i] : 0);
        if (i == datum->size || (i + 1) % BYTES_PER_LINE == 0)
            builder_add_char(text, '\n');
    }
}

static void write_double(Builder *text, double real) {
    uint64_t bits;
    memcpy(&bits, &real, sizeof bits);
    builder_format(text, "%d, %d", (int32_t)bits, (int32_t)(bits >> 32));
}

// Writes one line of words, and returns the datum after them. Words of one kind share a line, because in RARS a
// negative number cannot follow a label.
static const IrDatum *write_words(DataWriter *writer, const IrDatum *first, const IrDatum *end) {
    const Program *program = writer->program;
    const IrDatum *datum = first;
    align(writer);
    for (; datum < end && datum->kind == first->kind && datum - first < WORDS_PER_LINE; datum++) {
        builder_add(writer->text, datum == first ? "    .word " : ", ");
        if (datum->kind == IR_DATUM_ADDRESS)
            builder_add(writer->text, program->labels.items[global_label(program->module, datum->global)].name);
        else if (datum->type == IR_F64)
            write_double(writer->text, datum->real);
        else
            builder_add_integer(writer->text, datum->type == IR_F32 ? float_bits(datum->real) : datum->integer);
    }
    builder_add_char(writer->text, '\n');
    return datum;
}

static void write_global(DataWriter *writer, const IrGlobal *global) {
    if (!write_data_label(writer, global_label(writer->program->module, global)) || global->data.count == 0)
        return;
    for (const IrDatum *datum = global->data.items, *end = datum + global->data.count; datum < end;) {
        if (datum->kind != IR_DATUM_BYTES) {
            datum = write_words(writer, datum, end);
            continue;
        }
        if (suits_string_directive(datum))
            write_string(writer->text, datum);
        else
            write_bytes(writer->text, datum);
        writer->is_aligned = writer->is_aligned && (datum->size + 1) % WORD_BYTES == 0;
        datum++;
    }
}

static void write_globals(DataWriter *writer, bool roots) {
    const IrModule *module = writer->program->module;
    for (uint32_t i = 0; i < module->globals.count; i++)
        if (module->globals.items[i]->is_root == roots && !writer->program->near_places[i].is_placed)
            write_global(writer, module->globals.items[i]);
}

static void write_near_globals(DataWriter *writer, int32_t first_word, int32_t end_word) {
    for (int32_t word = first_word; word < end_word;) {
        const IrGlobal *global = near_global_at(writer->program, word * WORD_BYTES);
        write_global(writer, global);
        word += writer->program->near_places[global->id].words;
    }
}

static void write_double_constants(DataWriter *writer) {
    for (uint32_t i = 0; i < writer->program->doubles.count; i++) {
        DoubleConstant constant = writer->program->doubles.items[i];
        if (write_data_label(writer, constant.label)) {
            builder_add(writer->text, "    .word ");
            write_double(writer->text, constant.real);
            builder_format(writer->text, " # %s\n", real_to_text(constant.real, false).text);
        }
    }
}

void write_data(const Program *program, Builder *text) {
    DataWriter writer = {program, .text = text};
    write_double_constants(&writer);
    write_globals(&writer, false);
    if (write_data_label(&writer, LABEL_STACK_BASE))
        builder_add(text, "    .word 0\n");
    write_near_globals(&writer, -(int32_t)program->below_base.count, 0);
    bool has_base = write_data_label(&writer, LABEL_NEAR_BASE);
    write_data_label(&writer, LABEL_ROOTS_START);
    write_near_globals(&writer, 0, (int32_t)program->above_base.count);
    write_globals(&writer, true);
    // A label at the very end is given something to stand on.
    bool has_roots_end = write_data_label(&writer, LABEL_ROOTS_END);
    if (write_data_label(&writer, LABEL_DATA_END) || has_roots_end || has_base)
        builder_add(text, "    .word 0\n");
}
