// From the IR to three-address C: temporaries, labels, one operation a line, `stack`, `heap`, `P` and `H`. An address
// is an index into `heap`. The text, and all that it takes to make it, lives in the module's arena.
#ifndef CEIBA_C3D_WRITER_H
#define CEIBA_C3D_WRITER_H

#include "base/builder.h"
#include "ceiba.h"
#include "ir/ir.h"

// Any value takes one cell.
#define C3D_LAYOUT ((IrLayout){.word_size = 1, .double_size = 1})

// What replaces the runtime's memory and output, and stands in for the operators that the format lacks.
extern const CeibaEmbeddedFile c3d_runtime_files[];

typedef struct {
    bool has_float_cells; // the statement's own, which hold integers exactly only up to 2^24
    const char *heading;
} C3dTarget;

// For Pipeline.legalize, with a C3dTarget.
void c3d_legalize(IrFunction *function, const void *target);

void c3d_emit(IrModule *module, const C3dTarget *target, Builder *text);

#endif
