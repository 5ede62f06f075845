// The intermediate representation: functions of basic blocks in SSA form, and static data. It knows no source
// language and no machine. Everything lives in the module's arena.
#ifndef CEIBA_IR_IR_H
#define CEIBA_IR_IR_H

#include <stdbool.h>

#include "base/fault.h"
#include "base/source.h"

// Integers, booleans (0 or 1), characters and addresses are all IR_I32.
typedef enum { IR_VOID, IR_I32, IR_F32, IR_F64 } IrType;

typedef enum {
    // These belong to no block, and may be used anywhere in their function.
    IR_CONSTANT,       // integer or real, by type
    IR_GLOBAL_ADDRESS, // global

    IR_PARAMETER, // index; all are at the start of the entry block, in order; an unused one may be missing
    IR_PHI,       // one argument for each predecessor, in their order; all are at the start of their block

    // On integers, which wrap, or on reals. An integer divisor is never zero; INT_MIN / -1 is INT_MIN, remainder 0.
    IR_ADD,
    IR_SUBTRACT,
    IR_MULTIPLY,
    IR_DIVIDE,
    IR_NEGATE,
    // On integers only. A shift amount is between 0 and 31.
    IR_REMAINDER,
    IR_DIVIDE_UNSIGNED,
    IR_REMAINDER_UNSIGNED,
    IR_MULTIPLY_HIGH_UNSIGNED,
    IR_AND,
    IR_OR,
    IR_XOR,
    IR_SHIFT_LEFT,
    IR_SHIFT_RIGHT,
    IR_SHIFT_RIGHT_UNSIGNED,
    // On two integers or two reals, giving 0 or 1. With a NaN only IR_NOT_EQUAL holds.
    IR_EQUAL,
    IR_NOT_EQUAL,
    IR_LESS,
    IR_LESS_EQUAL,
    IR_BELOW, // unsigned, so on integers only
    IR_BELOW_EQUAL,

    IR_CONVERT,     // to the value's type; a real goes only to an integer: it truncates and saturates, and NaN gives 0
    IR_REINTERPRET, // the same bits, between IR_I32 and IR_F32
    IR_HIGH_WORD,   // of the bits of an IR_F64
    IR_LOW_WORD,
    IR_JOIN_WORDS, // high, low; the IR_F64 with those bits

    IR_LOAD,   // address; access
    IR_STORE,  // address, value; access
    IR_CALL,   // arguments...; callee. The value is its first result, if it has one
    IR_RESULT, // call; index, from 1. Results follow their call directly
    IR_FAULT,  // up to two integers for the message; fault. Prints the fault's line and goes on; changes no memory

    // For the runtime.
    IR_SYSTEM_CALL,    // number, then up to three arguments; gives one integer
    IR_PLACE,          // place; gives its address
    IR_SAVE_REGISTERS, // makes this function put its callers' registers on the stack, for the collector to see

    IR_EXPORT, // value; index. Only in a slice, as in opt/slices.h: later slices use the value

    // Every block ends with one of these.
    IR_JUMP,   // to successors[0]
    IR_BRANCH, // condition; to successors[0] when it is not zero, else to successors[1]; the two differ
    IR_RETURN, // results...
    IR_LEAVE,  // arguments...; index. Only in a slice: to that one, with the arguments of its phis
    IR_OP_COUNT,
} IrOp;

typedef enum {
    IR_PLACE_STACK_TOP,   // the stack pointer now
    IR_PLACE_STACK_BASE,  // the stack pointer when the program started
    IR_PLACE_ROOTS_START, // the globals with `is_root` lie from here...
    IR_PLACE_ROOTS_END,   // ...up to here
    IR_PLACE_DATA_END,    // past all static data, aligned to a word
    IR_PLACE_RECORD,      // `record_size` bytes of this function's frame; it is only ever the address of a store
} IrPlace;

// What a load or store touches. Two accesses to different regions never overlap, unless one is IR_REGION_ANY.
typedef enum {
    IR_REGION_ANY,
    IR_REGION_GLOBAL, // its address is always an IR_GLOBAL_ADDRESS itself
    IR_REGION_ELEMENT,
    IR_REGION_FIELD,
    IR_REGION_HANDLE,    // where a list keeps its elements: unlike a field, the runtime changes it
    IR_REGION_HEADER,    // the length or the room of a value: it can change, but is never negative
    IR_REGION_IMMUTABLE, // a length: never changes while its object can be reached
} IrRegion;

typedef struct {
    int32_t offset; // added to the address
    IrRegion region : 8;
    bool is_byte;       // an unsigned byte, and not a whole value of the type
    bool holds_array;   // an element or field of such a type, which no access without this mark overlaps
    bool is_never_null; // its address, wherever that is known: the optimiser sets this
} IrAccess;

// The source position of something that no line asked for.
#define IR_NO_POSITION UINT32_MAX

typedef struct IrValue IrValue;
typedef struct IrBlock IrBlock;
typedef struct IrFunction IrFunction;
typedef struct IrGlobal IrGlobal;
typedef struct IrModule IrModule;

// An instruction, and the value that it gives.
struct IrValue {
    IrOp op : 8;
    IrType type : 8;
    uint32_t id;       // below its function's value_count, for side tables
    uint32_t position; // a byte offset in the user's source, or IR_NO_POSITION
    uint32_t argument_count;
    IrValue **arguments;
    IrBlock *block;
    IrValue *previous, *next;
    IrValue *replacement; // see ir_replace
    union {
        int32_t integer;
        double real; // an IR_F32 is exact in it
        uint32_t index;
        IrGlobal *global;
        IrFunction *callee;
        IrAccess access;
        Fault fault;
        IrPlace place;
        bool is_never_greater; // of an IR_LESS: its first argument is known to be at most its second
    };
};

typedef VECTOR(IrBlock *) IrBlocks;

struct IrBlock {
    uint32_t id;      // below its function's block_count, for side tables
    bool is_cold;     // runs seldom, as after a fault
    const char *role; // such as "while" or "else", for a readable label; may be null
    IrValue *first, *last;
    IrBlocks predecessors;
    IrBlock *successors[2];
    IrFunction *function;
};

typedef VECTOR(IrType) IrTypes;
typedef VECTOR(IrFunction *) IrFunctions;

// See storage.h.
typedef struct IrPage IrPage;
typedef struct {
    IrPage *first, *last;
    IrPage *large; // those of a huge function, the latest first
    char *next;
    size_t room; // at `next`
} IrPages;

struct IrFunction {
    IrModule *module;
    uint32_t id;      // its index in the module
    const char *name; // as its author wrote it: any UTF-8, and not unique
    uint32_t position;
    uint32_t start, end; // of its text in the user's source, if it has any
    bool is_runtime;
    bool never_gives_null; // its first result is the address of an object
    bool makes_array;      // of a fixed length, which is its first argument
    bool is_optimized;
    bool is_sliced;         // the passes take it in slices, and have not finished: its blocks are not all there
    bool asks_inlining;     // a function of the runtime, whatever its size
    bool has_replacements;  // that are not applied yet
    bool runs_often;        // a loop or a recursion leads to it
    bool is_recursive;      // true of at least one function in each cycle of calls
    uint32_t spared_memory; // the classes, as in opt/memory.h, that a call is known to leave as they are
    bool has_split_doubles; // legalizing has made two IR_I32 of each IR_F64, in its parameters and results too
    IrTypes parameters;
    VECTOR(bool) is_flag; // by parameter: whether it is a "present" flag. Empty when none is
    IrTypes results;      // a result that can be null is its value and then its "present" flag
    IrBlocks blocks;      // in the order of the source; the first is the entry, and has no predecessors
    uint32_t value_count, block_count;
    IrPages pages;         // of its values
    IrPages block_pages;   // only of a huge one
    int32_t record_size;   // see IR_PLACE_RECORD
    int32_t record_offset; // from the stack pointer at its entry; the back end sets it
};

typedef struct {
    enum { IR_DATUM_CONSTANT, IR_DATUM_ADDRESS, IR_DATUM_BYTES } kind;
    IrType type; // of a constant
    union {
        int32_t integer;
        double real;
        IrGlobal *global; // an earlier one
        struct {
            const char *bytes; // a zero byte is stored after them
            uint32_t size;
        };
    };
} IrDatum;

// Static data, aligned to a word.
struct IrGlobal {
    uint32_t id;      // its index in the module
    const char *name; // as for a function
    bool is_runtime;  // also for what the compiler makes up, such as a string literal
    bool is_root;     // may hold an address in the heap
    bool is_constant;
    VECTOR(IrDatum) data;
};

// The sizes, in units of address, that the back end gives to things. A byte is always 1.
typedef struct {
    int32_t word_size; // an IR_I32 or IR_F32
    int32_t double_size;
} IrLayout;

struct IrModule {
    Arena *arena;
    const Source *source;
    IrLayout layout;
    IrFunctions functions; // the first is the program's top level; when it returns, the program exits with 0
    VECTOR(IrGlobal *) globals;
    IrPage *spare_pages;
    IrPages block_batch; // for the functions that are not huge
    uint32_t growth;     // the instructions that passes have copied for the sake of speed

    // Gives a function of the runtime by name. The first time, it is lowered and added to `functions`, together with
    // what it calls; they are not optimised yet.
    IrFunction *(*link)(void *context, const char *name);
    void *link_context;
};

// ---- What an operation is

typedef enum {
    IR_IS_PURE = 1,        // depends on its arguments alone
    IR_IS_COMMUTATIVE = 2, //
    IR_HAS_EFFECT = 4,     // stays even when its value is unused
    IR_IS_TERMINATOR = 8,  //
    IR_IS_COMPARISON = 16, //
} IrTrait;

typedef struct {
    const char *name;
    unsigned traits;
} IrOpFacts;

extern const IrOpFacts ir_operations[IR_OP_COUNT];

const char *ir_op_name(IrOp op);

static inline bool ir_op_has(IrOp op, IrTrait trait) {
    return (ir_operations[op].traits & trait) != 0;
}

// ---- Making things

IrFunction *ir_function_new(IrModule *module, const char *name);
IrGlobal *ir_global_new(IrModule *module, const char *name);

// The block is not in `function->blocks` until the caller puts it there.
IrBlock *ir_block_new(IrFunction *function, const char *role);

// The value is in no block yet, its arguments are null, and it has no position.
IrValue *ir_value_new(IrFunction *function, IrOp op, IrType type, uint32_t argument_count);
// The same, with its one or two arguments; `second` may be null.
IrValue *ir_operation(IrFunction *function, IrOp op, IrType type, IrValue *first, IrValue *second);
// Another value just like it, for `function`, with the same arguments and position, in no block yet.
IrValue *ir_value_copy(IrFunction *function, const IrValue *value);
IrValue *ir_integer(IrFunction *function, int32_t integer);
IrValue *ir_real(IrFunction *function, IrType type, double real);
IrValue *ir_zero(IrFunction *function, IrType type);
IrValue *ir_global_address(IrFunction *function, IrGlobal *global);

// ---- Changing things

void ir_append(IrBlock *block, IrValue *value);
void ir_prepend(IrBlock *block, IrValue *value);
void ir_insert_before(IrValue *anchor, IrValue *value);
void ir_remove(IrValue *value);

// Sets a successor and adds `from` to the predecessors of `to`. The phis of `to` are the caller's to extend.
void ir_connect(IrFunction *function, IrBlock *from, int successor, IrBlock *to);

// Removes `value` from its block, and notes that its users should use `replacement`. There are no lists of users:
// a pass reads arguments through ir_resolve, and calls ir_apply_replacements once before it ends.
void ir_replace(IrValue *value, IrValue *replacement);
IrValue *ir_last_replacement(IrValue *value);
void ir_apply_replacements(IrFunction *function);

static inline IrValue *ir_resolve(IrValue *value) {
    return value->replacement ? ir_last_replacement(value) : value;
}

// ---- Looking at things

static inline bool ir_is_integer(const IrValue *value, int32_t integer) {
    return value->op == IR_CONSTANT && value->type == IR_I32 && value->integer == integer;
}

static inline bool ir_compares_integers(const IrValue *value) {
    return ir_op_has(value->op, IR_IS_COMPARISON) && value->arguments[0]->type == IR_I32;
}

static inline bool ir_is_fixed_length(const IrValue *value) {
    return value->op == IR_LOAD && value->access.region == IR_REGION_IMMUTABLE && value->access.offset == 0;
}

static inline bool ir_makes_array(const IrValue *value) {
    return value->op == IR_CALL && value->callee->makes_array;
}

static inline bool ir_is_range_test(const IrValue *value) {
    return value->op == IR_LESS && value->is_never_greater;
}

static inline int ir_successor_count(const IrBlock *block) {
    return (block->successors[0] != NULL) + (block->successors[1] != NULL);
}

static inline bool ir_branches_to_cold(const IrBlock *block) {
    return block->last->op == IR_BRANCH && (block->successors[0]->is_cold || block->successors[1]->is_cold);
}

static inline int ir_successor_index(const IrBlock *block, const IrBlock *successor) {
    return block->successors[0] == successor ? 0 : 1;
}

// Values and blocks lie in memory much in the order of a walk, so in a large function it pays to ask for them early.
static inline void ir_fetch_ahead(const void *item) {
    enum { DISTANCE = 4096, CACHE_LINE = 64 };
    // NOLINTBEGIN(performance-no-int-to-ptr): the address may be outside every object
    __builtin_prefetch((const void *)((uintptr_t)item + DISTANCE));
    __builtin_prefetch((const void *)((uintptr_t)item + DISTANCE + CACHE_LINE));
    // NOLINTEND(performance-no-int-to-ptr)
}

static inline IrValue *ir_first_value(const IrBlock *block) {
    ir_fetch_ahead(block);
    return block->first;
}

static inline IrValue *ir_next_value(const IrValue *value) {
    ir_fetch_ahead(value);
    return value->next;
}

// The body may remove the value that it is given.
// NOLINTBEGIN(bugprone-macro-parentheses): `value` is a name being declared
#define FOR_EACH_VALUE(value, block)                                                                               \
    for (IrValue *value = ir_first_value(block), *value##_next; value && (value##_next = ir_next_value(value), 1); \
         value = value##_next)
// NOLINTEND(bugprone-macro-parentheses)

#endif
