// Rules 7 to 9: operations with 0, 1 and 2. On reals, some are identities only for some values: -0 + 0 is 0, -3 * 0 is
// -0, and infinity * 0 and 0 / 0 are not numbers. Those apply where the facts rule such values out.
#include <math.h>

#include "c3d/peephole/rules.h"

typedef enum { GIVES_OTHER, GIVES_ZERO, GIVES_TWICE_OTHER } Outcome;
typedef enum { ON_RIGHT = 1, ON_LEFT = 2, ON_EITHER = ON_RIGHT | ON_LEFT } Side;

typedef struct {
    C3dOperator operation;
    int constant;
    Side sides;
    Outcome outcome;
    Facts wrong_for;      // values of the other operand for which it does not hold
    Facts wrong_sign_for; // and those for which it gives the other zero
} Identity;

static const Identity identities[] = {
    {C3D_ADD, 0, ON_EITHER, GIVES_OTHER, 0, MAY_BE_MINUS_ZERO},
    {C3D_SUBTRACT, 0, ON_RIGHT, GIVES_OTHER, 0, 0},
    {C3D_MULTIPLY, 1, ON_EITHER, GIVES_OTHER, 0, 0},
    {C3D_DIVIDE, 1, ON_RIGHT, GIVES_OTHER, 0, 0},
    {C3D_MULTIPLY, 0, ON_EITHER, GIVES_ZERO, MAY_NOT_BE_FINITE, MAY_HAVE_MINUS_SIGN},
    {C3D_DIVIDE, 0, ON_LEFT, GIVES_ZERO, MAY_NOT_BE_FINITE | MAY_BE_ANY_ZERO, MAY_HAVE_MINUS_SIGN},
    {C3D_MULTIPLY, 2, ON_EITHER, GIVES_TWICE_OTHER, 0, 0},
};

static bool is_constant(const C3dOperand *operand, int value) {
    return !operand->variable && constant_value(operand) == value && !signbit(constant_value(operand));
}

// The constant's type can decide that of the operation, as in `t1 * 1.0f`, which rounds an int.
static bool keeps_precision(const C3dStatement *code, const C3dOperand *other, Outcome outcome) {
    C3dType common = c3d_common_type(&code->left, &code->right), own = c3d_common_type(other, other);
    switch (outcome) {
    case GIVES_OTHER: return !(own == C3D_INT && common == C3D_FLOAT);
    case GIVES_TWICE_OTHER: return own == common || (own == C3D_FLOAT && code->target->type == C3D_FLOAT);
    default: return true;
    }
}

static bool holds_for(const Peephole *p, const C3dStatement *code, const Identity *identity, Facts facts) {
    bool has_two_zeros = c3d_common_type(&code->left, &code->right) > C3D_INT && code->target->type > C3D_INT;
    return !(facts & identity->wrong_for) &&
           !(has_two_zeros && p->zero_sign_shows && (facts & identity->wrong_sign_for));
}

static void apply(Peephole *p, Item *item, C3dOperand other, Outcome outcome) {
    C3dStatement *code = &item->code;
    Arena *arena = p->listing.arena;
    const char *target = code->target->name->text, *operand = listing_source(&p->listing, other.span);
    if (outcome == GIVES_TWICE_OTHER) {
        peephole_rewrite(p, RULE_STRENGTH, item, arena_format(arena, "%s = %s + %s;", target, operand, operand));
        code->operation = C3D_ADD;
        code->left = code->right = other;
    } else if (outcome == GIVES_ZERO) {
        peephole_rewrite(p, RULE_STRENGTH, item, arena_format(arena, "%s = 0;", target));
        code->kind = C3D_COPY;
        code->left = (C3dOperand){.type = C3D_INT};
    } else if (other.variable != code->target || other.is_negated || c3d_operand_type(&other) != other.type) {
        peephole_rewrite(p, RULE_IDENTITY, item, arena_format(arena, "%s = %s;", target, operand));
        code->kind = C3D_COPY;
        code->left = other;
    } else if (listing_can_remove(item)) {
        peephole_drop(p, RULE_IDENTITY_IN_PLACE, item);
    }
}

static bool try_identity(Peephole *p, Item *item, const Identity *identity, Side side) {
    const C3dStatement *code = &item->code;
    const C3dOperand *constant = side == ON_LEFT ? &code->left : &code->right;
    const C3dOperand *other = side == ON_LEFT ? &code->right : &code->left;
    if (code->operation != identity->operation || !(identity->sides & side) ||
        !is_constant(constant, identity->constant) || !keeps_precision(code, other, identity->outcome) ||
        !holds_for(p, code, identity, side == ON_LEFT ? item->right_facts : item->left_facts))
        return false;
    apply(p, item, *other, identity->outcome);
    return true;
}

void simplify_operation(Peephole *p, Item *operation) {
    // An operation is rewritten once at most, so its facts are still those of its operands.
    if (operation->text)
        return;
    for (const Identity *identity = identities; identity < identities + COUNT_OF(identities); identity++)
        if (try_identity(p, operation, identity, ON_RIGHT) || try_identity(p, operation, identity, ON_LEFT))
            return;
}
