// Looks into a paused run: its calls, their variables, and expressions over them. Include ceiba.h, not this.
// A source has variables only when it was compiled with CEIBA_KEEP_FRAMES. Assembly has its data labels.
#ifndef CEIBA_INSPECT_H
#define CEIBA_INSPECT_H

enum { CEIBA_NAME_BYTES = 64 };

// It follows the run as that moves, and the run outlives it.
typedef struct CeibaInspector CeibaInspector;

// Returns null when memory runs out.
CeibaInspector *ceiba_inspector_new(const CeibaRun *run);
void ceiba_inspector_free(CeibaInspector *inspector);

typedef struct {
    const char *function;
    uint32_t line; // that is running, or that made the call
} CeibaFrame;

// Frame 0 is the user's innermost call. False past the outermost.
bool ceiba_inspect_frame(CeibaInspector *inspector, size_t index, CeibaFrame *frame);

// A variable, an element or a field. It holds until the run moves.
typedef struct {
    char name[CEIBA_NAME_BYTES]; // "total", "[3]"
    const char *type;
    char value[CEIBA_VALUE_BYTES];
    bool is_outer;          // a global, or a variable of an enclosing function
    uint32_t child_count;   // elements, fields or characters
    uint32_t address, size; // for a watch; of a string, an array or a struct, they are those of the reference
    const void *layout;     // the inspector's own
} CeibaVariable;

// The variables in sight in a frame, its own first. False past the last.
bool ceiba_inspect_variable(CeibaInspector *inspector, size_t frame, size_t index, CeibaVariable *variable);
bool ceiba_inspect_child(const CeibaInspector *inspector, const CeibaVariable *parent, size_t index,
                         CeibaVariable *child);

// An expression has literals, variables, `a[i]`, `p.x`, `.length`, and C's arithmetic, comparisons and logic. In
// assembly it has registers and data labels, and `sp[1]` is the word after the one that sp points to.
// Each of these gives null, or a translated message that lasts until the next call.
const char *ceiba_inspect_check(CeibaInspector *inspector, const char *expression);                  // its form alone
const char *ceiba_inspect_condition(CeibaInspector *inspector, const char *expression, bool *holds); // in frame 0
// `size` is 0 when the result is nowhere in memory.
const char *ceiba_inspect_evaluate(CeibaInspector *inspector, size_t frame, const char *expression,
                                   CeibaVariable *result);

#endif
