// Writes the code of a program, with each line of the source as a comment above its instructions.
#include "riscv/program.h"

enum { MNEMONIC_WIDTH = 6, DEEPEST_INDENT = 2048 };

typedef struct {
    const Program *program;
    Builder *text;
    Span line; // of the source: the last one that was quoted
    bool in_runtime;
    Origins *origins; // may be null
} Writer;

// A mask or a float reads better in hexadecimal, and a quantity in decimal.
static void write_word(Builder *text, int32_t word) {
    uint32_t low = (uint32_t)word & 0xFFFF;
    if (low == 0 || low == 0xFFFF)
        builder_format(text, "0x%X", (unsigned)word);
    else
        builder_add_integer(text, word);
}

static void write_operand(const Writer *writer, Instruction instruction, char letter) {
    Builder *text = writer->text;
    switch (letter) {
    case 'D':
    case 'd': builder_add(text, register_name(instruction.rd)); break;
    case 'B':
    case 'S':
    case 's': builder_add(text, register_name(instruction.rs1)); break;
    case 'T':
    case 't': builder_add(text, register_name(instruction.rs2)); break;
    case 'r': builder_add(text, rounding_name((Rounding)instruction.immediate)); break;
    case 'w': write_word(text, instruction.immediate); break;
    case 'm':
    case 'M':
        builder_add_integer(text, instruction.immediate);
        builder_add_char(text, '(');
        builder_add(text, register_name(instruction.rs1));
        builder_add_char(text, ')');
        break;
    case 'b':
    case 'j':
    case 'l': builder_add(text, writer->program->labels.items[instruction.label].name); break;
    default: builder_add_integer(text, instruction.immediate); break;
    }
}

static void name_near_global(const Writer *writer, Instruction instruction) {
    const Program *program = writer->program;
    if (instruction.rs1 != NEAR_BASE || !program->target->optimize)
        return;
    const IrGlobal *global = near_global_at(program, instruction.immediate);
    if (global) {
        builder_add(writer->text, "  # ");
        builder_add(writer->text, program->labels.items[global_label(program->module, global)].name);
    }
}

static void write_instruction(const Writer *writer, Instruction instruction) {
    const InstructionForm *form = &instruction_forms[instruction.opcode];
    Builder *text = writer->text;
    builder_add(text, "    ");
    size_t operand_column = text->size + MNEMONIC_WIDTH;
    builder_add(text, form->name);
    for (const char *letter = form->operands; *letter; letter++) {
        if (*letter == 'e' || (*letter == 'r' && instruction.immediate == ROUND_TO_EVEN))
            break;
        if (letter > form->operands)
            builder_add_char(text, ',');
        do
            builder_add_char(text, ' ');
        while (text->size < operand_column);
        write_operand(writer, instruction, *letter);
    }
    name_near_global(writer, instruction);
    builder_add_char(text, '\n');
}

static void quote_source(Writer *writer, uint32_t position) {
    const Source *source = writer->program->module->source;
    if (!source || writer->in_runtime || position == IR_NO_POSITION ||
        (position >= writer->line.start && position < writer->line.end))
        return;
    uint32_t number = source_line(source, position);
    Span line = source_line_span(source, number);
    writer->line = (Span){line.start, line.end + 1};
    while (line.start < line.end && line.start - writer->line.start < DEEPEST_INDENT &&
           (source->text[line.start] == ' ' || source->text[line.start] == '\t'))
        line.start++;
    builder_add(writer->text, "    # ");
    builder_add_integer(writer->text, number);
    builder_add(writer->text, ": ");
    write_comment_text(writer->text, source->text + line.start, line.end - line.start);
    builder_add_char(writer->text, '\n');
}

static void note_position(const Writer *writer, uint32_t position) {
    Origins *origins = writer->origins;
    if (writer->in_runtime)
        position = IR_NO_POSITION;
    if (origins && (origins->lines.count == 0 || vector_last(&origins->lines).position != position))
        vector_push(writer->program->module->arena, &origins->lines, (Origin){(uint32_t)writer->text->size, position});
}

static void note_fault(const Writer *writer, FaultSite site) {
    site.offset = (uint32_t)writer->text->size;
    if (writer->origins)
        vector_push(writer->program->module->arena, &writer->origins->faults, site);
}

static void note_routine_end(const Writer *writer) {
    if (writer->origins && writer->origins->routines.count > 0)
        vector_last(&writer->origins->routines).end = (uint32_t)writer->text->size;
}

static void note_routine(const Writer *writer, LabelId id) {
    if (!writer->origins)
        return;
    const IrModule *module = writer->program->module;
    uint32_t index = id - FIXED_LABEL_COUNT;
    const IrFunction *function = index < module->functions.count ? module->functions.items[index] : NULL;
    const char *name = function ? function->name : writer->program->labels.items[id].name;
    note_routine_end(writer);
    vector_push(module->arena, &writer->origins->routines,
                (RoutineOrigin){(uint32_t)writer->text->size, .name = name, .is_runtime = writer->in_runtime,
                                .function = function});
    note_position(writer, function ? function->position : IR_NO_POSITION);
}

static void write_label(Writer *writer, LabelId id) {
    const Label *label = &writer->program->labels.items[id];
    if (!label->is_used)
        return;
    if (label->kind != LABEL_BLOCK) {
        builder_add_char(writer->text, '\n');
        writer->line = (Span){0, 0};
    }
    if (label->kind == LABEL_RUNTIME_ROUTINE && !writer->in_runtime) {
        builder_add(writer->text, "# ---- Runtime ----\n\n");
        writer->in_runtime = true;
    }
    if (label->kind != LABEL_BLOCK)
        note_routine(writer, id);
    builder_add(writer->text, label->name);
    builder_add(writer->text, ":\n");
}

void write_code(const Program *program, Builder *text, Origins *origins) {
    Writer writer = {program, .text = text, .origins = origins};
    builder_add(text, "    .text\n    .globl _start\n");
    for (uint32_t i = 0; i < program->code.count; i++) {
        Instruction instruction = program->code.items[i];
        if (instruction.opcode == LABEL_MARK) {
            write_label(&writer, instruction.label);
            continue;
        }
        quote_source(&writer, instruction.position);
        // What no line asked for goes with the line before it.
        if (instruction.position != IR_NO_POSITION)
            note_position(&writer, instruction.position);
        if (instruction.opcode == FAULT_MARK)
            note_fault(&writer, program->fault_sites.items[instruction.immediate]);
        else
            write_instruction(&writer, instruction);
    }
    note_routine_end(&writer);
}
