// Instruction selection: fills the routine's blocks with steps, one value of the IR at a time.
#include "riscv/selector.h"

// ---- Operands

static Operand address_of(LabelId label) {
    return (Operand){OPERAND_ADDRESS, .value = (int32_t)label};
}

Operand operand_of(Selector *selector, const IrValue *value) {
    Operand model = {.is_double = value->type == IR_F64};
    if (value->op == IR_CONSTANT && model.is_double)
        return (Operand){OPERAND_CONSTANT, true, (int32_t)double_label(selector->routine->program, value)};
    if (value->op == IR_CONSTANT)
        return (Operand){OPERAND_CONSTANT, .value = value->type == IR_I32 ? value->integer : float_bits(value->real)};
    if (value->op == IR_GLOBAL_ADDRESS)
        return address_of(global_label(selector->routine->function->module, value->global));
    Operand *variable = &selector->variable_of[value->id];
    if (variable->kind == OPERAND_NONE)
        *variable = new_variable_like(selector->routine, model, bank_of_type(value->type), NO_OPERAND);
    return *variable;
}

static Operand operand_if_used(Selector *selector, const IrValue *value) {
    return selector->use_counts[value->id] > 0 ? operand_of(selector, value) : NO_OPERAND;
}

bool can_hoist(const Selector *selector) {
    const Block *block = selector->block;
    return is_optimized(selector->routine) && block->loop && !block->is_cold;
}

// The variable that holds a constant or an address throughout the loop. If it gets no register, each use makes the
// constant again.
static Operand hoist(Selector *selector, Bank bank, Operand constant) {
    Routine *routine = selector->routine;
    const Loop *loop = selector->block->loop;
    // Keeping it across the calls of an outer loop would take one of the few saved registers.
    while (loop->parent && !loop->parent->has_call)
        loop = loop->parent;
    uint64_t loop_number = (uint64_t)(loop->header - routine->blocks);
    bool is_label = constant.kind == OPERAND_ADDRESS || constant.is_double;
    uint64_t key = loop_number << 34 | (uint64_t)bank << 33 | (uint64_t)is_label << 32 | (uint32_t)constant.value;
    Operand *variable = map_get(&selector->hoisted, key);
    if (variable)
        return *variable;

    Step move = new_step(routine, STEP_MOVES, 1, 1);
    move.results[0] = new_variable_like(routine, constant, bank, constant);
    move.sources[0] = constant;
    Step terminator = vector_last(&loop->preheader->steps);
    vector_last(&loop->preheader->steps) = move;
    vector_push(routine->arena, &loop->preheader->steps, terminator);
    map_put(routine->scratch, &selector->hoisted, key, move.results);
    return move.results[0];
}

// For an operand that the instruction can only take from a register.
static Operand for_register(Selector *selector, Bank bank, Operand operand) {
    if (bank == BANK_INTEGER && operand.kind == OPERAND_CONSTANT && operand.value == 0)
        return in_register(ZERO);
    if ((operand.kind == OPERAND_CONSTANT || operand.kind == OPERAND_ADDRESS) && can_hoist(selector))
        return hoist(selector, bank, operand);
    return operand;
}

// Where the calling convention puts the next argument: `on_stack` tells the caller's view from the callee's.
static Operand next_argument(Passing *passing, IrType type, OperandKind on_stack) {
    int32_t word = (int32_t)passing->stack_words;
    Register number = pass_next(passing, type);
    return number != ZERO ? (Operand){OPERAND_REGISTER, type == IR_F64, (int32_t)number}
                          : (Operand){on_stack, type == IR_F64, word};
}

// Results are few, and so always in registers.
static Operand result_place(const IrFunction *function, uint32_t index) {
    Passing passing = {0};
    for (uint32_t i = 0; i < index; i++)
        pass_next(&passing, function->results.items[i]);
    return next_argument(&passing, function->results.items[index], OPERAND_NONE);
}

// ---- Steps

// The step stays where it is until the next one is added.
static Step *add_step(Selector *selector, StepKind kind, uint32_t result_count, uint32_t source_count) {
    Step step = new_step(selector->routine, kind, result_count, source_count);
    step.position = selector->position;
    vector_push(selector->routine->arena, &selector->block->steps, step);
    return &vector_last(&selector->block->steps);
}

// A move whose result is left as OPERAND_NONE does nothing.
static Step *add_moves(Selector *selector, uint32_t count) {
    return add_step(selector, STEP_MOVES, count, count);
}

static void set_move(Step *moves, uint32_t index, Operand result, Operand source) {
    moves->results[index] = result;
    moves->sources[index] = result.kind == OPERAND_NONE ? NO_OPERAND : source;
}

static Step *add_with_registers(Selector *selector, StepKind kind, Opcode opcode, Operand rs1, Operand rs2) {
    Step *step = add_step(selector, kind, 1, 2);
    step->opcode = opcode;
    step->sources[0] = for_register(selector, bank_of_field(opcode, FIELD_RS1), rs1);
    step->sources[1] = for_register(selector, bank_of_field(opcode, FIELD_RS2), rs2);
    return step;
}

void add_instruction(Selector *selector, Opcode opcode, Operand result, Operand rs1, Operand rs2, int32_t immediate) {
    Step *step = add_with_registers(selector, STEP_INSTRUCTION, opcode, rs1, rs2);
    step->results[0] = result;
    step->immediate = immediate;
}

void add_branch(Selector *selector, Opcode opcode, Operand rs1, Operand rs2) {
    add_with_registers(selector, STEP_BRANCH, opcode, rs1, rs2);
}

// ---- Values

static bool is_record(const IrValue *value) {
    return value->op == IR_PLACE && value->place == IR_PLACE_RECORD;
}

static const NearPlace *near_place_of(const Selector *selector, const IrValue *access) {
    const IrValue *address = access->arguments[0];
    if (address->op != IR_GLOBAL_ADDRESS)
        return NULL;
    bool is_variable =
        access->access.region == IR_REGION_GLOBAL || (address->global->is_runtime && !address->global->is_constant);
    return is_variable ? place_near(selector->routine->program, address->global) : NULL;
}

static void select_access(Selector *selector, const IrValue *value) {
    bool in_record = is_record(value->arguments[0]);
    Operand base = in_record ? in_register(SP) : operand_of(selector, value->arguments[0]);
    int32_t offset = value->access.offset + (in_record ? record_start(&selector->routine->frame) : 0);
    const NearPlace *near = near_place_of(selector, value);
    if (near) {
        base = in_register(NEAR_BASE);
        offset += near->offset;
    }
    if (!fits_immediate(offset)) {
        Operand sum = new_variable(selector->routine, BANK_INTEGER, NO_OPERAND);
        add_instruction(selector, OP_ADD, sum, base, (Operand){OPERAND_CONSTANT, .value = offset}, 0);
        base = sum;
        offset = 0;
    }
    bool is_byte = value->access.is_byte;
    if (value->op == IR_LOAD) {
        Opcode load = is_byte ? OP_LBU : banks[bank_of_type(value->type)].load;
        add_instruction(selector, value->type == IR_F64 ? OP_FLD : load, operand_of(selector, value), base, NO_OPERAND,
                        offset);
    } else {
        Operand stored = operand_of(selector, value->arguments[1]);
        Bank bank = stored.kind == OPERAND_CONSTANT ? BANK_INTEGER : bank_of_type(value->arguments[1]->type);
        Opcode store = is_byte ? OP_SB : banks[bank].store;
        add_instruction(selector, stored.is_double ? OP_FSD : store, NO_OPERAND, base, stored, offset);
    }
}

// Whether the routine only returns what the call gives. A recursion keeps its frames, so that an endless one ends.
static bool is_tail_call(const Routine *routine, const IrValue *call) {
    if (!is_optimized(routine) || is_top_level(routine) || routine->is_recursive || routine->frame.is_inspected)
        return false;
    const IrValue *after = call->next;
    while (after->op == IR_RESULT)
        after = after->next;
    if (after->op != IR_RETURN)
        return false;
    for (uint32_t i = 0; i < after->argument_count; i++) {
        const IrValue *given = after->arguments[i];
        if (i == 0 ? given != call : (given->op != IR_RESULT || given->arguments[0] != call || given->index != i))
            return false;
    }
    return true;
}

static void select_call(Selector *selector, const IrValue *call) {
    Step *arguments = add_moves(selector, call->argument_count);
    Passing passing = {0};
    for (uint32_t i = 0; i < call->argument_count; i++) {
        Operand place = next_argument(&passing, call->callee->parameters.items[i], OPERAND_OUTGOING);
        set_move(arguments, i, place, operand_of(selector, call->arguments[i]));
    }

    bool is_tail = passing.stack_words == 0 && is_tail_call(selector->routine, call);
    add_step(selector, is_tail ? STEP_TAIL_CALL : STEP_CALL, 0, 0)->label = function_label(call->callee);

    if (is_tail)
        return;
    Step *results = add_moves(selector, call->callee->results.count);
    if (results->result_count == 0)
        return;
    set_move(results, 0, operand_if_used(selector, call), result_place(call->callee, 0));
    for (const IrValue *result = call->next; result->op == IR_RESULT; result = result->next)
        set_move(results, result->index, operand_if_used(selector, result), result_place(call->callee, result->index));
}

static void select_system_call(Selector *selector, const IrValue *call) {
    Step *arguments = add_moves(selector, call->argument_count);
    for (uint32_t i = 0; i < call->argument_count; i++)
        set_move(arguments, i, in_register(i == 0 ? A7 : A0 + i - 1), operand_of(selector, call->arguments[i]));
    add_step(selector, STEP_SYSTEM_CALL, 0, 0);
    set_move(add_moves(selector, 1), 0, operand_if_used(selector, call), in_register(A0));
}

static void select_fault(Selector *selector, const IrValue *value) {
    Step *step = add_step(selector, STEP_FAULT, 0, value->argument_count);
    step->fault = value->fault;
    for (uint32_t i = 0; i < value->argument_count; i++)
        step->sources[i] = operand_of(selector, value->arguments[i]);
}

static void select_place(Selector *selector, const IrValue *value) {
    static const LabelId labels[] = {
        [IR_PLACE_ROOTS_START] = LABEL_ROOTS_START,
        [IR_PLACE_ROOTS_END] = LABEL_ROOTS_END,
        [IR_PLACE_DATA_END] = LABEL_DATA_END,
    };
    if (is_record(value))
        return;
    Operand result = operand_of(selector, value);
    if (value->place == IR_PLACE_STACK_TOP) {
        add_instruction(selector, OP_MV, result, in_register(SP), NO_OPERAND, 0);
    } else if (value->place == IR_PLACE_STACK_BASE) {
        add_instruction(selector, OP_LW, result, address_of(LABEL_STACK_BASE), NO_OPERAND, 0);
    } else {
        set_move(add_moves(selector, 1), 0, result, address_of(labels[value->place]));
    }
}

static void select_jump(Selector *selector, const IrBlock *from) {
    const IrValue *first = from->successors[0]->first;
    uint32_t phi_count = 0;
    for (const IrValue *phi = first; phi->op == IR_PHI; phi = phi->next)
        phi_count++;
    if (phi_count > 0) {
        Step *moves = add_moves(selector, phi_count);
        uint32_t index = 0;
        for (const IrValue *phi = first; phi->op == IR_PHI; phi = phi->next) {
            Operand source = operand_of(selector, cheapest_argument(selector, phi, selector->edge_index[from->id]));
            set_move(moves, index++, operand_if_used(selector, phi), source);
        }
    }
    add_step(selector, STEP_JUMP, 0, 0);
}

static bool is_fused(const IrValue *branch) {
    const IrValue *condition = branch->arguments[0];
    return ir_op_has(condition->op, IR_IS_COMPARISON) && condition->block == branch->block;
}

static void select_branch(Selector *selector, const IrValue *branch) {
    const IrValue *condition = branch->arguments[0];
    if (!is_fused(branch))
        add_branch(selector, OP_BNE, operand_of(selector, condition), in_register(ZERO));
    else if (ir_compares_integers(condition))
        select_fused_branch(selector, condition);
    else
        select_real_branch(selector, condition);
}

static void select_return(Selector *selector, const IrValue *value) {
    if (selector->block->steps.count > 0 && vector_last(&selector->block->steps).kind == STEP_TAIL_CALL)
        return;
    Step *results = add_moves(selector, value->argument_count);
    for (uint32_t i = 0; i < value->argument_count; i++)
        set_move(results, i, result_place(selector->routine->function, i), operand_of(selector, value->arguments[i]));
    add_step(selector, STEP_RETURN, 0, 0);
}

static void select_operation(Selector *selector, const IrValue *value) {
    bool is_comparison = ir_op_has(value->op, IR_IS_COMPARISON);
    if (is_comparison && selector->use_counts[value->id] == 0)
        return;
    if (value->op == IR_CONVERT || value->op == IR_REINTERPRET || value->arguments[0]->type != IR_I32)
        select_real_operation(selector, value);
    else if (is_comparison)
        select_comparison(selector, value);
    else
        select_arithmetic(selector, value);
}

static void select_value(Selector *selector, const IrValue *value) {
    selector->position = value->position;
    switch (value->op) {
    case IR_PARAMETER:
    case IR_PHI:
    case IR_RESULT: break; // the entry, the predecessors and the call set them
    case IR_LOAD:
    case IR_STORE: select_access(selector, value); break;
    case IR_CALL: select_call(selector, value); break;
    case IR_SYSTEM_CALL: select_system_call(selector, value); break;
    case IR_FAULT: select_fault(selector, value); break;
    case IR_PLACE: select_place(selector, value); break;
    case IR_SAVE_REGISTERS: selector->routine->frame.saved[BANK_INTEGER] |= CALLEE_SAVED; break;
    case IR_JUMP: select_jump(selector, value->block); break;
    case IR_BRANCH: select_branch(selector, value); break;
    case IR_RETURN: select_return(selector, value); break;
    default: select_operation(selector, value); break;
    }
}

// This is always the first step of the routine.
static void select_parameters(Selector *selector) {
    const IrFunction *function = selector->routine->function;
    selector->position = function->position;
    Step *moves = add_moves(selector, function->parameters.count);
    Passing passing = {0};
    const IrValue *value = selector->block->source->first;
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        Operand place = next_argument(&passing, function->parameters.items[i], OPERAND_INCOMING);
        if (value->op == IR_PARAMETER && value->index == i) {
            set_move(moves, i, operand_if_used(selector, value), place);
            value = value->next;
        }
    }
}

static void survey_call(Frame *frame, const Block *block, const IrValue *call) {
    for (Loop *loop = block->loop; loop && !loop->has_call; loop = loop->parent)
        loop->has_call = true;
    Passing passing = {0};
    for (uint32_t i = 0; i < call->argument_count; i++)
        pass_next(&passing, call->callee->parameters.items[i]);
    if (passing.stack_words > frame->outgoing_count)
        frame->outgoing_count = passing.stack_words;
}

static void survey_block(Selector *selector, Block *block) {
    const IrBlock *source = block->source;
    uint32_t steps = 1;
    for (uint32_t i = 0; i < source->predecessors.count; i++)
        selector->edge_index[source->predecessors.items[i]->id] = i;
    FOR_EACH_VALUE (value, source) {
        steps += value->op == IR_CALL ? 3 : value->op != IR_PHI && !ir_op_has(value->op, IR_IS_COMPARISON);
        if (value->op == IR_SAVE_REGISTERS || (value->op == IR_PLACE && value->place == IR_PLACE_STACK_TOP))
            selector->routine->frame.is_inspected = true;
        if (value->op == IR_CALL)
            survey_call(&selector->routine->frame, block, value);
        if (value->op != IR_BRANCH || !is_fused(value))
            for (uint32_t i = 0; i < value->argument_count; i++)
                selector->use_counts[value->arguments[i]->id]++;
    }
    block->steps = (Steps){arena_array(selector->routine->arena, Step, steps), .capacity = steps};
}

void select_instructions(Routine *routine) {
    const IrFunction *function = routine->function;
    Selector selector = {
        .routine = routine,
        .block = routine->blocks,
        .variable_of = arena_array(routine->scratch, Operand, function->value_count),
        .use_counts = arena_array(routine->scratch, uint32_t, function->value_count),
        .edge_index = arena_array(routine->scratch, uint32_t, function->block_count),
    };
    FOR_EACH_BLOCK (block, routine)
        survey_block(&selector, block);
    routine->frame.slot_count = (uint32_t)function->record_size / WORD_BYTES;
    select_parameters(&selector);
    FOR_EACH_BLOCK (block, routine) {
        selector.block = block;
        FOR_EACH_VALUE (value, block->source)
            select_value(&selector, value);
    }
}
