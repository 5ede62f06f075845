// Adds a routine to the program: its blocks in the order of the source, the cold ones last, without those that
// turned out empty, and with a jump only where a block cannot fall into the next.
#include "riscv/rewrite.h"

enum { LONGEST_COPIED_BLOCK = 4 };

typedef struct Piece Piece;

// The instructions of one block.
struct Piece {
    const Block *block;
    uint32_t start, end; // in Layout.code
    Instruction branch;  // with the position of the block's last step
    Piece *successors[2];
    Piece *destination; // itself, or where it leads if it only jumps
    Piece *latch;       // of a header: the way back to it, if that goes just before it
    bool is_latch;
    LabelId label;
};

typedef struct {
    const Routine *routine;
    Code code;
    Piece *pieces; // in the order of the routine's blocks
    VECTOR(Piece *) order;
} Layout;

static Piece *piece_of(const Layout *layout, const Block *block) {
    return &layout->pieces[block - layout->routine->blocks];
}

static Piece *target_of(const Piece *piece, int successor_index) {
    return piece->successors[successor_index]->destination;
}

static int count_successors(const Piece *piece) {
    return (piece->successors[0] != NULL) + (piece->successors[1] != NULL);
}

static void rewrite_blocks(Layout *layout, Rewriter *rewriter) {
    Piece *piece = layout->pieces;
    FOR_EACH_BLOCK (block, layout->routine) {
        *piece = (Piece){block, layout->code.count, .destination = piece};
        piece->branch = rewrite_block(rewriter, block);
        piece->branch.position = vector_last(&block->steps).position;
        piece->end = layout->code.count;
        for (int s = 0; s < block->successor_count; s++)
            piece->successors[s] = piece_of(layout, block->successors[s]);
        piece++;
    }
}

// Backwards, so that a successor is settled already. A header stays, since a loop may be empty all the way round.
static void skip_empty_blocks(Layout *layout) {
    for (Piece *piece = layout->pieces + layout->routine->block_count - 1; piece > layout->pieces; piece--)
        if (piece->start == piece->end && count_successors(piece) == 1 && !is_header(piece->block))
            piece->destination = target_of(piece, 0);
}

// A loop that tests whether to leave, and then does a little more before it goes back, would jump in every turn.
// With that last block above the header, the only jump is the one into the loop.
static void find_latches(Layout *layout) {
    const Routine *routine = layout->routine;
    for (Piece *piece = layout->pieces; piece < layout->pieces + routine->block_count; piece++) {
        const Block *block = piece->block;
        if (!block->loop || piece->destination != piece || block->is_cold || block->predecessor_count != 1 ||
            block->successor_count != 1 || block->successors[0] != block->loop->header)
            continue;
        const Block *test = block->predecessors[0];
        if (test->successor_count != 2 || piece->end - piece->start > LONGEST_COPIED_BLOCK)
            continue;
        const Block *other = test->successors[test->successors[0] == block];
        Piece *header = target_of(piece, 0);
        if (other > block->loop->last && !other->is_cold && !header->latch && !header->block->is_cold) {
            header->latch = piece;
            piece->is_latch = true;
        }
    }
}

static void list_piece(Layout *layout, Emitter *out, Piece *piece, const char *role) {
    piece->label = new_block_label(out, role ? role : "next");
    vector_push(layout->routine->scratch, &layout->order, piece);
}

static void list_pieces(Layout *layout, Emitter *out, bool cold) {
    const IrBlocks *blocks = &layout->routine->function->blocks;
    for (uint32_t i = 0; i < blocks->count; i++) {
        const IrBlock *block = blocks->items[i];
        ir_fetch_ahead(block);
        Piece *piece = piece_of(layout, layout->routine->block_of[block->id]);
        if ((block->is_cold && i > 0) != cold || piece->destination != piece || piece->is_latch)
            continue;
        if (piece->latch)
            list_piece(layout, out, piece->latch, piece->latch->block->source->role);
        list_piece(layout, out, piece, block->role);
    }
}

// Whether a copy of `target` should stand in for a jump to it: the test of a loop at its bottom, or a short return.
static bool is_worth_copying(const Layout *layout, const Piece *target, const Piece *next) {
    if (!is_optimized(layout->routine) || target == next || target->end - target->start > LONGEST_COPIED_BLOCK)
        return false;
    int successor_count = count_successors(target);
    if (successor_count != 2)
        return successor_count == 0;
    const Piece *first = target_of(target, 0);
    const Piece *second = target_of(target, 1);
    return first == next || second == next || first->block->loop != second->block->loop ||
           (is_header(target->block) && first->block->is_cold != second->block->is_cold);
}

static void emit_body(const Layout *layout, Emitter *out, const Piece *piece) {
    for (uint32_t i = piece->start; i < piece->end && i < layout->code.count; i++)
        vector_push(out->arena, out->code, layout->code.items[i]);
}

static void emit_ending(Emitter *out, const Piece *piece, const Piece *next) {
    int successor_count = count_successors(piece);
    if (successor_count == 0)
        return;
    out->position = piece->branch.position;
    const Piece *taken = target_of(piece, 0);
    const Piece *otherwise = target_of(piece, successor_count - 1);
    if (taken != otherwise) {
        Instruction branch = piece->branch;
        // When neither is next, the likelier one gets the branch and the other pays for a jump too.
        if (taken == next || (otherwise != next && otherwise->block->frequency > taken->block->frequency)) {
            branch = opposite_branch(branch);
            taken = otherwise;
            otherwise = target_of(piece, 0);
        }
        branch.label = taken->label;
        emit(out, plainest_branch(branch));
    }
    if (otherwise != next)
        emit(out, (Instruction){OP_J, .label = otherwise->label});
}

static void emit_piece(const Layout *layout, Emitter *out, const Piece *piece, const Piece *next) {
    emit_label(out, piece->label);
    emit_body(layout, out, piece);
    if (count_successors(piece) == 1 && is_worth_copying(layout, target_of(piece, 0), next) && !piece->block->is_cold) {
        piece = target_of(piece, 0);
        emit_body(layout, out, piece);
    }
    emit_ending(out, piece, next);
}

void lay_out_routine(Routine *routine) {
    Program *program = routine->program;
    Layout layout = {routine, .pieces = arena_array(routine->scratch, Piece, routine->block_count)};
    Emitter out = {program, program->module->arena, &program->code, function_label(routine->function), IR_NO_POSITION};
    Rewriter rewriter = {
        .routine = routine,
        .out = {program, routine->scratch, &layout.code, out.routine, IR_NO_POSITION},
        .overflow = routine->is_recursive ? new_block_label(&out, "too_deep") : 0,
        .places = arena_array(routine->scratch, MovePlace, ALL_REGISTER_COUNT + routine->frame.slot_count),
    };
    rewrite_blocks(&layout, &rewriter);
    skip_empty_blocks(&layout);
    if (is_optimized(routine))
        find_latches(&layout);
    list_pieces(&layout, &out, false);
    list_pieces(&layout, &out, true);

    for (uint32_t i = 0; i < layout.order.count; i++)
        emit_piece(&layout, &out, layout.order.items[i], i + 1 < layout.order.count ? layout.order.items[i + 1] : NULL);
    if (routine->is_recursive) {
        out.position = routine->function->position;
        emit_overflow_handler(&out, rewriter.overflow);
    }
}
