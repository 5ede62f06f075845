// Translates a page word by word, and its jumps. Those to another page go through the table of entries, so that no
// code is ever patched, and a page can be dropped alone.
#include "machine/jit/translation.h"

void add_detour(Translation *t, HostCondition condition, DetourKind kind) {
    t->detours[t->detour_count++] = (Detour){kind, x86_jump(&t->code, condition), t->index};
}

static void jump_in_page(Translation *t, HostCondition condition, uint32_t target) {
    t->detours[t->detour_count++] = (Detour){DETOUR_NONE, x86_jump(&t->code, condition), target};
}

static bool is_in_page(const Translation *t, uint32_t index) {
    return index >= t->first && index < t->end;
}

static int32_t steps_saved(const Translation *t, uint32_t target) {
    return (int32_t)(target % PAGE_WORDS) - (int32_t)(t->index % PAGE_WORDS) - 1;
}

// EAX holds the target, and the flags are those of the count.
static void jump_through_entries(Translation *t) {
    add_detour(t, IF_LESS, DETOUR_LEAVE);
    x86_set_address(&t->code, RCX, (const void *)t->layout->entries);
    x86(&t->code, X_JUMP_M, X_NEAR, (Place){true, RCX, RAX, .scale = 3});
}

static void jump_to(Translation *t, uint32_t target) {
    x86_immediate(&t->code, X_WIDE | X_ADD_RM, in_register(STEPS_LEFT), steps_saved(t, target));
    if (is_in_page(t, target))
        jump_in_page(t, target > t->index ? ALWAYS : IF_NOT_LESS, target);
    if (is_in_page(t, target) && target > t->index)
        return;
    x86_set(&t->code, in_register(RAX), target);
    if (is_in_page(t, target))
        add_detour(t, ALWAYS, DETOUR_LEAVE);
    else
        jump_through_entries(t);
}

static uint32_t target_of(const Translation *t) {
    return t->index + (uint32_t)t->machine->code[t->index].immediate;
}

// A branch backwards is taken to be a loop's, and an unsigned one forwards to be a check that seldom fails.
static void translate_branch(Translation *t, Decoded op) {
    static const HostCondition conditions[] = {IF_EQUAL, IF_NOT_EQUAL, IF_LESS, IF_NOT_LESS, IF_BELOW, IF_NOT_BELOW};
    HostCondition condition = conditions[op.action - OP_BEQ];
    uint32_t target = target_of(t);
    compare_registers(t, op.rs1, op.rs2);
    if (target <= t->index) {
        uint32_t past = x86_jump(&t->code, condition ^ 1);
        jump_to(t, target);
        x86_aim(&t->code, past, t->code.size);
    } else if (is_in_page(t, target) && op.action < OP_BLTU) {
        x86(&t->code, X_WIDE | X_LEA, STEPS_LEFT, in_memory(STEPS_LEFT, steps_saved(t, target)));
        jump_in_page(t, condition, target);
        x86(&t->code, X_WIDE | X_LEA, STEPS_LEFT, in_memory(STEPS_LEFT, -steps_saved(t, target)));
    } else {
        add_detour(t, condition, DETOUR_JUMP);
    }
}

static void link_return(Translation *t, Decoded op) {
    if (op.action == DO_ENTER_RUNTIME)
        x86_set(&t->code, MACHINE_FIELD(cpu.runtime_caller), t->index);
    if (op.rd != DISCARD)
        x86_set(&t->code, home(t, op.rd), text_address(t->index + 1));
}

// Rotating turns an address that is not aligned into an index far too large.
static void translate_jump_to_register(Translation *t, Decoded op) {
    x86(&t->code, X_LEA, RAX, in_memory(fetched(t, op.rs1, RAX), op.immediate - TEXT_START));
    x86_shift(&t->code, 0, X_ROTATE_RIGHT, in_register(RAX), 2);
    x86_immediate(&t->code, X_CMP_RM, in_register(RAX), (int32_t)t->machine->word_count);
    add_detour(t, IF_NOT_BELOW, DETOUR_INTERPRET);
    link_return(t, op);
    x86(&t->code, X_MOV_RM, RCX, in_register(RAX));
    x86_immediate(&t->code, X_AND_RM, in_register(RCX), PAGE_WORDS - 1);
    x86_immediate(&t->code, X_WIDE | X_ADD_RM, in_register(RCX), steps_saved(t, 0));
    x86(&t->code, X_WIDE | X_ADD_RM, STEPS_LEFT, in_register(RCX));
    jump_through_entries(t);
}

static void translate_word(Translation *t, Decoded op) {
    if (is_conditional_branch(op.action)) {
        translate_branch(t, op);
    } else if (is_direct_jump(op.action)) {
        link_return(t, op);
        jump_to(t, target_of(t));
    } else if (op.action == OP_JALR) {
        translate_jump_to_register(t, op);
    } else if (!translate_arithmetic(t, op) && !translate_access(t, op) && !translate_float(t, op)) {
        add_detour(t, ALWAYS, DETOUR_INTERPRET);
    }
}

static void write_detours(Translation *t) {
    uint32_t leave = t->code.size;
    x86_set_address(&t->code, RCX, t->layout->leave);
    x86(&t->code, X_JUMP_M, X_NEAR, in_register(RCX));
    // A detour may add more.
    for (uint32_t i = 0; i < t->detour_count; i++) {
        Detour detour = t->detours[i];
        t->index = detour.index;
        if (detour.kind == DETOUR_NONE || detour.kind == DETOUR_LEAVE) {
            x86_aim(&t->code, detour.jump, detour.kind == DETOUR_LEAVE ? leave : t->starts[detour.index - t->first]);
            continue;
        }
        x86_aim(&t->code, detour.jump, t->code.size);
        if (detour.kind == DETOUR_JUMP) {
            jump_to(t, target_of(t));
            continue;
        }
        if (detour.kind == DETOUR_TRY_STACK)
            write_stack_attempt(t, detour.jump);
        x86_set(&t->code, in_register(RAX), detour.index);
        x86_aim(&t->code, x86_jump(&t->code, ALWAYS), leave);
    }
}

void translate_page(Translation *t, uint32_t page) {
    t->code = (HostCode){t->bytes, 0};
    t->detour_count = t->stack_checked_until = 0;
    t->first = page * PAGE_WORDS;
    t->end = t->first + PAGE_WORDS < t->machine->word_count ? t->first + PAGE_WORDS : t->machine->word_count;
    for (t->index = t->first; t->index < t->end; t->index++) {
        t->starts[t->index - t->first] = t->code.size;
        t->is_entry[t->index - t->first] = t->index >= t->stack_checked_until;
        translate_word(t, t->machine->code[t->index]);
    }
    t->index = t->end - 1;
    jump_to(t, t->end);
    write_detours(t);
}
