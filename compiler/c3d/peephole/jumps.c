// Rules 2 to 6: code that a goto skips, conditions on constants, and jumps to jumps.
#include "c3d/peephole/rules.h"

static bool is_goto(const Item *item) {
    return item && item->code.kind == C3D_GOTO;
}

// The label that a jump to this one goes on to at once, or null.
static Item *next_hop(const Item *label) {
    return is_goto(label->landing) && !label->landing->is_removed ? label->landing->label : NULL;
}

static void follow_route(Item *start) {
    Item *end = start;
    for (; end && end->route == ROUTE_UNKNOWN; end = next_hop(end))
        end->route = ROUTE_BEING_FOLLOWED;
    Route route = !end || end->route == ROUTE_ENDS ? ROUTE_ENDS : ROUTE_CYCLES;
    for (Item *label = start; label && label->route == ROUTE_BEING_FOLLOWED; label = next_hop(label))
        label->route = route;
}

void link_labels(Listing *listing) {
    for (uint32_t i = listing->count; i-- > 0;) {
        Item *item = &listing->items[i], *next = item->next;
        item->landing = next && next->code.kind == C3D_LABEL ? next->landing : next;
        item->route = ROUTE_UNKNOWN;
    }
    for (uint32_t i = 0; i < listing->count; i++)
        if (listing->items[i].code.kind == C3D_LABEL)
            follow_route(&listing->items[i]);
}

// goto L1; ... L1:
static void remove_unreachable(Peephole *p, Item *jump) {
    if (jump->label != jump->next_label || !window_holds(&p->window, jump, jump->label, jump))
        return;
    Builder original = {.arena = p->listing.arena};
    const Item *first = jump->next;
    for (Item *item = jump->next; item != jump->label; item = item->next) {
        builder_format(&original, item == first ? "%s" : " %s", listing_text(&p->listing, item));
        peephole_remove(p, item);
    }
    if (first != jump->label)
        peephole_report(p, RULE_UNREACHABLE, first, builder_text(&original), "");
}

static const char *goto_text(const Peephole *p, const Item *label) {
    return arena_format(p->listing.arena, "goto %s;", label->code.name->text);
}

// The jump as it was written, but to another label.
static const char *redirected_text(const Peephole *p, const Item *jump, const Item *label) {
    const Listing *listing = &p->listing;
    Span whole = jump->code.span, name = jump->code.name_span;
    if (is_goto(jump))
        return goto_text(p, label);
    return arena_format(listing->arena, "%s%s%s", listing_source(listing, (Span){whole.start, name.start}),
                        label->code.name->text, listing_source(listing, (Span){name.end, whole.end}));
}

// goto L1; ... L1: goto L2;
static void shorten_jump(Peephole *p, PeepholeRule rule, Item *jump) {
    const Item *label = jump->label;
    Item *hop = next_hop(label);
    if (!hop || hop == label || label->route == ROUTE_CYCLES ||
        !window_holds(&p->window, jump, label > jump ? label->landing : label, jump))
        return;
    jump->label = hop;
    peephole_rewrite(p, rule, jump, redirected_text(p, jump, hop));
}

void simplify_goto(Peephole *p, Item *jump) {
    remove_unreachable(p, jump);
    shorten_jump(p, RULE_GOTO_TO_GOTO, jump);
}

static bool condition_holds(const C3dStatement *code) {
    C3dType type = c3d_common_type(&code->left, &code->right);
    double left = c3d_convert(constant_value(&code->left), type);
    double right = c3d_convert(constant_value(&code->right), type);
    switch (code->operation) {
    case C3D_LESS: return left < right;
    case C3D_GREATER: return left > right;
    case C3D_LESS_EQUAL: return left <= right;
    case C3D_GREATER_EQUAL: return left >= right;
    case C3D_EQUAL: return left == right;
    default: return left != right;
    }
}

// if (1 == 1) goto L1; goto L2;
static void decide_condition(Peephole *p, Item *jump) {
    const Listing *listing = &p->listing;
    Item *otherwise = is_goto(jump->next) && window_holds(&p->window, jump, jump->next, jump) ? jump->next : NULL;
    const char *original = listing_text(listing, jump);
    const char *rest = otherwise ? listing_text(listing, otherwise) : "";
    if (otherwise)
        original = arena_format(listing->arena, "%s %s", original, rest);
    if (condition_holds(&jump->code)) {
        jump->code.kind = C3D_GOTO;
        jump->text = goto_text(p, jump->label);
        peephole_report(p, RULE_ALWAYS_TRUE, jump, original, jump->text);
        if (otherwise)
            peephole_remove(p, otherwise);
    } else if (listing_can_remove(jump)) {
        peephole_report(p, RULE_ALWAYS_FALSE, jump, original, rest);
        peephole_remove(p, jump);
    }
}

void simplify_if(Peephole *p, Item *jump) {
    if (jump->code.left.variable || jump->code.right.variable)
        shorten_jump(p, RULE_IF_TO_GOTO, jump);
    else
        decide_condition(p, jump);
}
