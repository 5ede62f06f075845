#include "machine/floats.h"

#include <fenv.h>
#include <math.h>
#include <string.h>

enum { INEXACT = 1, UNDERFLOWED = 2, OVERFLOWED = 4, DIVIDED_BY_ZERO = 8, INVALID = 16, ALL_FLAGS = 31 };
enum { ROUNDING_SHIFT = 5, ROUNDING_MASK = 7 };

// The two extensions list their opcodes in the same order, so a double's is worked on under its single twin's.
enum { DOUBLE_OFFSET = OP_FLD - OP_FLW };
_Static_assert(OP_FCVT_D_WU - OP_FCVT_S_WU == DOUBLE_OFFSET, "the F and D opcodes must stay in step");

typedef struct {
    uint64_t sign, exponent, quiet; // masks
} Format;

static const Format formats[] = {
    [false] = {1ULL << 63, 0x7FFULL << 52, 1ULL << 51},
    [true] = {1ULL << 31, 0xFFULL << 23, 1ULL << 22},
};

typedef struct {
    Processor *cpu;
    const Decoded *op;
    Opcode opcode;
    bool is_single;
    Rounding rounding;
    uint8_t rs3;
} Operation;

static uint64_t canonical_nan(bool is_single) {
    return formats[is_single].exponent | formats[is_single].quiet;
}

static uint64_t bits_in(const Processor *cpu, uint32_t number, bool is_single) {
    uint64_t bits = cpu->f[number];
    if (!is_single)
        return bits;
    return bits >> 32 == UINT32_MAX ? (uint32_t)bits : canonical_nan(true);
}

static void set_bits(Processor *cpu, uint32_t number, bool is_single, uint64_t bits) {
    cpu->f[number] = is_single ? boxed((uint32_t)bits) : bits;
}

double float_register(const Processor *cpu, uint32_t number, bool is_single) {
    union {
        uint64_t bits;
        float single;
        double wide;
    } value = {bits_in(cpu, number, is_single)};
    return is_single ? value.single : value.wide;
}

void set_float_register(Processor *cpu, uint32_t number, bool is_single, double value) {
    uint64_t bits = 0;
    float single = is_single ? (float)value : 0;
    if (isnan(value))
        bits = canonical_nan(is_single);
    else if (is_single)
        memcpy(&bits, &single, sizeof single);
    else
        memcpy(&bits, &value, sizeof value);
    set_bits(cpu, number, is_single, bits);
}

// ---- Without rounding

enum { SIGNALLING_NAN = 1 << 8, QUIET_NAN = 1 << 9 };

static uint32_t class_of(const Processor *cpu, uint32_t number, bool is_single) {
    Format format = formats[is_single];
    uint64_t bits = bits_in(cpu, number, is_single);
    uint64_t size = bits & ~format.sign;
    if (size > format.exponent)
        return bits & format.quiet ? QUIET_NAN : SIGNALLING_NAN;
    // Zero, subnormal, normal and infinite lie outwards from the middle of eight bits.
    int rank = size == format.exponent ? 3 : size & format.exponent ? 2 : size != 0;
    return 1U << (bits & format.sign ? 3 - rank : 4 + rank);
}

static void inject_sign(const Operation *o) {
    uint64_t a = bits_in(o->cpu, o->op->rs1, o->is_single);
    uint64_t b = bits_in(o->cpu, o->op->rs2, o->is_single);
    uint64_t mask = formats[o->is_single].sign;
    uint64_t sign = o->opcode == OP_FSGNJ_S ? b : o->opcode == OP_FSGNJN_S ? ~b : a ^ b;
    set_bits(o->cpu, o->op->rd, o->is_single, (a & ~mask) | (sign & mask));
}

static void compare(const Operation *o) {
    Processor *cpu = o->cpu;
    double a = float_register(cpu, o->op->rs1, o->is_single);
    double b = float_register(cpu, o->op->rs2, o->is_single);
    if (isunordered(a, b) &&
        (o->opcode == OP_FLT_S || o->opcode == OP_FLE_S ||
         (class_of(cpu, o->op->rs1, o->is_single) | class_of(cpu, o->op->rs2, o->is_single)) & SIGNALLING_NAN))
        cpu->float_flags |= INVALID;
    if (o->opcode == OP_FMIN_S || o->opcode == OP_FMAX_S) {
        bool a_is_less = a == b ? signbit(a) != 0 : a < b;
        bool takes_a = isnan(b) || (!isnan(a) && a_is_less == (o->opcode == OP_FMIN_S));
        set_float_register(cpu, o->op->rd, o->is_single, takes_a ? a : b);
    } else {
        cpu->x[o->op->rd] = o->opcode == OP_FEQ_S ? a == b : o->opcode == OP_FLT_S ? a < b : a <= b;
    }
}

// ---- With rounding

static void to_integer(const Operation *o) {
    static double (*const rounders[])(double) = {nearbyint, trunc, floor, ceil, round};
    double value = float_register(o->cpu, o->op->rs1, o->is_single);
    double whole = rounders[o->rounding](value);
    double lowest = o->opcode == OP_FCVT_W_S ? INT32_MIN : 0;
    double highest = o->opcode == OP_FCVT_W_S ? INT32_MAX : UINT32_MAX;
    if (!(whole >= lowest && whole <= highest)) {
        o->cpu->float_flags |= INVALID;
        whole = whole < lowest ? lowest : highest;
    } else if (whole != value) {
        o->cpu->float_flags |= INEXACT;
    }
    o->cpu->x[o->op->rd] = (uint32_t)(int64_t)whole;
}

typedef struct {
    double a, b, c;
} Operands;

static bool is_fused(Opcode opcode) {
    return opcode >= OP_FMADD_S && opcode <= OP_FNMADD_S;
}

static inline Operands operands_of(const Operation *o) {
    const Processor *cpu = o->cpu;
    const Decoded *op = o->op;
    switch (o->opcode) {
    case OP_FCVT_S_W: return (Operands){.a = (int32_t)cpu->x[op->rs1]};
    case OP_FCVT_S_WU: return (Operands){.a = cpu->x[op->rs1]};
    case OP_FCVT_S_D: return (Operands){.a = float_register(cpu, op->rs1, !o->is_single)};
    case OP_FSQRT_S: return (Operands){.a = float_register(cpu, op->rs1, o->is_single)};
    default: break;
    }
    Operands in = {float_register(cpu, op->rs1, o->is_single), float_register(cpu, op->rs2, o->is_single), 0};
    if (is_fused(o->opcode)) {
        in.c = float_register(cpu, o->rs3, o->is_single);
        in.a = o->opcode == OP_FNMSUB_S || o->opcode == OP_FNMADD_S ? -in.a : in.a;
        in.c = o->opcode == OP_FMSUB_S || o->opcode == OP_FNMADD_S ? -in.c : in.c;
    }
    return in;
}

// A double has more than twice a single's digits, so rounding a single's result twice does no harm, unless it is fused.
static inline void calculate(const Operation *o) {
    Operands in = operands_of(o);
    double result = in.a;
    switch (o->opcode) {
    case OP_FADD_S: result = in.a + in.b; break;
    case OP_FSUB_S: result = in.a - in.b; break;
    case OP_FMUL_S: result = in.a * in.b; break;
    case OP_FDIV_S: result = in.a / in.b; break;
    case OP_FSQRT_S: result = sqrt(in.a); break;
    default:
        if (is_fused(o->opcode))
            result = o->is_single ? fmaf((float)in.a, (float)in.b, (float)in.c) : fma(in.a, in.b, in.c);
    }
    set_float_register(o->cpu, o->op->rd, o->is_single, result);
}

// NaN unless it is exact. A root is never a tie.
static long double exact_result(Opcode opcode, Operands in) {
    volatile long double result = in.a;
    feclearexcept(FE_INEXACT);
    switch (opcode) {
    case OP_FADD_S: result = result + in.b; break;
    case OP_FSUB_S: result = result - in.b; break;
    case OP_FMUL_S: result = result * in.b; break;
    case OP_FDIV_S: result = result / in.b; break;
    case OP_FSQRT_S: return NAN;
    default:
        if (is_fused(opcode))
            result = fmal(result, in.b, in.c);
    }
    return fetestexcept(FE_INEXACT) ? NAN : result;
}

// Hosts cannot round ties away from zero. A tie has one digit more than a double, so a long double holds it exactly.
static void move_tie_away(const Operation *o, Operands in) {
    long double exact = exact_result(o->opcode, in);
    double near = float_register(o->cpu, o->op->rd, o->is_single);
    float outwards = signbit(exact) ? -INFINITY : INFINITY;
    double far = o->is_single ? nextafterf((float)near, outwards) : nextafter(near, outwards);
    if (isfinite(far) && exact - near == far - exact)
        set_float_register(o->cpu, o->op->rd, o->is_single, far);
}

// Not inlined, so that the arithmetic stays between the calls that set the mode and read the flags.
__attribute__((noinline)) static void calculate_here(const Operation *o) {
    calculate(o);
}

static void calculate_with_care(const Operation *o) {
    static const int modes[] = {FE_TONEAREST, FE_TOWARDZERO, FE_DOWNWARD, FE_UPWARD, FE_TONEAREST};
    static const int host_flags[] = {FE_INEXACT, FE_UNDERFLOW, FE_OVERFLOW, FE_DIVBYZERO, FE_INVALID};
    volatile Operands in = operands_of(o);
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(modes[o->rounding]);
    calculate_here(o);
    int raised = fetestexcept(FE_ALL_EXCEPT);
    fesetround(FE_TONEAREST);
    // Hosts may let this pass when the addend is a quiet NaN.
    if (is_fused(o->opcode) && ((isinf(in.a) && in.b == 0) || (in.a == 0 && isinf(in.b))))
        raised |= FE_INVALID;
    for (size_t i = 0; i < COUNT_OF(host_flags); i++)
        o->cpu->float_flags |= (raised & host_flags[i] ? 1 : 0) << i;
    if (o->rounding == ROUND_AWAY)
        move_tie_away(o, in);
}

FloatOperation float_operation(const Decoded *op) {
    FloatDetails details;
    memcpy(&details, &op->immediate, sizeof details);
    FloatOperation o = {details.opcode, details.opcode < OP_FLD, details.rounding, details.rs3};
    if (o.opcode >= OP_FCVT_S_D) {
        o.is_single = o.opcode == OP_FCVT_S_D;
        o.opcode = OP_FCVT_S_D;
    } else if (!o.is_single) {
        o.opcode -= DOUBLE_OFFSET;
    }
    return o;
}

bool execute_float(Machine *machine, const Decoded *op) {
    Processor *cpu = &machine->cpu;
    FloatOperation what = float_operation(op);
    Operation o = {cpu, op, what.opcode, what.is_single, what.rounding, what.rs3};
    if (o.rounding == ROUND_DYNAMIC)
        o.rounding = cpu->rounding;
    if (o.rounding > ROUND_AWAY)
        return false;
    switch (o.opcode) {
    case OP_FMV_X_W: cpu->x[op->rd] = (uint32_t)cpu->f[op->rs1]; break;
    case OP_FMV_W_X: cpu->f[op->rd] = boxed(cpu->x[op->rs1]); break;
    case OP_FCLASS_S: cpu->x[op->rd] = class_of(cpu, op->rs1, o.is_single); break;
    case OP_FSGNJ_S:
    case OP_FSGNJN_S:
    case OP_FSGNJX_S: inject_sign(&o); break;
    case OP_FMIN_S:
    case OP_FMAX_S:
    case OP_FEQ_S:
    case OP_FLT_S:
    case OP_FLE_S: compare(&o); break;
    case OP_FCVT_W_S:
    case OP_FCVT_WU_S: to_integer(&o); break;
    default:
        if (machine->has_csrs || o.rounding != ROUND_TO_EVEN)
            calculate_with_care(&o);
        else
            calculate(&o);
    }
    return true;
}

// ---- Control registers

// All three counters count instructions, so that a run can be repeated.
static bool read_control(const Processor *cpu, int32_t number, uint64_t retired, uint32_t *value) {
    int32_t counter = number & ~CSR_UPPER_HALF;
    if (counter >= CSR_CYCLE && counter <= CSR_INSTRET)
        *value = (uint32_t)(number == counter ? retired : retired >> 32);
    else if (number == CSR_FFLAGS)
        *value = cpu->float_flags;
    else if (number == CSR_FRM)
        *value = cpu->rounding;
    else if (number == CSR_FCSR)
        *value = (uint32_t)cpu->rounding << ROUNDING_SHIFT | cpu->float_flags;
    else
        return false;
    return true;
}

bool execute_control(Processor *cpu, const Decoded *op, uint64_t retired) {
    bool is_immediate = op->action >= OP_CSRRWI;
    Opcode opcode = is_immediate ? op->action - (OP_CSRRWI - OP_CSRRW) : op->action;
    uint32_t operand = is_immediate ? op->rs1 : cpu->x[op->rs1];
    bool writes = opcode == OP_CSRRW || op->rs1 != 0;
    uint32_t old;
    if (!read_control(cpu, op->immediate, retired, &old) || (writes && op->immediate > CSR_FCSR))
        return false;
    uint32_t value = opcode == OP_CSRRW ? operand : opcode == OP_CSRRS ? old | operand : old & ~operand;
    if (op->immediate == CSR_FFLAGS || op->immediate == CSR_FCSR)
        cpu->float_flags = value & ALL_FLAGS;
    if (op->immediate == CSR_FRM || op->immediate == CSR_FCSR)
        cpu->rounding = (op->immediate == CSR_FCSR ? value >> ROUNDING_SHIFT : value) & ROUNDING_MASK;
    cpu->x[op->rd] = old;
    return true;
}
