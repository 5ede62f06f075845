// The inside of the checker, shared by its files and by each language's built-ins. Trees live in the program's arena.
// A check that fails reports its mistake once and gives an invalid tree; whatever is given one stays silent.
#ifndef CEIBA_SEMA_CHECKER_H
#define CEIBA_SEMA_CHECKER_H

#include "sema/library.h"
#include "sema/mentions.h"

// The loop or switch that `break` would leave.
typedef struct Exit {
    struct Exit *outer;
    bool is_loop;
    bool has_break;
    bool is_reached;   // by a `break` that can run
    bool is_continued; // by a `continue` that can run
} Exit;

// The state while one function's body is checked.
struct Checker {
    Program *program;
    Library *library;
    const Rules *rules;
    Diagnostics *diagnostics;
    Function *function;
    Scope *scope;
    Exit *exit;
    const Node *last_written_type; // of a variable
    Type *last_declared_type;      // what it stands for
    uint32_t inference_depth;      // how many fields are waiting for this one's type
    bool is_reachable;
    bool has_return;
    bool has_dropped_statement;
};

// ---- checker.c

Checker checker_for(Library *library, Function *function, Diagnostics *diagnostics);
Tree *invalid(Checker *c);

// `format` is marked with N_(). Gives an invalid tree.
Tree *report(Checker *c, Span span, const char *format, ...) __attribute__((format(printf, 3, 4)));

// `format` takes the node's name, after the type's if there is one. `near` may hold what the user meant.
Tree *report_unknown(Checker *c, const Node *node, const char *format, const NearName *near);
Tree *report_unknown_member(Checker *c, const Node *node, const char *format, const Type *type, const NearName *near);

// Whether looking for a near name is worth its time.
bool wants_suggestion(const Checker *c, const Node *node);
const char *shown(Checker *c, const Name *name);

// "an array", or what the language says instead, translated.
const char *array_word(const Checker *c);
void add_symbol(Checker *c, const Node *declaration, CeibaSymbolKind kind, const Type *type);

// A name's key in a map, and whether it is `word`; both ignore case if the language does.
uint64_t key_of_name(const Checker *c, const Name *name);
bool name_is(const Checker *c, const Name *name, const char *word);

// Invalid when any child is.
Tree *valid_if_children_are(Checker *c, Tree *tree);

static inline Type *type_of(Checker *c, TypeKind kind) {
    return basic_type(c->program, kind);
}

static inline bool is_top_level(const Checker *c) {
    return !c->function->is_runtime && c->function == c->program->functions.items[0];
}

// Null outside a method.
static inline Variable *self_of(const Function *function) {
    return function->is_method ? function->parameters.items[0] : NULL;
}

// ---- scope.c

Scope *scope_open(Checker *c);
void scope_close(Checker *c);

// For a variable that is declared nowhere in the text.
void enter_variable(Checker *c, Variable *variable);

// Each reports a name that its scope already has, and then gives null or false.
Variable *declare_variable(Checker *c, const Node *declaration, Type *type);
bool add_variable(Checker *c, const Node *declaration, Variable *variable);
bool add_function(Checker *c, Function *function);

Variable *find_variable(const Checker *c, const Name *name);

// Reports an unknown name, and then gives null.
Variable *use_variable(Checker *c, const Node *name);
bool is_local(const Checker *c, const Name *name);
Function *find_function(Checker *c, const Name *name);
void suggest_functions(const Checker *c, NearName *near);

// ---- declaration.c

// In the runtime, T and U stand for the types that a generic function is called with. Gives -1 for another name.
static inline int type_parameter_index(const Node *name) {
    char letter = name->name->text[0];
    return name->name->size == 1 && (letter == 'T' || letter == 'U') ? letter - 'T' : -1;
}

Type *resolve_type(Checker *c, const Node *node);
Type *resolve_value_type(Checker *c, const Node *node);

// Fills the result and the parameters of a function from its declaration.
void check_heading(Checker *c, Function *function);

// Declares the functions among a block's statements, which may be called before they are written.
void hoist_functions(Checker *c, Node *const *statements, uint32_t count);
void place_function(Checker *c, const Node *declaration);
void declare_method(Checker *c, Type *owner, const Node *declaration);
void check_body(Library *library, Function *function, Diagnostics *diagnostics);

// `value` is null when the declaration has none.
Type *inferred_type(Checker *c, const Node *declaration, const Tree *value);
Tree *check_variable(Checker *c, const Node *node);

// ---- struct.c

typedef struct DeclaredStructs DeclaredStructs;

const DeclaredStructs *declare_structs(Checker *c, const Node *root);

// For when every field has its type, which is after the top level.
void report_struct_cycles(Checker *c, const DeclaredStructs *structs);

// The one struct that a literal with no name can mean.
Type *struct_with_fields(Checker *c, const Node *literal);

// Where the struct is written. One in a block is reported, and keeps its name so that its uses raise no message.
Tree *place_struct(Checker *c, const Node *node);

// ---- field.c

Variable *field_new(Checker *c, const Type *owner, const Node *declaration);

// The type of a field that has none written is known only after this, which find_field does too.
void settle_field(Checker *c, Variable *field);
Variable *find_field(Checker *c, const Type *type, const Name *name);

// The same, for a name that the user wrote.
Variable *use_field(Checker *c, const Type *type, const Node *node);

// A call to a new function, in the current scope, that computes the initialiser of a field or parameter.
Tree *call_of_default(Checker *c, const char *owner, const Node *declaration, Type *type);

// The body of such a function.
void check_default(Checker *c);

// ---- construction.c

Tree *check_constructor(Checker *c, Type *type, const BuiltinUse *use);
Tree *check_positional_constructor(Checker *c, Type *type, const BuiltinUse *use);
Tree *check_array_construction(Checker *c, const Node *node);

// ---- statement.c

// In the current scope, whose functions are already declared.
Tree *check_statements(Checker *c, Node *const *statements, uint32_t count);
Tree *check_condition(Checker *c, const Node *node);

// ---- entry.c

Tree *check_entry(Checker *c, const Node *node);

// Gives the top level's statements, followed by the calls that start the program.
Tree *add_entry_calls(Checker *c, const Node *root, Tree *top_level);

// ---- assignment.c

Tree *check_assignment(Checker *c, const Node *node);
Tree *check_increment_value(Checker *c, const Node *node);

// Gives `place` back if it may be changed, and otherwise reports why not.
Tree *require_changeable(Checker *c, Tree *place, Span span);

// ---- expression.c

// `wanted` is the type that the context would like, or null. It guides literals, and is not enforced.
Tree *check_expression(Checker *c, const Node *node, Type *wanted);

// The same, but a call that gives nothing is a mistake.
Tree *check_value(Checker *c, const Node *node, Type *wanted);

// Checks a value and converts it to `type`, or reports the mismatch.
Tree *check_as(Checker *c, const Node *node, Type *type);
Tree *coerce(Checker *c, Tree *tree, Type *type, Span span);
bool can_coerce(const Checker *c, const Type *from, const Type *to);

// To a string, any value gives its printed form.
Tree *convert(Checker *c, Tree *tree, Type *type);

// Gives a literal the type of what it is compared with, where the language lets it have both.
Tree *adapt_literal(Checker *c, Tree *tree, Type *other);

// ---- operator.c

Tree *check_unary(Checker *c, const Node *node);
Tree *check_binary(Checker *c, const Node *node);
Tree *apply_operator(Checker *c, Operator operation, Span span, Tree *left, Tree *right);
const OperatorRule *find_operator(const Checker *c, Operator operation, TypeKind left, TypeKind right);

// ---- constant.c

// Gives a constant in place of an operation on integer or boolean constants.
Tree *fold_constant(Checker *c, Tree *tree);

// ---- aggregate.c

Tree *check_array_literal(Checker *c, const Node *node, Type *wanted);
Tree *check_new_array(Checker *c, const Node *node);
Tree *check_struct_literal(Checker *c, const Node *node, Type *wanted);
Tree *check_index(Checker *c, const Node *node);
Tree *check_member(Checker *c, const Node *node, Type *wanted);
Tree *field_of(Checker *c, Tree *object, Variable *field, uint32_t position);
Tree *report_no_field(Checker *c, const Node *node, const Type *type);

// ---- argument.c

// `label` is null for an argument that must have none.
Tree *check_labelled(Checker *c, const Node *argument, const char *label, Type *type);
Tree *check_argument(Checker *c, const Node *argument, Variable *parameter);
Tree *pass_inout(Checker *c, Tree *place, Span span);

// For a label or a `&` where neither is wanted.
Tree *reject_argument_mark(Checker *c, const Node *node);

// The call is lost, but its arguments may hold mistakes of their own.
Tree *drop_call(Checker *c, const BuiltinUse *use);

// ---- named_argument.c

// Fills the children of `call`, and gives what evaluates them in the order written and then makes it.
Tree *check_named_arguments(Checker *c, Tree *call, const BuiltinUse *use);

// ---- call.c

Tree *check_call(Checker *c, const Node *node, Type *wanted);
Tree *check_method_call(Checker *c, const Node *node, Type *wanted);
Tree *check_arguments(Checker *c, Function *function, const BuiltinUse *use);
Tree *check_builtin(Checker *c, const BuiltinUse *use);
const Builtin *find_builtin(const Checker *c, BuiltinForm form, const Name *name, const Type *receiver);
void suggest_builtins(const Checker *c, BuiltinForm form, const Type *receiver, NearName *near);

// Reports a wrong count, after checking the arguments for mistakes of their own.
bool expect_argument_count(Checker *c, const BuiltinUse *use, uint32_t least, uint32_t most);

// Calls a function of the runtime with arguments that are checked, and of the right types.
Tree *call_runtime(Checker *c, const char *name, uint32_t position, Tree *const *arguments, uint32_t count);

// ---- builtin.c: checks for the `check` column of a Builtin

Tree *builtin_call_runtime(Checker *c, const BuiltinUse *use);
Tree *builtin_print(Checker *c, const BuiltinUse *use);
Tree *builtin_length(Checker *c, const BuiltinUse *use);
Tree *builtin_to_string(Checker *c, const BuiltinUse *use);

// Parts of such checks.
Tree *check_only_argument(Checker *c, const BuiltinUse *use, Type *wanted);
Tree *text_of_operand(Checker *c, Tree *value);
Tree *or_fault(Checker *c, Tree *call, Fault fault);

// ---- snapshot.c

Tree *builtin_snapshot(Checker *c, const BuiltinUse *use);

// ---- intrinsic.c

// Null when the name is not an intrinsic's.
Tree *check_intrinsic(Checker *c, const BuiltinUse *use);
Tree *check_setting(Checker *c, const Node *name);

#endif
