// A variable holds what was last assigned to it, if no label or call has come since. Otherwise it may hold whatever any
// statement assigns to it, and so may any element of an array. Sweeps of the program gather that until it is stable.
#include "c3d/peephole/facts.h"

#include <math.h>

// A program that needs more is given up on, so that time stays in step with its size.
enum { MAX_SWEEPS = 16 };

typedef struct {
    Facts facts;
    bool is_known;
    double number; // when it is known
} Value;

typedef struct {
    Facts ever;
    Value last;
    uint32_t stretch; // in which `last` was assigned
} Holder;

typedef struct {
    Holder *holders;  // by variable
    uint32_t stretch; // counts the labels and calls that have gone by
    bool has_grown;
    ProgramFacts result;
} Sweep;

static Value known(double number) {
    if (!isfinite(number))
        return (Value){.facts = MAY_BE_ANYTHING};
    if (number == 0)
        return (Value){signbit(number) ? MAY_BE_MINUS_ZERO : MAY_BE_ZERO, true, number};
    return (Value){number < 0 ? MAY_BE_NEGATIVE : 0, true, number};
}

static Value convert(Value value, C3dType from, C3dType to) {
    if (value.is_known)
        return known(c3d_convert(value.number, to));
    if (to >= from)
        return value;
    // A real that is too large for an int may become a negative one. One that is too small for a float becomes zero.
    if (to <= C3D_INT)
        return (Value){.facts = MAY_BE_ZERO | MAY_BE_NEGATIVE};
    Facts zeros = value.facts & MAY_BE_NEGATIVE ? MAY_BE_ANY_ZERO : MAY_BE_ZERO;
    return (Value){.facts = value.facts | zeros | MAY_NOT_BE_FINITE};
}

static Value negate(Value value, C3dType type) {
    if (value.is_known)
        return known(c3d_convert(-value.number, type > C3D_INT ? type : C3D_INT));
    Facts zeros = type > C3D_INT ? MAY_BE_ANY_ZERO : MAY_BE_ZERO;
    return (Value){.facts = value.facts | MAY_BE_NEGATIVE | (value.facts & MAY_BE_ANY_ZERO ? zeros : 0)};
}

static Value value_of(const Sweep *sweep, const C3dOperand *operand) {
    if (!operand->variable)
        return known(constant_value(operand));
    const Holder *holder = &sweep->holders[operand->variable->id];
    Value value = holder->stretch == sweep->stretch ? holder->last : (Value){.facts = holder->ever};
    if (operand->is_negated)
        value = negate(value, operand->type);
    return operand->cast ? convert(value, operand->type, operand->cast) : value;
}

// Adding it to a finite real cannot overflow: next to the largest float, it is rounded away.
static bool is_small(Value value) {
    return value.is_known && fabs(value.number) <= INT32_MAX;
}

static Facts facts_of_sum(Value left, Value right) {
    Facts either = left.facts | right.facts, facts = either & MAY_BE_NEGATIVE;
    if ((either & MAY_BE_NEGATIVE) || ((left.facts & MAY_BE_ANY_ZERO) && (right.facts & MAY_BE_ANY_ZERO)))
        facts |= MAY_BE_ZERO;
    if ((either & MAY_NOT_BE_FINITE) || !(is_small(left) || is_small(right)))
        facts |= MAY_NOT_BE_FINITE;
    return facts | (left.facts & right.facts & MAY_BE_MINUS_ZERO);
}

static Value operate(C3dOperator operation, C3dType type, Value left, Value right) {
    bool is_sum = operation == C3D_ADD || operation == C3D_SUBTRACT;
    if (operation == C3D_SUBTRACT)
        right = negate(right, C3D_DOUBLE);
    if (left.is_known && right.is_known && operation != C3D_REMAINDER && operation != C3D_FMOD) {
        double a = c3d_convert(left.number, type), b = c3d_convert(right.number, type);
        double exact = is_sum ? a + b : operation == C3D_MULTIPLY ? a * b : a / b;
        if (type > C3D_INT || fabs(exact) <= INT32_MAX)
            return known(c3d_convert(exact, type));
    }
    if (type == C3D_INT)
        return (Value){.facts = MAY_BE_ZERO | MAY_BE_NEGATIVE};
    if (is_sum)
        return (Value){.facts = facts_of_sum(left, right)};
    bool may_have_sign = (left.facts | right.facts) & MAY_HAVE_MINUS_SIGN;
    return (Value){.facts = may_have_sign ? MAY_BE_ANYTHING : MAY_BE_ZERO | MAY_NOT_BE_FINITE};
}

static void assign(Sweep *sweep, const C3dVariable *variable, Value value, C3dType type) {
    Holder *holder = &sweep->holders[variable->id];
    value = convert(value, type, variable->type);
    sweep->has_grown |= (value.facts & ~holder->ever) != 0;
    *holder = (Holder){holder->ever | value.facts, value, sweep->stretch};
}

// Whether a rule could replace the operation with one that gives the other zero.
static bool may_change_zero(const C3dStatement *code, Value left, Value right) {
    bool has_left_zero = !code->left.variable && left.number == 0;
    if (!has_left_zero && (code->right.variable || right.number != 0))
        return false;
    Facts other = has_left_zero ? right.facts : left.facts;
    if (code->operation == C3D_ADD)
        return other & MAY_BE_MINUS_ZERO;
    return code->operation != C3D_SUBTRACT && (other & MAY_HAVE_MINUS_SIGN);
}

static void visit_operation(Sweep *sweep, const C3dStatement *code, Value left, Value right) {
    if (code->operation >= C3D_LESS) {
        assign(sweep, code->target, (Value){.facts = MAY_BE_ZERO}, C3D_INT);
        return;
    }
    C3dType type = code->operation == C3D_FMOD ? C3D_DOUBLE : c3d_common_type(&code->left, &code->right);
    if (code->operation == C3D_DIVIDE && (right.facts & MAY_BE_MINUS_ZERO))
        sweep->result.zero_sign_shows = true;
    Value result = operate(code->operation, type, left, right);
    // The facts must hold after the rules too.
    if (type > C3D_INT && may_change_zero(code, left, right))
        result = (Value){.facts = result.facts | MAY_BE_ANY_ZERO};
    assign(sweep, code->target, result, type);
}

static OperandFacts visit(Sweep *sweep, const C3dStatement *code) {
    Value left = value_of(sweep, &code->left), right = value_of(sweep, &code->right);
    switch (code->kind) {
    case C3D_COPY: assign(sweep, code->target, left, c3d_operand_type(&code->left)); break;
    case C3D_STORE: assign(sweep, code->array, right, c3d_operand_type(&code->right)); break;
    case C3D_BINARY: visit_operation(sweep, code, left, right); break;
    case C3D_LOAD: {
        C3dType type = code->cast ? code->cast : code->array->type;
        Value element = {.facts = sweep->holders[code->array->id].ever};
        assign(sweep, code->target, convert(element, code->array->type, type), type);
        break;
    }
    case C3D_PRINT:
        if (code->format != 'c' && code->format != 'd' && (left.facts & MAY_BE_MINUS_ZERO))
            sweep->result.zero_sign_shows = true;
        break;
    case C3D_LABEL:
    case C3D_CALL: sweep->stretch++; break;
    default: break;
    }
    return (OperandFacts){left.facts, right.facts};
}

static void sweep_program(Sweep *sweep, const C3dProgram *program) {
    OperandFacts *facts = sweep->result.statements;
    sweep->has_grown = false;
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const C3dFunction *function = &program->functions.items[i];
        sweep->stretch++;
        for (uint32_t j = 0; j < function->statements.count; j++)
            *facts++ = visit(sweep, &function->statements.items[j]);
    }
}

ProgramFacts facts_of_program(Arena *arena, const C3dProgram *program, uint32_t statement_count) {
    Sweep sweep = {
        .holders = arena_array(arena, Holder, program->variables.count),
        .has_grown = true,
        .result.statements = arena_array(arena, OperandFacts, statement_count),
    };
    for (uint32_t i = 0; i < program->variables.count; i++)
        sweep.holders[i].ever = known(program->variables.items[i]->initial).facts;
    for (int count = 0; sweep.has_grown; count++) {
        for (uint32_t i = 0; count == MAX_SWEEPS && i < program->variables.count; i++)
            sweep.holders[i].ever = MAY_BE_ANYTHING;
        sweep_program(&sweep, program);
    }
    return sweep.result;
}
