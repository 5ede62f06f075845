// Earley's parser, with one word of lookahead. It follows a grammar as it is written, left recursion and all, which the
// compiler's own parsers do not. A chart lives in its arena.
#ifndef CEIBA_REPORT_EARLEY_H
#define CEIBA_REPORT_EARLEY_H

#include "report/bnf.h"

// A token as the terminals that it can be: a name may also be a word that is a keyword only in some places.
typedef struct {
    uint32_t terminals[2];
    bool starts_statement; // for the compiler's parser, which settles what the grammar leaves open
} Word;

typedef struct {
    uint32_t production;
    uint32_t first_word; // how many were taken before it
} Use;

typedef VECTOR(Use) Derivation;
typedef struct Chart Chart;

Chart *chart_new(Arena *arena, const Bnf *bnf, uint32_t most_words);

// Returns false, and takes nothing, when no sentence goes on with the word. The last word is BNF_END.
bool chart_take(Chart *chart, Word word);

// Forgets all but the first words that were taken.
void chart_rewind(Chart *chart, uint32_t word_count);

// Whether it has done as much work as it may.
bool chart_is_spent(const Chart *chart);

// The leftmost derivation, once BNF_END has been taken.
Derivation chart_derivation(const Chart *chart);

#endif
