// What the parts of c3d_read share. A function that returns false has reported why.
#ifndef CEIBA_C3D_READER_H
#define CEIBA_C3D_READER_H

#include "base/map.h"
#include "c3d/lexer.h"

typedef struct {
    Arena *arena;
    Names *names;
    Diagnostics *diagnostics;
    C3dProgram *program;
    C3dLexer lexer;
    C3dToken token;
    uint32_t previous_end;    // of the token before
    uint32_t statement_start; // of the statement or declaration being read
    uint32_t open_braces;     // that refused statements have left open
    Map variables;            // by name
    Map prototypes;           // by name: where the first one is in the text
    bool has_stdio, has_math;
    bool returns_int; // the function being read
} C3dReader;

// ---- reader.c

void c3d_advance(C3dReader *r);
C3dToken c3d_peek(const C3dReader *r, int ahead);
Span c3d_here(const C3dReader *r);
bool c3d_accept(C3dReader *r, const char *text);
bool c3d_expect(C3dReader *r, const char *text);
bool c3d_expect_name(C3dReader *r, const Name **name, Span *span);

// Messages are marked with N_(). The first two return false.
bool c3d_refuse(C3dReader *r, CeibaErrorKind kind, Span span, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
bool c3d_refuse_token(C3dReader *r, const char *format); // its one %s is the token
void c3d_warn(C3dReader *r, Span span, const char *format, ...) __attribute__((format(printf, 3, 4)));
const char *c3d_quote(C3dReader *r, Span span);

// Moves to where the next statement should start, after an error.
void c3d_skip_statement(C3dReader *r);

// Whether the name is `letter` and then digits, in either case.
bool c3d_is_numbered(const Name *name, char letter);

// ---- read_operands.c

C3dType c3d_read_cast(C3dReader *r);
bool c3d_read_operand(C3dReader *r, C3dOperand *operand);
const C3dVariable *c3d_read_variable(C3dReader *r, bool is_array);

// ---- read_statements.c

bool c3d_read_statement(C3dReader *r, C3dStatement *statement);

// ---- read_links.c

void c3d_link_jumps(C3dReader *r, C3dFunction *function);
void c3d_link_calls(C3dReader *r);

#endif
