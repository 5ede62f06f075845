// The spelling of lines, labels, temporaries and numbers.
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "base/characters.h"
#include "base/real.h"
#include "c3d/writer_state.h"

enum { LONGEST_COMMENT = 160 };

void c3d_line(CodeWriter *w, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(w->arena, format, arguments);
    va_end(arguments);
    vector_push(w->arena, &w->lines, (MethodLine){.text = text});
}

// A user's text, made safe after `//`: nothing in it ends the line, joins the next one, or commands a terminal.
const char *c3d_comment(CodeWriter *w, const char *bytes, size_t size) {
    Builder text = {.arena = w->arena};
    size_t read = 0;
    while (read < size && text.size < LONGEST_COMMENT) {
        int32_t character;
        utf8proc_ssize_t length =
            utf8proc_iterate((const uint8_t *)bytes + read, (utf8proc_ssize_t)(size - read), &character);
        if (length <= 0 || is_invisible(character))
            character = ' ';
        if (character != ' ' || text.size > 0)
            builder_add_code_point(&text, (uint32_t)character);
        read += length > 0 ? (size_t)length : 1;
    }
    while (text.size > 0 && text.bytes[text.size - 1] == ' ')
        text.size--;
    bool ends_in_trigraph = text.size >= 3 && memcmp(text.bytes + text.size - 3, "?\?/", 3) == 0;
    if (read < size)
        builder_add(&text, "...");
    else if (ends_in_trigraph || (text.size > 0 && text.bytes[text.size - 1] == '\\'))
        builder_add(&text, " //");
    return builder_text(&text);
}

// ---- Labels

JumpLabel *c3d_new_label(CodeWriter *w) {
    return arena_new(w->arena, JumpLabel);
}

void c3d_place_label(CodeWriter *w, JumpLabel *label) {
    vector_push(w->arena, &w->lines, (MethodLine){.label = label});
}

static uint32_t label_number(CodeWriter *w, JumpLabel *label) {
    if (label->number == 0)
        label->number = ++w->label_count;
    return label->number;
}

void c3d_goto(CodeWriter *w, JumpLabel *label) {
    c3d_line(w, "goto L%u;", label_number(w, label));
}

void c3d_if(CodeWriter *w, const char *left, const char *relation, const char *right, JumpLabel *label) {
    c3d_line(w, "if (%s %s %s) goto L%u;", left, relation, right, label_number(w, label));
}

void c3d_finish_method(CodeWriter *w, const char *name) {
    c3d_line(w, name ? "return;" : "return 0;");
    builder_format(&w->code, "\n%s %s() {\n", name ? "void" : "int", name ? name : "main");
    for (uint32_t i = 0; i < w->lines.count; i++) {
        const MethodLine *line = &w->lines.items[i];
        if (line->text)
            builder_format(&w->code, "    %s\n", line->text);
        else if (line->label->number)
            builder_format(&w->code, "L%u:\n", line->label->number);
    }
    builder_add(&w->code, "}\n");
    w->lines.count = 0;
}

// ---- Operands

// IR_F64 is the type of a cell.
TemporaryType c3d_temporary_type(const CodeWriter *w, IrType type) {
    if (type == IR_I32)
        return TEMPORARY_INT;
    return type == IR_F32 || w->target->has_float_cells ? TEMPORARY_FLOAT : TEMPORARY_DOUBLE;
}

const char *c3d_new_temporary(CodeWriter *w, IrType type) {
    vector_push(w->arena, &w->temporaries, c3d_temporary_type(w, type));
    return arena_format(w->arena, "t%u", w->temporaries.count);
}

const char *c3d_special(CodeWriter *w, const char **temporary, IrType type) {
    if (!*temporary)
        *temporary = c3d_new_temporary(w, type);
    return *temporary;
}

// The format has no exponents, so 1.5E-4 is written 0.00015.
static const char *plain_decimal(CodeWriter *w, const char *number) {
    Builder text = {.arena = w->arena};
    const char *mark = strchr(number, 'E');
    if (!mark)
        return arena_copy(w->arena, number, strlen(number));
    if (*number == '-')
        builder_add_char(&text, *number++);
    long exponent = strtol(mark + 1, NULL, 10);
    long count = mark - number - 1;
    for (long i = exponent < 0 ? exponent : 0; i < count || i <= exponent + 1; i++) {
        builder_add_char(&text, (char)(i >= 0 && i < count ? number[i + (i > 0)] : '0'));
        if (i == exponent)
            builder_add_char(&text, '.');
    }
    return builder_text(&text);
}

const char *c3d_real(CodeWriter *w, IrType type, double real) {
    if (!isfinite(real)) {
        const char *temporary = c3d_new_temporary(w, type);
        c3d_line(w, "%s = 0.0;", temporary);
        c3d_line(w, "%s = %s / %s;", temporary, isnan(real) ? temporary : real < 0 ? "-1.0" : "1.0", temporary);
        return temporary;
    }
    if (type == IR_F32) {
        // C rounds the digits to a double first, which on rare occasions leads to another float.
        RealText shortest = real_to_text(real, true);
        const char *end;
        double read = real_read(shortest.text, false, &end);
        if (read != real && (float)read == (float)real)
            return arena_format(w->arena, "(float)%s", plain_decimal(w, shortest.text));
    }
    return plain_decimal(w, real_to_text(real, false).text);
}

int32_t c3d_address(CodeWriter *w, const IrGlobal *global) {
    if (w->addresses[global->id] == 0) {
        w->addresses[global->id] = w->data_end;
        vector_push(w->arena, &w->data, global);
        for (uint32_t i = 0; i < global->data.count; i++)
            w->data_end += global->data.items[i].kind == IR_DATUM_BYTES ? (int32_t)global->data.items[i].size + 1 : 1;
    }
    return w->addresses[global->id];
}

const char *c3d_operand(CodeWriter *w, const IrValue *value) {
    if (value->op == IR_GLOBAL_ADDRESS)
        return arena_format(w->arena, "%d", c3d_address(w, value->global));
    if (value->op == IR_CONSTANT)
        return value->type == IR_I32 ? arena_format(w->arena, "%d", value->integer)
                                     : c3d_real(w, value->type, value->real);
    // The runtime copies words without knowing what they hold, and a real must come through whole.
    ValueFacts *facts = &w->facts[value->id];
    bool is_only_copied = value->op == IR_LOAD && value->type == IR_I32 && facts->use_count == facts->stored_count;
    return c3d_special(w, &facts->temporary, is_only_copied ? IR_F64 : value->type);
}

const char *c3d_cell(CodeWriter *w, const char *array, const char *base, int32_t offset) {
    if (offset != 0) {
        const char *index = c3d_special(w, &w->index, IR_I32);
        c3d_line(w, "%s = %s %c %d;", index, base, offset < 0 ? '-' : '+', abs(offset));
        base = index;
    }
    return arena_format(w->arena, "%s[(int)%s]", array, base);
}
