// Counts by running one straight stretch of a line at a time, so that a plain run pays nothing for it.
#include <stdlib.h>

#include "machine/run.h"

typedef struct {
    uint32_t line;
    uint32_t stretch; // how many words from this one on run in a row, for the same line
} CountedWord;

struct CeibaProfile {
    CountedWord *words; // as many as the machine's code
    uint64_t *counts;
    uint32_t line_count;
};

static bool may_jump(uint32_t word) {
    Fields fields;
    Opcode opcode = decode(word, &fields);
    return opcode >= OP_JAL && opcode <= OP_BGEU;
}

CeibaProfile *ceiba_profile_new(const CeibaRun *run) {
    const Executable *executable = run->executable;
    uint32_t count = executable->image->text.count;
    CeibaProfile *profile = calloc(1, sizeof *profile);
    if (!profile)
        return NULL;
    profile->line_count = source_line(executable->source, executable->source->size) + 1;
    profile->counts = calloc(profile->line_count, sizeof *profile->counts);
    CountedWord *words = profile->words = calloc(count + 2, sizeof *words);
    if (!profile->counts || !words) {
        ceiba_profile_free(profile);
        return NULL;
    }
    words[count].stretch = words[count + 1].stretch = 1;
    for (uint32_t i = count, position; i-- > 0;) {
        words[i].line = executable_position(executable, i, &position) ? source_line(executable->source, position) : 0;
        bool is_last = may_jump(executable->image->text.items[i]) || words[i].line != words[i + 1].line;
        words[i].stretch = is_last ? 1 : 1 + words[i + 1].stretch;
    }
    return profile;
}

void ceiba_profile_free(CeibaProfile *profile) {
    if (!profile)
        return;
    free(profile->words);
    free(profile->counts);
    free(profile);
}

CeibaRunState ceiba_profile_continue(CeibaProfile *profile, CeibaRun *run, uint64_t steps) {
    const Processor *cpu = &run->machine.cpu;
    uint64_t start = run->effort;
    CeibaRunState state;
    do {
        uint64_t before = cpu->retired;
        uint32_t line = profile->words[run_user_index(run)].line;
        state = ceiba_run_continue(run, profile->words[cpu->next].stretch);
        profile->counts[line] += cpu->retired - before;
    } while (state == CEIBA_RUN_READY && run->effort - start < steps);
    return state;
}

uint64_t ceiba_profile_count(const CeibaProfile *profile, size_t line) {
    return line < profile->line_count ? profile->counts[line] : 0;
}
