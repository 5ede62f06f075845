// The inside of a CeibaInspector. What it finds lives in its arenas, until the run moves.
#ifndef CEIBA_INSPECT_INSPECTOR_H
#define CEIBA_INSPECT_INSPECTOR_H

#include "inspect/unwinding.h"
#include "machine/reading.h"
#include "machine/run.h"

typedef struct {
    const Name *name;
    Located place;
    bool is_outer;
} Binding;

struct CeibaInspector {
    const CeibaRun *run;
    const Memory *memory;
    const DebugInfo *debug;
    jmp_buf escape; // for when memory runs out, and for a faulty expression
    Arena lasting, of_moment, of_frame;
    const Unwinding *code;

    // The calls are found as they are asked for, so a condition on locals costs the same at any depth.
    uint64_t moment;
    bool has_moment, has_more_calls;
    Activation next_call;
    VECTOR(Activation) calls; // the user's, the innermost first

    size_t listed_frame;
    enum { LISTED_NONE, LISTED_OWN, LISTED_ALL } listed;
    VECTOR(Binding) bindings;
    Map bound_names;

    char message[CEIBA_VALUE_BYTES];
};

// That of a register, or of a label's data.
extern const Type word_type;

// ---- inspector.c

// Forgets what it found, if the run has moved since.
void catch_up_with_run(CeibaInspector *inspector);

// Null past the outermost. It holds until a further one is asked for.
const Activation *call_at(CeibaInspector *inspector, size_t frame);

// ---- variables.c

// Null past the last.
const Binding *binding_at(CeibaInspector *inspector, size_t frame, size_t index);

// Fills all but the name.
void describe_place(const CeibaInspector *inspector, Located place, CeibaVariable *variable);

// A long name is cut between characters.
void set_name(CeibaVariable *variable, const char *name);

// The bytes of a string's character; null past its last.
const char *character_at(const char *text, uint32_t *size, size_t index);

#endif
