#include "machine/landmarks.h"

#include <stdlib.h>

static void find_lines(Landmarks *landmarks, const Executable *executable) {
    uint32_t offset = 0, assembly_line = 1;
    for (uint32_t i = 0; i < landmarks->count; i++) {
        Landmark *word = &landmarks->words[i];
        uint32_t position;
        if (executable_position(executable, i, &position))
            word->line = source_line(executable->source, position);
        for (; executable->origins && offset < executable->image->positions.items[i]; offset++)
            assembly_line += executable->assembly[offset] == '\n';
        word->assembly_line = executable->origins ? assembly_line : word->line;
    }
}

static void note_path(Landmarks *landmarks, uint32_t from, int64_t to, bool is_call) {
    if (to < 0 || to >= landmarks->count)
        return;
    Landmark *target = &landmarks->words[to];
    if (target->line && (is_call || target->line != landmarks->words[from].line))
        target->marks |= MARK_LINE;
}

// A compiled program reports a fault with a call that links through t0, which elsewhere may hold any address.
static uint8_t marks_of(const CeibaRun *run, uint32_t index, Opcode opcode, Fields fields) {
    bool is_compiled = run->executable->origins;
    switch (opcode) {
    case OP_JAL:
    case OP_JALR:
        if (fields.rd == RA || (is_compiled && fields.rd != ZERO))
            return MARK_CALL;
        if (opcode == OP_JAL || fields.rd != ZERO)
            return 0;
        return fields.rs1 == RA || (fields.rs1 == T0 && index >= run->machine.runtime_start) ? MARK_RETURN : 0;
    case OP_SB:
    case OP_SH:
    case OP_SW:
    case OP_FSW:
    case OP_FSD: return is_compiled && fields.rs1 == SP ? MARK_FRAME_STORE : MARK_STORE;
    case OP_ECALL: return MARK_STORE;
    default: return 0;
    }
}

static void study_word(Landmarks *landmarks, const CeibaRun *run, uint32_t index) {
    Fields fields = {0};
    Opcode opcode = decode(run->executable->image->text.items[index], &fields);
    uint8_t marks = marks_of(run, index, opcode, fields);
    landmarks->words[index].marks |= marks | (run->traps[index] & TRAP_FAULT ? MARK_FAULT : 0);
    if (opcode == OP_JAL || is_conditional_branch(opcode))
        note_path(landmarks, index, (int64_t)index + fields.immediate / WORD_BYTES, marks == MARK_CALL);
    // After a jalr may come a routine that only another jalr reaches.
    bool goes_on = opcode != OP_JAL || fields.rd != ZERO || !run->executable->origins;
    if (goes_on && !(run->traps[index + 1] & TRAP_FAULT))
        note_path(landmarks, index, index + 1, false);
}

bool landmarks_open(Landmarks *landmarks, const CeibaRun *run) {
    uint32_t count = run->machine.word_count;
    *landmarks = (Landmarks){calloc(count + 2, sizeof(Landmark)), count};
    if (!landmarks->words)
        return false;
    find_lines(landmarks, run->executable);
    for (uint32_t i = 0; i < count; i++)
        study_word(landmarks, run, i);
    note_path(landmarks, 0, 0, true);
    return true;
}

void landmarks_close(Landmarks *landmarks) {
    free(landmarks->words);
}

// 0 unless a line starts at the word.
static uint32_t entered_line(const Landmarks *landmarks, uint32_t index, bool in_assembly) {
    const Landmark *word = &landmarks->words[index];
    if (!in_assembly)
        return word->marks & MARK_LINE ? word->line : 0;
    return index == 0 || word[-1].assembly_line != word->assembly_line ? word->assembly_line : 0;
}

CeibaDebugPlace landmarks_settle(const Landmarks *landmarks, CeibaDebugPlace place) {
    uint32_t nearest = 0;
    for (uint32_t i = 0; i < landmarks->count; i++) {
        uint32_t line = entered_line(landmarks, i, place.in_assembly);
        if (line && line >= place.line && (!nearest || line < nearest))
            nearest = line;
    }
    return (CeibaDebugPlace){nearest, place.in_assembly};
}

bool landmarks_enter(const Landmarks *landmarks, uint32_t index, CeibaDebugPlace place) {
    return place.line && entered_line(landmarks, index, place.in_assembly) == place.line;
}

void landmarks_mark(Landmarks *landmarks, CeibaDebugPlace place, uint8_t mark) {
    for (uint32_t i = 0; i < landmarks->count; i++)
        if (landmarks_enter(landmarks, i, place))
            landmarks->words[i].marks |= mark;
}

void landmarks_unmark(Landmarks *landmarks, uint8_t mark) {
    for (uint32_t i = 0; i < landmarks->count; i++)
        landmarks->words[i].marks &= (uint8_t)~mark;
}
