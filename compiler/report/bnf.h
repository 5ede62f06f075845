// A language's grammar.bnf, read into an arena, with the FIRST and FOLLOW sets of its symbols.
#ifndef CEIBA_REPORT_BNF_H
#define CEIBA_REPORT_BNF_H

#include <stdbool.h>

#include "base/vector.h"

// The symbols that every grammar has: the end of the text, and the rule that it starts with.
enum { BNF_END, BNF_START };

typedef struct {
    const char *text; // as written: <rule>, "keyword" or TOKEN
    bool is_nullable;
    bool *first, *follow;          // by symbol
    VECTOR(uint32_t) alternatives; // indexes of productions; none for a terminal
} BnfSymbol;

typedef struct {
    uint32_t rule;
    VECTOR(uint32_t) symbols;
    const char *action; // the semantic rule between its braces, or null
} Production;

typedef struct {
    VECTOR(BnfSymbol) symbols;
    VECTOR(Production) productions;
} Bnf;

// The grammar of the language with this name, or null.
Bnf *bnf_of_language(Arena *arena, const char *name);

// Such as `<sum> ::= <sum> "+" <product>`.
const char *bnf_production_text(Arena *arena, const Bnf *bnf, const Production *production);

// The rule that is written beside it. With none, a lone symbol passes its value up, and several make a node.
const char *bnf_semantic_rule(Arena *arena, const Bnf *bnf, const Production *production);

#endif
