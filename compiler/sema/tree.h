// The typed tree: a checked program, with names resolved, conversions explicit and faulty statements gone. It is the
// same for every language, and lives in the compilation's arena. Its depth is bounded, so it may be walked by
// recursion.
//
// An *operand* must be present: null there is a fault. A *guarded* child is where a fault stops spreading: it becomes
// null, and its parent goes on. A fault that meets no guard abandons its statement. Where `faults_abandon_statement`,
// only the value of a declaration or a return is guarded. A *place* is a variable, an element or a field.
//
// Arrays and structs are always handled by address. Those whose type `is_value` behave as copies with no TREE_COPY:
// the lowering copies them on write.
#ifndef CEIBA_SEMA_TREE_H
#define CEIBA_SEMA_TREE_H

#include "base/fault.h"
#include "ceiba.h"
#include "sema/type.h"
#include "syntax/node.h"

typedef enum {
    // Expressions
    TREE_INVALID,     // has TYPE_ERROR, and is never part of a finished tree
    TREE_CONSTANT,    // integer, real or text, by type
    TREE_NULL,        //
    TREE_VARIABLE,    // variable
    TREE_ELEMENT,     // array operand, index operand
    TREE_FIELD,       // variable; struct operand
    TREE_LENGTH,      // array or string operand
    TREE_UNARY,       // operation; operand
    TREE_BINARY,      // operation, takes_null; two operands of one type
    TREE_IS_NULL,     // guarded value
    TREE_CONVERT,     // value; null stays null
    TREE_PRESENT,     // operand
    TREE_CONDITIONAL, // condition operand, then, else
    TREE_CHAIN,       // values..., each the subject of the next; it gives the last
    TREE_SEQUENCE,    // TREE_DECLARE of a temporary, whose value is not guarded..., and then the value that it gives
    TREE_UPDATE,      // gives_old_value; place, its new value from it as subject
    TREE_SUBJECT,     // what the enclosing chain, compound assignment or switch has just evaluated
    TREE_CALL,        // function; arguments..., guarded for a user's function and operands for the runtime's
    TREE_OR_FAULT,    // fault; a call to the runtime, whose null result means that fault
    TREE_INTRINSIC,   // intrinsic; arguments...
    TREE_TEXT,        // is_quoted; value, whose printed form it gives
    TREE_COPY,        // array, copied with its rows; null stays null
    TREE_INOUT,       // place; the argument for an `is_inout` parameter
    TREE_REPEAT,      // guarded element, count operand of at least 1; an array of that many copies
    TREE_APPEND,      // array place operand, element; gives nothing
    TREE_REMOVE,      // array place operand, index operand unless it is the last; gives nothing
    TREE_SNAPSHOT,    // scope, an empty one that stands where it does; gives nothing
    TREE_ARRAY,       // guarded elements...
    TREE_NEW_ARRAY,   // size operands...
    TREE_STRUCT,      // TREE_DECLARE..., one for each field that has a type, in the order of evaluation

    // Expressions on lists; see list.h. An *entry* is a value, a list operand, or an item that may be either.
    TREE_LIST,      // entries...
    TREE_ROW,       // item
    TREE_EITHER,    // item, an expression with its value as subject, one with its row
    TREE_PUT,       // TREE_ELEMENT, entry; gives nothing
    TREE_PUSH,      // list operand, entry; gives nothing
    TREE_POP,       // list operand
    TREE_SLICE,     // variable, given the length; list operand, then the first and last operands unless it is whole
    TREE_DEEP_COPY, // list operand
    TREE_MAP,       // variable, given each value; list operand, the new value, TREE_DECLARE... that run before it

    // Statements
    TREE_BLOCK,     // scope, if it has one; statements...
    TREE_DECLARE,   // variable; guarded value
    TREE_ASSIGN,    // is_compound; target, guarded value. When compound, the target is the value's subject
    TREE_EVALUATE,  // value
    TREE_PRINT,     // is_spaced, stays_on_line; guarded values...
    TREE_IF,        // pairs of a condition operand and a statement, then the `else` statement, if any
    TREE_SWITCH,    // scope; operand, TREE_CASE...
    TREE_CASE,      // block, then a test operand on the subject unless it is the default. It falls through
    TREE_LOOP,      // has_break, tests_after; condition operand, body, update statement
    TREE_FOR_EACH,  // variable; array or string operand, the variable's value from the element as subject, body
    TREE_FOR_RANGE, // variable; first operand, last operand, body. A last below the first is a fault
    TREE_BREAK,     //
    TREE_CONTINUE,  //
    TREE_RETURN,    // guarded value, if any
} TreeKind;

// What only the runtime may call. See runtime/README.md.
typedef enum {
    INTRINSIC_LOAD,
    INTRINSIC_STORE,
    INTRINSIC_LOAD_BYTE,
    INTRINSIC_STORE_BYTE,
    INTRINSIC_CAST,
    INTRINSIC_BELOW,
    INTRINSIC_DIVIDE_UNSIGNED,
    INTRINSIC_REMAINDER_UNSIGNED,
    INTRINSIC_MULTIPLY_HIGH,
    INTRINSIC_HIGH_WORD,
    INTRINSIC_LOW_WORD,
    INTRINSIC_JOIN_WORDS,
    INTRINSIC_SYSTEM_CALL,
    INTRINSIC_STACK_TOP,
    INTRINSIC_STACK_BASE,
    INTRINSIC_ROOTS_START,
    INTRINSIC_ROOTS_END,
    INTRINSIC_DATA_END,
    INTRINSIC_SAVE_REGISTERS,
    INTRINSIC_SELDOM,
    INTRINSIC_INLINE,
    INTRINSIC_COUNT,
} Intrinsic;

typedef struct NameLog NameLog;
typedef struct Scope Scope;
typedef struct Tree Tree;
typedef VECTOR(Tree *) Trees;

struct Tree {
    TreeKind kind : 8;
    Operator operation : 8;
    bool is_quoted : 1;
    bool is_compound : 1;
    bool has_break : 1;
    bool tests_after : 1;     // a loop whose body runs once before its first test
    bool gives_old_value : 1; // as `x++` does
    bool may_be_empty : 1;    // a new array, each of whose sizes may be 0
    bool takes_null : 1;      // an equality whose sides may be null
    bool stays_on_line : 1;   // a print that ends in no new line
    bool is_spaced : 1;       // one space between values, whatever white space they bring
    uint32_t position;        // a byte offset in its source
    uint32_t child_count;
    Type *type;
    union {
        int32_t integer;
        double real;
        const Name *text;
        Variable *variable;
        Function *function;
        Scope *scope;
        Fault fault;
        Intrinsic intrinsic;
    };
    Tree *children[];
};

// Anything that holds a value: a variable, a parameter, a field, or the result of a function.
struct Variable {
    const Name *name;
    Type *type;
    Function *owner; // null for a field, and for a global of the runtime
    Scope *scope;
    const Tree *initial; // the constant value of a global of the runtime
    const Name *label;   // what a call writes before this parameter's argument, if anything
    Tree *default_value; // of a field or parameter that a call may leave out: a constant, null or a call
    Variable *row;       // of a loop over a list: the element when that is a row, and otherwise null
    uint32_t id;         // below the program's variable_count
    uint32_t index;      // in its scope or struct
    bool is_constant : 1;
    bool is_bound : 1; // `begin` or `end`, in a slice
    bool is_parameter : 1;
    bool has_initialiser : 1; // of a field
    bool is_inout : 1;        // a parameter whose changes reach the caller's place
    bool is_shared : 1;       // a function other than its owner uses it
    bool may_be_unset : 1;    // can be read before its declaration runs, so it is null from the start of its scope
    bool may_be_null : 1;     // see nullness.h
};

enum { TYPE_PARAMETER_COUNT = 2 };

struct Function {
    const Name *name;
    const Node *declaration; // a field's or parameter's if it computes its default; null when the compiler made it up
    Variables parameters;
    Variable *result;
    Scope *scope;     // of its parameters and body
    Tree *body;       // the runtime's is null until library_complete
    Variables shared; // those of its variables that its inner functions use
    uint32_t id;      // below the program's function_count
    bool is_runtime;
    bool is_method; // its first parameter is `self`, whose argument is an operand; `is_inout` if it may change it
    bool is_broken; // its heading has a mistake, so calls to it are dropped without a message

    // Of an instance of a generic function.
    Type *type_arguments[TYPE_PARAMETER_COUNT];
    Function *next_instance;
};

// Variables and functions have separate names.
struct Scope {
    Scope *parent;
    uint32_t visible_in_parent; // how many of the parent's variables had been declared when this scope opened
    bool has_cases;
    Variables variables;
    VECTOR(Function *) functions;
    Map variables_by_name, functions_by_name;
};

typedef struct {
    const Name *name;
    CeibaSymbolKind kind;
    const Type *type;
    const char *scope;
    uint32_t position;
    const Variable *variable; // null unless it is a variable, a constant or a parameter
} Symbol;

typedef struct {
    Arena *arena;
    Names *names;
    Type basic_types[BASIC_TYPE_COUNT];
    VECTOR(Function *) functions; // the user's; the first is the top level
    VECTOR(Type *) structs;
    Map structs_by_name, structs_by_fields;
    bool has_value_semantics, has_default_values, has_nullable_elements, faults_abandon_statement; // see Rules
    const char *array_open, *array_close; // around its element's name, they spell an array type
    VECTOR(Symbol) symbols;
    NameLog *log; // null unless an editor asks; see mentions.h
    uint32_t variable_count, function_count;
} Program;

// Its children are null.
Tree *tree_new(Program *program, TreeKind kind, Type *type, uint32_t position, uint32_t child_count);

// A tree at the position of its one child.
Tree *tree_wrap(Program *program, TreeKind kind, Type *type, Tree *child);
Tree *tree_of_list(Program *program, TreeKind kind, Type *type, uint32_t position, const Trees *children);
Tree *tree_integer(Program *program, TypeKind type, uint32_t position, int32_t integer);
Tree *tree_string(Program *program, uint32_t position, const Name *text);
Tree *tree_variable(Program *program, uint32_t position, Variable *variable);

Variable *variable_new(Program *program, const Name *name, Type *type);
Function *function_new(Program *program, const Name *name, Type *result);
Type *type_array_of(Program *program, Type *element);

// A list of lists is the same type as its rows.
Type *type_list_of(Program *program, Type *element);

static inline Type *basic_type(Program *program, TypeKind kind) {
    return &program->basic_types[kind];
}

static inline bool tree_is_invalid(const Tree *tree) {
    return type_is_error(tree->type);
}

static inline bool tree_is_place(const Tree *tree) {
    return tree->kind == TREE_VARIABLE || tree->kind == TREE_ELEMENT || tree->kind == TREE_FIELD;
}

static inline bool tree_is_loop(const Tree *tree) {
    return tree->kind == TREE_LOOP || tree->kind == TREE_FOR_EACH || tree->kind == TREE_FOR_RANGE;
}

// An element of a list, read as a value unless its parent says otherwise.
static inline bool tree_is_item(const Tree *tree) {
    if (tree->kind == TREE_CONDITIONAL)
        return tree_is_item(tree->children[1]) && tree_is_item(tree->children[2]);
    return tree->kind == TREE_POP || (tree->kind == TREE_ELEMENT && tree->children[0]->type->is_list) ||
           (tree->kind == TREE_VARIABLE && tree->variable->row);
}

// For a number or a boolean.
static inline bool tree_is_zero(const Tree *tree) {
    return tree->kind == TREE_CONSTANT && (type_is_real(tree->type) ? tree->real == 0 : tree->integer == 0);
}

static inline bool tree_is_nonzero(const Tree *tree) {
    return tree->kind == TREE_CONSTANT && !tree_is_zero(tree);
}

static inline int32_t new_array_least_size(const Tree *tree) {
    return tree->may_be_empty ? 0 : 1;
}

#endif
