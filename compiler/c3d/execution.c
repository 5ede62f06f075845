// An operand goes to t0 or t1 when it is whole, and to ft0 or ft1, as a double, when it is real. A float operation is
// the double one rounded to float, which gives the same result. t2 is scratch.
#include "c3d/execution.h"

#include <inttypes.h>
#include <string.h>

#include "riscv/instructions.h"

enum { MOST_ARRAY_MIB = 512 };
enum { CALL_PRINT_INT = 1, CALL_PRINT_CHAR = 11, CALL_EXIT = 93 };

// `j` reaches across this many three-address instructions, however long each turns out.
enum { NEAR_STATEMENTS = 5000 };

typedef struct {
    Builder *out;
    Origins *origins;
    VECTOR(double) reals;
    uint32_t *array_offsets; // by variable
    uint32_t function;
    const char *jump;
} Translator;

static const struct {
    const char *whole, *real;
} operations[] = {
    [C3D_ADD] = {"add t0, t0, t1", "fadd.d ft0, ft0, ft1"},
    [C3D_SUBTRACT] = {"sub t0, t0, t1", "fsub.d ft0, ft0, ft1"},
    [C3D_MULTIPLY] = {"mul t0, t0, t1", "fmul.d ft0, ft0, ft1"},
    [C3D_DIVIDE] = {"div t0, t0, t1", "fdiv.d ft0, ft0, ft1"},
    [C3D_REMAINDER] = {"rem t0, t0, t1", NULL},
    [C3D_LESS] = {"slt t0, t0, t1", "flt.d t0, ft0, ft1"},
    [C3D_GREATER] = {"slt t0, t1, t0", "flt.d t0, ft1, ft0"},
    [C3D_LESS_EQUAL] = {"slt t0, t1, t0\nxori t0, t0, 1", "fle.d t0, ft0, ft1"},
    [C3D_GREATER_EQUAL] = {"slt t0, t0, t1\nxori t0, t0, 1", "fle.d t0, ft1, ft0"},
    [C3D_EQUAL] = {"xor t0, t0, t1\nseqz t0, t0", "feq.d t0, ft0, ft1"},
    [C3D_NOT_EQUAL] = {"xor t0, t0, t1\nsnez t0, t0", "feq.d t0, ft0, ft1\nxori t0, t0, 1"},
};

// Every real is kept as a double, except in an array, whose size matters.
static int cell_shift(C3dType type) {
    return type == C3D_DOUBLE ? 3 : 2;
}

static bool is_real(C3dType type) {
    return type >= C3D_FLOAT;
}

static uint32_t here(const Translator *t) {
    return (uint32_t)t->out->size;
}

static void convert(Translator *t, int r, C3dType from, C3dType to) {
    if (from == to || !to)
        return;
    if (is_real(to) && !is_real(from))
        builder_format(t->out, "fcvt.d.w ft%d, t%d\n", r, r);
    if (to == C3D_FLOAT)
        builder_format(t->out, "fcvt.s.d ft%d, ft%d\nfcvt.d.s ft%d, ft%d\n", r, r, r, r);
    // fs0 holds 2^31; see c3d_convert.
    if (is_real(from) && !is_real(to))
        builder_format(t->out, "fcvt.w.d t%d, ft%d, rtz\nflt.d t2, ft%d, fs0\nbnez t2, .+8\nlui t%d, 0x80000\n", r, r,
                       r, r);
    if (to == C3D_CHAR)
        builder_format(t->out, "slli t%d, t%d, 24\nsrai t%d, t%d, 24\n", r, r, r, r);
}

static void load_number(Translator *t, int r, double number, C3dType type) {
    if (is_real(type)) {
        builder_format(t->out, "fld ft%d, r%u, t2\n", r, t->reals.count);
        vector_push(t->out->arena, &t->reals, number);
    } else {
        builder_format(t->out, "li t%d, %d\n", r, (int)number);
    }
}

static void load(Translator *t, int r, const C3dOperand *operand, C3dType type) {
    if (!operand->variable) {
        load_number(t, r, c3d_convert(c3d_convert(operand->number, operand->cast), type), type);
        return;
    }
    builder_format(t->out, is_real(operand->type) ? "fld ft%d, v%u, t2\n" : "lw t%d, v%u\n", r, operand->variable->id);
    if (operand->is_negated)
        builder_format(t->out, is_real(operand->type) ? "fneg.d ft%d, ft%d\n" : "neg t%d, t%d\n", r, r);
    convert(t, r, operand->type, operand->cast);
    convert(t, r, c3d_operand_type(operand), type);
}

static void assign(Translator *t, const C3dVariable *target, C3dType from) {
    convert(t, 0, from, target->type);
    builder_format(t->out, is_real(target->type) ? "fsd ft0, v%u, t2\n" : "sw t0, v%u, t2\n", target->id);
}

static void call_environment(Translator *t, int number) {
    builder_format(t->out, "li a7, %d\necall\n", number);
}

// C would crash or corrupt its memory, so the program ends. The branch before it skips this one instruction.
static void stop_with(Translator *t, FaultSite site) {
    site.offset = here(t);
    vector_push(t->out->arena, &t->origins->faults, site);
    builder_add(t->out, "jr s1\n");
}

// Leaves the cell's address in t1.
static void find_cell(Translator *t, const C3dStatement *s) {
    const C3dVariable *array = s->array;
    load(t, 1, &s->left, C3D_INT);
    builder_format(t->out, "li t2, %u\nbltu t1, t2, .+8\n", array->length);
    stop_with(t, (FaultSite){.position = s->left.span.start,
                             .fault = FAULT_INDEX,
                             .details = {{DETAIL_REGISTER, T1}, {DETAIL_REGISTER, T2}}});
    builder_format(t->out, "slli t1, t1, %d\nla t2, arrays+%u\nadd t1, t1, t2\n", cell_shift(array->type),
                   t->array_offsets[array->id]);
}

static void translate_load(Translator *t, const C3dStatement *s) {
    static const char *const loads[] = {
        [C3D_INT] = "lw t0, 0(t1)\n",
        [C3D_FLOAT] = "flw ft0, 0(t1)\nfcvt.d.s ft0, ft0\n",
        [C3D_DOUBLE] = "fld ft0, 0(t1)\n",
    };
    find_cell(t, s);
    builder_add(t->out, loads[s->array->type]);
    convert(t, 0, s->array->type, s->cast);
    assign(t, s->target, s->cast ? s->cast : s->array->type);
}

static void translate_store(Translator *t, const C3dStatement *s) {
    static const char *const stores[] = {
        [C3D_INT] = "sw t0, 0(t1)\n",
        [C3D_FLOAT] = "fcvt.s.d ft0, ft0\nfsw ft0, 0(t1)\n",
        [C3D_DOUBLE] = "fsd ft0, 0(t1)\n",
    };
    find_cell(t, s);
    load(t, 0, &s->right, s->array->type);
    builder_add(t->out, stores[s->array->type]);
}

// Returns the type of the result.
static C3dType operate(Translator *t, const C3dStatement *s) {
    C3dType type = s->operation == C3D_FMOD ? C3D_DOUBLE : c3d_common_type(&s->left, &s->right);
    load(t, 0, &s->left, type);
    load(t, 1, &s->right, type);
    if (s->operation == C3D_FMOD) {
        builder_add(t->out, "fmv.d fa0, ft0\nfmv.d fa1, ft1\n");
        call_environment(t, C3D_CALL_FMOD);
        builder_add(t->out, "fmv.d ft0, fa0\n");
        return type;
    }
    if (!is_real(type) && (s->operation == C3D_DIVIDE || s->operation == C3D_REMAINDER)) {
        builder_add(t->out, "bnez t1, .+8\n");
        stop_with(t, (FaultSite){.position = s->right.span.start, .fault = FAULT_ZERO_DIVISOR});
    }
    builder_format(t->out, "%s\n", is_real(type) ? operations[s->operation].real : operations[s->operation].whole);
    if (s->operation >= C3D_LESS)
        return C3D_INT;
    if (type == C3D_FLOAT)
        convert(t, 0, C3D_DOUBLE, C3D_FLOAT);
    return type;
}

static void translate_print(Translator *t, const C3dStatement *s) {
    C3dType type = c3d_operand_type(&s->left);
    load(t, 0, &s->left, type);
    if (is_real(type)) {
        builder_format(t->out, "fmv.d fa0, ft0\nli a0, %d\n", s->format);
        call_environment(t, C3D_CALL_PRINT_REAL);
    } else {
        builder_add(t->out, "mv a0, t0\n");
        call_environment(t, s->format == 'c' ? CALL_PRINT_CHAR : CALL_PRINT_INT);
    }
}

static void translate_return(Translator *t, const C3dOperand *result) {
    if (result && result->type)
        load(t, 0, result, C3D_INT);
    builder_format(t->out, "mv a0, %s\nlw ra, 0(sp)\naddi sp, sp, 16\nret\n", result && result->type ? "t0" : "zero");
}

static void translate_statement(Translator *t, const C3dStatement *s, uint32_t index) {
    switch (s->kind) {
    case C3D_COPY:
        load(t, 0, &s->left, s->target->type);
        assign(t, s->target, s->target->type);
        break;
    case C3D_BINARY: assign(t, s->target, operate(t, s)); break;
    case C3D_LOAD: translate_load(t, s); break;
    case C3D_STORE: translate_store(t, s); break;
    case C3D_LABEL: builder_format(t->out, "f%u_%u:\n", t->function, index); break;
    case C3D_GOTO: builder_format(t->out, "%s f%u_%u\n", t->jump, t->function, s->destination); break;
    case C3D_IF:
        operate(t, s);
        builder_format(t->out, "beqz t0, f%u_%u\n%s f%u_%u\nf%u_%u:\n", t->function, index, t->jump, t->function,
                       s->destination, t->function, index);
        break;
    case C3D_CALL: builder_format(t->out, "call function%u\n", s->destination); break;
    case C3D_PRINT: translate_print(t, s); break;
    case C3D_RETURN: translate_return(t, &s->left); break;
    }
}

static void mark(Translator *t, Span span) {
    vector_push(t->out->arena, &t->origins->lines, (Origin){here(t), span.start});
}

static void translate_function(Translator *t, const C3dFunction *function) {
    uint32_t start = here(t);
    t->jump = function->statements.count < NEAR_STATEMENTS ? "j" : "tail";
    mark(t, function->span);
    builder_format(t->out, "function%u:\naddi sp, sp, -16\nsw ra, 0(sp)\n", t->function);
    for (uint32_t i = 0; i < function->statements.count; i++) {
        mark(t, function->statements.items[i].span);
        translate_statement(t, &function->statements.items[i], i);
    }
    translate_return(t, NULL);
    vector_push(t->out->arena, &t->origins->routines,
                (RoutineOrigin){start, here(t), function->name->text, false, NULL});
    uint32_t count = function->statements.count;
    Span last = count ? function->statements.items[count - 1].span : function->span;
    vector_push(t->out->arena, &t->origins->scopes,
                (SourceScope){function->span.start, last.end, function->name->text});
}

static void write_start(Translator *t, const C3dProgram *program) {
    mark(t, program->functions.items[program->main].span);
    load_number(t, 0, -(double)INT32_MIN, C3D_DOUBLE);
    builder_format(t->out, "fmv.d fs0, ft0\nla s1, failure\ncall function%u\n", program->main);
    call_environment(t, CALL_EXIT);
    builder_add(t->out, "failure:\nli a0, 1\n");
    call_environment(t, CALL_EXIT);
    vector_push(t->out->arena, &t->origins->routines, (RoutineOrigin){0, here(t), GLOBAL_SCOPE_NAME, false, NULL});
}

static void write_datum(Translator *t, char letter, uint32_t index, double value, C3dType type) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    if (!is_real(type))
        bits = (uint32_t)(int32_t)value;
    builder_format(t->out, "%c%u: .word 0x%" PRIx32 ", 0x%" PRIx32 "\n", letter, index, (uint32_t)bits,
                   (uint32_t)(bits >> 32));
}

static void write_data(Translator *t, const C3dProgram *program) {
    builder_add(t->out, ".data\n");
    for (uint32_t i = 0; i < program->variables.count; i++)
        write_datum(t, 'v', i, program->variables.items[i]->initial, program->variables.items[i]->type);
    for (uint32_t i = 0; i < t->reals.count; i++)
        write_datum(t, 'r', i, t->reals.items[i], C3D_DOUBLE);
    builder_add(t->out, "arrays:\n");
}

static bool place_arrays(Translator *t, const C3dProgram *program, Diagnostics *diagnostics, uint32_t *array_bytes) {
    uint64_t end = 0;
    for (uint32_t i = 0; i < program->variables.count; i++) {
        const C3dVariable *array = program->variables.items[i];
        t->array_offsets[i] = (uint32_t)end;
        end += (((uint64_t)array->length << cell_shift(array->type)) + 7) & ~7ULL;
        if (end > (uint64_t)MOST_ARRAY_MIB << 20) {
            diagnose(diagnostics, CEIBA_SEMANTIC, CEIBA_ERROR, array->span,
                     N_("stack and heap together pass the limit of %d MiB; make them smaller"), MOST_ARRAY_MIB);
            return false;
        }
    }
    *array_bytes = (uint32_t)end;
    return true;
}

bool c3d_to_assembly(const C3dProgram *program, Diagnostics *diagnostics, Builder *assembly, Origins *origins,
                     uint32_t *array_bytes) {
    Translator t = {assembly, origins,
                    .array_offsets = arena_array(assembly->arena, uint32_t, program->variables.count)};
    if (!place_arrays(&t, program, diagnostics, array_bytes))
        return false;
    write_start(&t, program);
    for (; t.function < program->functions.count; t.function++)
        translate_function(&t, &program->functions.items[t.function]);
    write_data(&t, program);
    builder_text(assembly);
    return true;
}
