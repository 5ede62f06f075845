#include "ide/debugging/tape.h"

#include "common/array.h"

void tape_clear(Tape *tape) {
    free(tape->echoes);
    *tape = (Tape){0};
}

bool tape_add_echo(Tape *tape, size_t size) {
    Echo *echoes = grow_array(tape->echoes, &tape->capacity, tape->count + 1, sizeof *echoes);
    if (!echoes)
        return false;
    tape->echoes = echoes;
    echoes[tape->count++] = (Echo){tape->printed, tape->typed};
    tape->typed += size;
    return true;
}

uint64_t tape_bytes_ahead(const Tape *tape, uint64_t printed, uint64_t read) {
    uint64_t echoed = tape->typed;
    for (size_t i = tape->count; i > 0 && tape->echoes[i - 1].printed >= printed && tape->echoes[i - 1].typed >= read;)
        echoed = tape->echoes[--i].typed;
    return (tape->printed > printed ? tape->printed - printed : 0) + tape->typed - echoed;
}
