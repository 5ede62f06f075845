// The grammar report: the productions of grammar.bnf that derive a file, less its statements with syntax errors.
#ifndef CEIBA_REPORT_GRAMMAR_H
#define CEIBA_REPORT_GRAMMAR_H

#include "report/table.h"

// Its cells are the number, the production, the semantic rule and the line.
void fill_grammar_table(CeibaTable *table, const CeibaCompilation *compilation);

#endif
