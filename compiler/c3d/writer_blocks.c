// A method's functions, block by block: jumps, the copies that stand for phis, and the source as comments.
#include <string.h>

#include "c3d/writer_state.h"
#include "ir/edges.h"

static void write_source_line(CodeWriter *w, uint32_t position) {
    const Source *source = w->module->source;
    uint32_t line = position == IR_NO_POSITION ? w->source_line : source_line(source, position);
    if (line == w->source_line)
        return;
    w->source_line = line;
    Span span = source_line_span(source, line);
    c3d_line(w, "// %u: %s", line, c3d_comment(w, source->text + span.start, span.end - span.start));
}

// The phis of a block take their values all at once, so one that another reads is copied first.
static void write_phi_copies(CodeWriter *w, const IrBlock *to, uint32_t edge) {
    VECTOR(const char *) sources = {0};
    for (const IrValue *phi = to->first; phi->op == IR_PHI; phi = phi->next) {
        const IrValue *argument = phi->arguments[edge];
        const char *source = c3d_operand(w, argument);
        if (argument != phi && argument->op == IR_PHI && argument->block == to) {
            const char *copy = c3d_new_temporary(w, argument->type);
            c3d_line(w, "%s = %s;", copy, source);
            source = copy;
        }
        vector_push(w->arena, &sources, source);
    }
    const IrValue *phi = to->first;
    for (uint32_t i = 0; i < sources.count; i++, phi = phi->next)
        if (phi->arguments[edge] != phi)
            c3d_line(w, "%s = %s;", c3d_operand(w, phi), sources.items[i]);
}

static void write_edge(CodeWriter *w, const IrBlock *to, uint32_t edge, const JumpLabel *next) {
    write_phi_copies(w, to, edge);
    if (&w->block_labels[to->id] != next)
        c3d_goto(w, &w->block_labels[to->id]);
}

static bool is_only_branched_on(const CodeWriter *w, const IrValue *value) {
    return ir_op_has(value->op, IR_IS_COMPARISON) && w->facts[value->id].use_count == 1 &&
           value->next->op == IR_BRANCH && value->next->arguments[0] == value;
}

// An edge with copies gets a label of its own, right after the test.
static void write_branch(CodeWriter *w, const IrBlock *block, const IrEdgeIndices *edges, const JumpLabel *next) {
    JumpLabel *targets[2];
    bool has_copies[2];
    for (int i = 0; i < 2; i++) {
        has_copies[i] = block->successors[i]->first->op == IR_PHI;
        targets[i] = has_copies[i] ? c3d_new_label(w) : &w->block_labels[block->successors[i]->id];
    }
    const JumpLabel *after_test = has_copies[0] ? targets[0] : has_copies[1] ? targets[1] : next;
    IrValue *condition = block->last->arguments[0];
    IrValue zero = {.op = IR_CONSTANT, .type = IR_I32};
    IrValue not_zero = {.op = IR_NOT_EQUAL, .argument_count = 2, .arguments = (IrValue *[]){condition, &zero}};
    c3d_write_comparison(w, is_only_branched_on(w, condition) ? condition : &not_zero, targets[0], targets[1],
                         after_test);
    for (int i = 0; i < 2; i++) {
        if (has_copies[i]) {
            c3d_place_label(w, targets[i]);
            write_edge(w, block->successors[i], edges->predecessor[i], i == 0 && has_copies[1] ? NULL : next);
        }
    }
}

static void write_block(CodeWriter *w, const IrBlock *block, const IrEdgeIndices *edges, const JumpLabel *next) {
    c3d_place_label(w, &w->block_labels[block->id]);
    FOR_EACH_VALUE (value, block) {
        if (value->op == IR_PHI || value->op == IR_RESULT)
            continue;
        if (value->op != IR_JUMP)
            write_source_line(w, value->position);
        switch (value->op) {
        case IR_PARAMETER: c3d_write_parameter(w, value); break;
        case IR_CALL: c3d_write_call(w, value); break;
        case IR_FAULT: c3d_write_fault(w, value->fault); break;
        case IR_SYSTEM_CALL: c3d_write_system_call(w, value); break;
        case IR_JUMP: write_edge(w, block->successors[0], edges->predecessor[0], next); break;
        case IR_BRANCH: write_branch(w, block, edges, next); break;
        case IR_RETURN:
            c3d_write_results(w, value);
            if (next != w->end)
                c3d_goto(w, w->end);
            break;
        default:
            if (!is_only_branched_on(w, value))
                c3d_write_operation(w, value);
        }
    }
}

static void write_function(CodeWriter *w, IrFunction *function, const JumpLabel *after) {
    w->function = function;
    w->flow = ir_flow_dominators(function, w->arena);
    w->block_labels = arena_array(w->arena, JumpLabel, function->block_count);
    w->source_line = 0;
    c3d_find_facts(w);
    const IrEdgeIndices *edges = ir_edge_indices(function, w->arena);
    IrBlock *const *blocks = function->blocks.items;
    for (uint32_t b = 0; b < function->blocks.count; b++)
        write_block(w, blocks[b], &edges[blocks[b]->id],
                    b + 1 < function->blocks.count ? &w->block_labels[blocks[b + 1]->id] : after);
}

void c3d_write_method(CodeWriter *w, const Method *method) {
    uint32_t count = method->members.count;
    JumpLabel *entries = arena_array(w->arena, JumpLabel, count);
    w->end = c3d_new_label(w);
    if (method->is_recursive)
        c3d_write_stack_check(w);
    for (uint32_t i = 1; i < count; i++)
        c3d_if(w, c3d_special(w, &w->entry, IR_I32), "==", arena_format(w->arena, "%u", i), &entries[i]);
    for (uint32_t i = 0; i < count; i++) {
        IrFunction *member = method->members.items[i];
        c3d_place_label(w, &entries[i]);
        if (count > 1)
            c3d_line(w, "// ---- %s", c3d_comment(w, member->name, strlen(member->name)));
        write_function(w, member, i + 1 == count ? w->end : NULL);
    }
    c3d_place_label(w, w->end);
    c3d_finish_method(w, method->name);
}
