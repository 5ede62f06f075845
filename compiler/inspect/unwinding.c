// Follows each routine from its entry, and notes what it does to sp and to its return address.
#include "inspect/unwinding.h"

#include "machine/reading.h"

typedef struct {
    enum { UNKNOWN, CONSTANT, IN_STACK } kind;
    uint32_t value;
} Known;

typedef struct {
    const Image *image;
    Arena *arena;
    Unwinding *code;
    VECTOR(uint32_t) pending;
} Survey;

static uint32_t index_of(uint32_t address) {
    return (address - TEXT_START) / WORD_BYTES;
}

// Where a jump or a branch goes; past the text when a register decides it.
static uint32_t target_of(const Image *image, uint32_t index, Opcode opcode, const Fields *fields) {
    if (opcode != OP_JALR)
        return index_of(text_address(index) + (uint32_t)fields->immediate);
    Fields upper;
    if (index == 0 || decode(image->text.items[index - 1], &upper) != OP_AUIPC || upper.rd != fields->rs1)
        return UINT32_MAX;
    return index_of(text_address(index - 1) + ((uint32_t)upper.immediate << 12) + (uint32_t)fields->immediate);
}

static bool is_jump(Opcode opcode) {
    return opcode == OP_JAL || opcode == OP_JALR;
}

static bool reach(Survey *survey, uint32_t index, Unwinding state) {
    if (index >= survey->image->text.count || survey->code[index].is_reached)
        return false;
    state.is_entry = survey->code[index].is_entry;
    survey->code[index] = state;
    return true;
}

static void add_entry(Survey *survey, uint32_t index, Register link) {
    Unwinding state = {index, .link = {0, (uint8_t)link, true}, .ra = {0, RA, true}, .is_reached = true,
                       .knows_sp = true};
    if (reach(survey, index, state))
        vector_push(survey->arena, &survey->pending, index);
}

static Known sum_of(Known left, Known right) {
    if (left.kind == UNKNOWN || right.kind == UNKNOWN || (left.kind == IN_STACK && right.kind == IN_STACK))
        return (Known){UNKNOWN, 0};
    return (Known){left.kind == CONSTANT ? right.kind : IN_STACK, left.value + right.value};
}

// `slot` is the place in the stack that a load or a store touches, or 0.
static void track(Whereabouts *kept, Opcode opcode, const Fields *fields, int32_t slot, int32_t sp) {
    if (kept->slot < sp)
        kept->slot = 0;
    if (opcode == OP_SW && fields->rs2 == kept->number && kept->is_intact && !kept->slot)
        kept->slot = slot;
    if (fields->rd == kept->number)
        kept->is_intact = opcode == OP_LW && slot && slot == kept->slot;
}

static void apply(Unwinding *state, Known *x, Opcode opcode, const Fields *fields) {
    x[ZERO] = (Known){CONSTANT, 0};
    Known sum = sum_of(x[fields->rs1 % REGISTER_COUNT], (Known){CONSTANT, (uint32_t)fields->immediate});
    int32_t slot = sum.kind == IN_STACK ? (int32_t)sum.value : 0;
    track(&state->link, opcode, fields, slot, state->sp);
    track(&state->ra, opcode, fields, slot, state->sp);
    if (fields->rd == ZERO || fields->rd >= REGISTER_COUNT)
        return;
    switch (opcode) {
    case OP_ADDI: x[fields->rd] = sum; break;
    case OP_ADD: x[fields->rd] = sum_of(x[fields->rs1], x[fields->rs2]); break;
    case OP_LUI: x[fields->rd] = (Known){CONSTANT, (uint32_t)fields->immediate << 12}; break;
    default: x[fields->rd].kind = UNKNOWN; break;
    }
    state->knows_sp = x[SP].kind == IN_STACK;
    state->sp = (int32_t)x[SP].value;
}

static void follow(Survey *survey, uint32_t index) {
    Unwinding state = survey->code[index];
    Known x[REGISTER_COUNT] = {[SP] = {state.knows_sp ? IN_STACK : UNKNOWN, (uint32_t)state.sp}};
    do {
        Fields fields = {0};
        Opcode opcode = decode(survey->image->text.items[index], &fields);
        if (opcode == OPCODE_COUNT)
            return;
        apply(&state, x, opcode, &fields);
        bool leaves = is_jump(opcode) && fields.rd == ZERO;
        uint32_t target = target_of(survey->image, index, opcode, &fields);
        if ((leaves || is_conditional_branch(opcode)) && reach(survey, target, state))
            vector_push(survey->arena, &survey->pending, target);
        // What falls into another routine has in fact exited.
        if (leaves || ++index == survey->image->text.count || survey->code[index].is_entry)
            return;
    } while (reach(survey, index, state));
}

static void follow_pending(Survey *survey) {
    while (survey->pending.count)
        follow(survey, vector_pop(&survey->pending));
}

const Unwinding *survey_code(const Executable *executable, Arena *arena) {
    const Image *image = executable->image;
    Survey survey = {.image = image, .arena = arena, .code = arena_array(arena, Unwinding, image->text.count + 1)};
    for (uint32_t i = 0; executable->origins && i < executable->origins->routines.count; i++)
        survey.code[executable_index_at(executable, executable->origins->routines.items[i].offset)].is_entry = true;
    for (uint32_t index = 0; index < image->text.count; index++) {
        Fields fields;
        Opcode opcode = decode(image->text.items[index], &fields);
        if (is_jump(opcode) && fields.rd != ZERO)
            add_entry(&survey, target_of(image, index, opcode, &fields), fields.rd);
    }
    add_entry(&survey, index_of(image->entry), RA);
    follow_pending(&survey);
    // What is left can only be called through a register.
    for (uint32_t index = 0; index < image->text.count; index++) {
        add_entry(&survey, index, RA);
        follow_pending(&survey);
    }
    return survey.code;
}

// The register's value at the routine's entry; 0 when it is lost.
static uint32_t recover(const Machine *machine, const Activation *activation, Whereabouts kept, uint32_t entry_sp) {
    if (kept.slot)
        return read_word(&machine->memory, entry_sp + (uint32_t)kept.slot);
    if (kept.is_intact && activation->is_innermost)
        return machine->cpu.x[kept.number];
    return kept.is_intact && kept.number == RA ? activation->ra : 0;
}

bool unwind(const Unwinding *code, const Machine *machine, Activation *activation) {
    if (activation->index >= machine->word_count)
        return false;
    const Unwinding *state = &code[activation->index];
    if (!state->knows_sp)
        return false;
    uint32_t entry_sp = activation->sp - (uint32_t)state->sp;
    // A waiting call holds some stack, or else uses up ra, so no walk is endless.
    bool is_in_ra = state->link.number == RA && !state->link.slot;
    if (entry_sp < activation->sp || (entry_sp == activation->sp && !activation->is_innermost && !is_in_ra))
        return false;
    uint32_t call = index_of(recover(machine, activation, state->link, entry_sp)) - 1;
    Fields fields;
    if (call >= machine->word_count || !is_jump(decode(machine->memory.image->text.items[call], &fields)) ||
        fields.rd == ZERO)
        return false;
    uint32_t ra = state->link.number == RA ? 0 : recover(machine, activation, state->ra, entry_sp);
    *activation = (Activation){call, entry_sp, ra, false};
    return true;
}
