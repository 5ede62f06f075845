// Arithmetic, comparisons, conversions and memory.
#include "c3d/writer_state.h"

#define WRAP_METHOD "wrap_to_32_bits"

static const struct {
    const char *sign, *opposite;
} operators[IR_OP_COUNT] = {
    [IR_ADD] = {.sign = "+"},      [IR_SUBTRACT] = {.sign = "-"},  [IR_MULTIPLY] = {.sign = "*"},
    [IR_DIVIDE] = {.sign = "/"},   [IR_REMAINDER] = {.sign = "%"}, [IR_EQUAL] = {"==", "!="},
    [IR_NOT_EQUAL] = {"!=", "=="}, [IR_LESS] = {"<", ">="},        [IR_LESS_EQUAL] = {"<=", ">"},
    [IR_BELOW] = {"<", ">="},      [IR_BELOW_EQUAL] = {"<=", ">"},
};

static const char *copy_of(CodeWriter *w, const IrValue *value) {
    const char *copy = c3d_new_temporary(w, value->type);
    c3d_line(w, "%s = %s;", copy, c3d_operand(w, value));
    return copy;
}

// ---- Comparisons

// As unsigned numbers, the negative ones come after the rest. Goes on when the signs are alike.
static void compare_signs(CodeWriter *w, const IrValue *comparison, JumpLabel *yes, JumpLabel *no) {
    const char *left = c3d_operand(w, comparison->arguments[0]);
    JumpLabel *alike = c3d_new_label(w);
    if (c3d_range(comparison->arguments[1]).least < 0) {
        JumpLabel *natural = c3d_new_label(w);
        c3d_if(w, c3d_operand(w, comparison->arguments[1]), ">=", "0", natural);
        c3d_if(w, left, ">=", "0", yes);
        c3d_goto(w, alike);
        c3d_place_label(w, natural);
    }
    if (c3d_range(comparison->arguments[0]).least < 0)
        c3d_if(w, left, "<", "0", no);
    c3d_place_label(w, alike);
}

void c3d_write_comparison(CodeWriter *w, const IrValue *comparison, JumpLabel *yes, JumpLabel *no,
                          const JumpLabel *next) {
    IrValue *const *arguments = comparison->arguments;
    const char *left = c3d_operand(w, arguments[0]);
    // gcc warns of a name compared with itself.
    const char *right = arguments[0] == arguments[1] ? copy_of(w, arguments[1]) : c3d_operand(w, arguments[1]);
    if (comparison->op == IR_BELOW || comparison->op == IR_BELOW_EQUAL)
        compare_signs(w, comparison, yes, no);
    // With a NaN, neither `<` nor `>=` holds.
    if (yes == next && ir_compares_integers(comparison)) {
        c3d_if(w, left, operators[comparison->op].opposite, right, no);
        return;
    }
    c3d_if(w, left, operators[comparison->op].sign, right, yes);
    if (no != next)
        c3d_goto(w, no);
}

static void write_truth(CodeWriter *w, const IrValue *comparison, const char *result) {
    JumpLabel *yes = c3d_new_label(w);
    JumpLabel *no = c3d_new_label(w);
    c3d_line(w, "%s = 1;", result);
    c3d_write_comparison(w, comparison, yes, no, no);
    c3d_place_label(w, no);
    c3d_line(w, "%s = 0;", result);
    c3d_place_label(w, yes);
}

// ---- Arithmetic

void c3d_write_wrap(CodeWriter *w) {
    const char *turns = c3d_new_temporary(w, IR_F64);
    JumpLabel *outside = c3d_new_label(w);
    JumpLabel *not_above = c3d_new_label(w);
    JumpLabel *end = c3d_new_label(w);
    c3d_line(w, "// C does not say what an int that overflows becomes, so %s holds the exact result.", w->wide);
    c3d_if(w, w->wide, ">", "2147483647.0", outside);
    c3d_if(w, w->wide, ">=", "-2147483648.0", end);
    c3d_place_label(w, outside);
    c3d_line(w, "%s = %s / 4294967296.0;", turns, w->wide);
    c3d_line(w, "%s = (int)%s * 4294967296.0;", turns, turns);
    c3d_line(w, "%s = %s - %s;", w->wide, w->wide, turns);
    c3d_if(w, w->wide, "<=", "2147483647.0", not_above);
    c3d_line(w, "%s = %s - 4294967296.0;", w->wide, w->wide);
    c3d_place_label(w, not_above);
    c3d_if(w, w->wide, ">=", "-2147483648.0", end);
    c3d_line(w, "%s = %s + 4294967296.0;", w->wide, w->wide);
    c3d_place_label(w, end);
    c3d_finish_method(w, WRAP_METHOD);
}

// Float cells leave no type that is wide enough, and an address is always small.
static bool needs_wrap(const CodeWriter *w, const IrValue *value) {
    const ValueFacts *facts = &w->facts[value->id];
    return value->type == IR_I32 && !w->target->has_float_cells && facts->address_count < facts->use_count &&
           c3d_may_overflow(&w->flow, value);
}

static void write_arithmetic(CodeWriter *w, const IrValue *value, const char *result) {
    const char *left = c3d_operand(w, value->arguments[0]);
    const char *right = value->op == IR_NEGATE ? "-1" : c3d_operand(w, value->arguments[1]);
    const char *sign = value->op == IR_NEGATE ? "*" : operators[value->op].sign;
    if (!needs_wrap(w, value)) {
        c3d_line(w, "%s = %s %s %s;", result, left, sign, right);
        return;
    }
    const char *wide = c3d_special(w, &w->wide, IR_F64);
    if (value->op == IR_NEGATE || value->arguments[1]->op == IR_CONSTANT) {
        c3d_line(w, "%s = %s %s %s.0;", wide, left, sign, right);
    } else {
        c3d_line(w, "%s = %s;", wide, left);
        c3d_line(w, "%s = %s %s %s;", wide, wide, sign, right);
    }
    c3d_line(w, WRAP_METHOD "();");
    c3d_line(w, "%s = (int)%s;", result, wide);
}

// The least integer divided by -1 would stop a C program.
static void write_integer_division(CodeWriter *w, const IrValue *value, const char *result) {
    const IrValue *divisor = value->arguments[1];
    const char *left = c3d_operand(w, value->arguments[0]);
    const char *right = ir_is_integer(divisor, 0) ? copy_of(w, divisor) : c3d_operand(w, divisor);
    JumpLabel *end = c3d_new_label(w);
    if (c3d_range(value->arguments[0]).least == INT32_MIN && c3d_range(divisor).least < 0) {
        JumpLabel *plain = c3d_new_label(w);
        c3d_if(w, right, "!=", "-1", plain);
        c3d_line(w, "%s = %s;", result, value->op == IR_DIVIDE ? left : "0");
        c3d_if(w, left, "<", "-2147483647", end);
        c3d_place_label(w, plain);
    }
    c3d_line(w, "%s = (int)%s %s (int)%s;", result, left, operators[value->op].sign, right);
    c3d_place_label(w, end);
}

// C's own cast is defined only for a real that fits.
static void write_saturation(CodeWriter *w, const IrValue *real, const char *result) {
    const char *from = real->block ? c3d_operand(w, real) : copy_of(w, real);
    JumpLabel *end = c3d_new_label(w);
    c3d_line(w, "%s = 2147483647;", result);
    c3d_if(w, from, ">=", "2147483647.0", end);
    c3d_line(w, "%s = -2147483648;", result);
    c3d_if(w, from, "<=", "-2147483648.0", end);
    c3d_line(w, "%s = 0;", result);
    c3d_if(w, from, "!=", from, end);
    c3d_line(w, "%s = (int)%s;", result, from);
    c3d_place_label(w, end);
}

// ---- Memory

static const char *heap_cell(CodeWriter *w, const IrValue *access) {
    const IrValue *base = access->arguments[0];
    if (base->op == IR_GLOBAL_ADDRESS)
        return arena_format(w->arena, "heap[%d]", c3d_address(w, base->global) + access->access.offset);
    return c3d_cell(w, "heap", base->block ? c3d_operand(w, base) : copy_of(w, base), access->access.offset);
}

void c3d_write_operation(CodeWriter *w, const IrValue *value) {
    if (value->op == IR_STORE) {
        const char *stored = c3d_operand(w, value->arguments[1]);
        c3d_line(w, "%s = %s;", heap_cell(w, value), stored);
        return;
    }
    const char *result = c3d_operand(w, value);
    bool is_integer = value->type == IR_I32;
    if (value->op == IR_LOAD)
        c3d_line(w, "%s = %s;", result, heap_cell(w, value));
    else if (ir_op_has(value->op, IR_IS_COMPARISON))
        write_truth(w, value, result);
    else if (value->op == IR_CONVERT && is_integer && value->arguments[0]->type != IR_I32)
        write_saturation(w, value->arguments[0], result);
    else if (value->op == IR_CONVERT)
        c3d_line(w, "%s = %s;", result, c3d_operand(w, value->arguments[0]));
    else if (is_integer && (value->op == IR_DIVIDE || value->op == IR_REMAINDER))
        write_integer_division(w, value, result);
    else
        write_arithmetic(w, value, result);
}
