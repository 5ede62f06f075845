// Turns a compilation's syntax tree into a list of labelled nodes.
#include "report/tree.h"

#include <stdlib.h>
#include <string.h>

#include "base/builder.h"
#include "report/parsed.h"

// What stands beside a node's label.
typedef enum { SHOWS_NOTHING, SHOWS_NAME, SHOWS_OPERATOR, SHOWS_SOURCE } Shown;

typedef enum { NO_PART, CONDITION, THEN, ELSE, START, UPDATE, BODY, RESULT, COLLECTION } Part;

static const char *const part_names[] = {
    [CONDITION] = N_("condition"), [THEN] = N_("then"), [ELSE] = N_("else"),     [START] = N_("start"),
    [UPDATE] = N_("update"),       [BODY] = N_("body"), [RESULT] = N_("result"), [COLLECTION] = N_("collection"),
};

enum { MAX_PARTS = 4 };

typedef struct {
    const char *key, *label;
    CeibaStyle style;
    Shown shown;
    Part parts[MAX_PARTS]; // of its first children, where their order alone would not tell
} Kind;

#define TYPE CEIBA_STYLE_TYPE
#define LITERAL CEIBA_STYLE_NUMBER
#define OPERATION CEIBA_STYLE_OPERATOR
#define STATEMENT CEIBA_STYLE_KEYWORD
#define NAMING CEIBA_STYLE_FUNCTION

static const Kind kinds[NODE_KIND_COUNT] = {
    [NODE_ERROR] = {"error", N_("Syntax error"), .style = CEIBA_STYLE_INVALID},
    [NODE_TYPE_NAME] = {"type", N_("Type"), TYPE, .shown = SHOWS_NAME},
    [NODE_TYPE_ARRAY] = {"array_type", N_("Array type"), .style = TYPE},
    [NODE_TYPE_OPTIONAL] = {"optional_type", N_("Optional type"), .style = TYPE},
    [NODE_INTEGER] = {"integer", N_("Integer"), LITERAL, .shown = SHOWS_SOURCE},
    [NODE_REAL] = {"real", N_("Real"), LITERAL, .shown = SHOWS_SOURCE},
    [NODE_STRING] = {"string", N_("String"), CEIBA_STYLE_STRING, .shown = SHOWS_SOURCE},
    [NODE_CHARACTER] = {"character", N_("Character"), CEIBA_STYLE_STRING, .shown = SHOWS_SOURCE},
    [NODE_BOOLEAN] = {"boolean", N_("Boolean"), LITERAL, .shown = SHOWS_SOURCE},
    [NODE_NULL] = {"null", N_("Null"), .style = LITERAL},
    [NODE_NAME] = {"name", N_("Identifier"), .shown = SHOWS_NAME},
    [NODE_UNARY] = {"unary", N_("Unary"), OPERATION, .shown = SHOWS_OPERATOR},
    [NODE_BINARY] = {"binary", N_("Binary"), OPERATION, .shown = SHOWS_OPERATOR},
    [NODE_TERNARY] = {"ternary", N_("Ternary"), OPERATION, .parts = {CONDITION, THEN, ELSE}},
    [NODE_TYPEOF] = {"typeof", N_("Type of"), .style = OPERATION},
    [NODE_INDEX] = {"index", N_("Index"), .style = OPERATION},
    [NODE_MEMBER] = {"member", N_("Member"), OPERATION, .shown = SHOWS_NAME},
    [NODE_CALL] = {"call", N_("Call"), OPERATION, .shown = SHOWS_NAME},
    [NODE_METHOD_CALL] = {"method_call", N_("Method call"), OPERATION, .shown = SHOWS_NAME},
    [NODE_ARRAY_LITERAL] = {"array_literal", N_("Array literal"), .style = OPERATION},
    [NODE_NEW_ARRAY] = {"new_array", N_("New array"), .style = OPERATION},
    [NODE_STRUCT_LITERAL] = {"struct_literal", N_("Struct literal"), OPERATION, .shown = SHOWS_NAME},
    [NODE_LABELLED] = {"labelled", N_("Named value"), OPERATION, .shown = SHOWS_NAME},
    [NODE_REFERENCE] = {"reference", N_("By reference"), .style = OPERATION},
    [NODE_CONSTRUCTION] = {"construction", N_("Construction"), .style = OPERATION},
    [NODE_RANGE] = {"range", N_("Range"), .style = OPERATION},
    [NODE_CAST] = {"cast", N_("Cast"), .style = OPERATION},
    [NODE_IS] = {"is", N_("Type test"), .style = OPERATION},
    [NODE_SLICE] = {"slice", N_("Slice"), .style = OPERATION},
    [NODE_COPY] = {"copy", N_("Array copy"), .style = OPERATION},
    [NODE_INTERPOLATION] = {"interpolation", N_("Interpolation"), .style = OPERATION},
    [NODE_PROGRAM] = {"program", N_("Program"), .style = STATEMENT},
    [NODE_BLOCK] = {"block", N_("Block"), .style = STATEMENT},
    [NODE_VARIABLE] = {"variable", N_("Variable"), NAMING, .shown = SHOWS_NAME},
    [NODE_LABEL] = {"label", N_("Label"), .shown = SHOWS_NAME},
    [NODE_FUNCTION] = {"function", N_("Function"), NAMING, SHOWS_NAME, {RESULT}},
    [NODE_PARAMETERS] = {"parameters", N_("Parameters"), .style = NAMING},
    [NODE_STRUCT] = {"struct", N_("Struct"), NAMING, .shown = SHOWS_NAME},
    [NODE_ASSIGN] = {"assignment", N_("Assignment"), STATEMENT, .shown = SHOWS_OPERATOR},
    [NODE_INCREMENT] = {"increment", N_("Increment"), STATEMENT, .shown = SHOWS_OPERATOR},
    [NODE_EXPRESSION] = {"expression", N_("Expression"), .style = STATEMENT},
    [NODE_IF] = {"if", "If", .style = STATEMENT},
    [NODE_GUARD] = {"guard", "Guard", STATEMENT, .parts = {CONDITION, ELSE}},
    [NODE_SWITCH] = {"switch", "Switch", .style = STATEMENT},
    [NODE_CASE] = {"case", "Case", .style = STATEMENT},
    [NODE_WHILE] = {"while", "While", STATEMENT, .parts = {CONDITION, BODY}},
    [NODE_DO] = {"do_while", "Do while", STATEMENT, .parts = {BODY, CONDITION}},
    [NODE_LOOP] = {"loop", "Loop", .style = STATEMENT},
    [NODE_ENTRY] = {"entry", N_("Entry point"), .style = STATEMENT},
    [NODE_FOR] = {"for", "For", STATEMENT, .parts = {START, CONDITION, UPDATE, BODY}},
    [NODE_FOR_EACH] = {"for_each", "For each", STATEMENT, .parts = {NO_PART, COLLECTION, BODY}},
    [NODE_BREAK] = {"break", "Break", .style = STATEMENT},
    [NODE_CONTINUE] = {"continue", "Continue", .style = STATEMENT},
    [NODE_RETURN] = {"return", "Return", .style = STATEMENT},
};

static Kind kind_of(const Node *node) {
    if (node->kind == NODE_VARIABLE && node->is_constant)
        return (Kind){"constant", N_("Constant"), NAMING, .shown = SHOWS_NAME};
    if (node->kind == NODE_DO && node->is_until)
        return (Kind){"do_until", "Do until", .style = STATEMENT};
    if (node->kind == NODE_INCREMENT && node->is_prefix)
        return (Kind){"prefix_increment", N_("Prefix increment"), STATEMENT, .shown = SHOWS_OPERATOR};
    if (node->kind == NODE_CASE && node->child_count && node->children[0]->kind == NODE_EMPTY)
        return (Kind){"default", "Default", .style = STATEMENT};
    return kinds[node->kind].key ? kinds[node->kind] : (Kind){"node", "", OPERATION, .shown = SHOWS_OPERATOR};
}

static Part part_of(const Node *parent, uint32_t index) {
    if (parent->kind == NODE_IF)
        return index % 2 ? THEN : index + 1 < parent->child_count ? CONDITION : ELSE;
    return index < MAX_PARTS ? kinds[parent->kind].parts[index] : NO_PART;
}

// Besides what no report shows, XML forbids the last two code points of the first plane.
static void add_shown(Builder *shown, const char *text, size_t size) {
    enum { REPLACEMENT = 0xFFFD, LAST_OF_PLANE = 0xFFFF };
    for (const char *end = text + size; text < end;) {
        CeibaGlyph glyph = ceiba_next_glyph(text, (size_t)(end - text));
        bool is_unfit = glyph.stand_in || (glyph.code_point | 1) == LAST_OF_PLANE;
        builder_add_code_point(shown, is_unfit ? REPLACEMENT : glyph.code_point);
        text += glyph.size;
    }
}

static const char *text_of(CeibaTree *tree, const Source *source, const Node *node, Shown shown) {
    if (shown == SHOWS_NOTHING || (shown == SHOWS_NAME && !node->name))
        return "";
    Builder text = {.arena = &tree->arena};
    Span span = shown == SHOWS_OPERATOR ? node->focus : node->span;
    builder_add(&text, node->is_inout ? "inout " : node->is_mutating ? "mutating " : "");
    if (shown == SHOWS_NAME)
        add_shown(&text, node->name->text, node->name->size);
    else
        add_shown(&text, source->text + span.start, span.end - span.start);
    builder_add(&text, node->is_elementwise && shown == SHOWS_NAME ? "#" : "");
    return builder_text(&text);
}

typedef struct {
    const Node *node;
    uint32_t parent;
    Part part;
} Pending;

static void add_node(CeibaTree *tree, const Source *source, Pending pending) {
    const Node *node = pending.node;
    Kind kind = kind_of(node);
    CeibaTreeNode added = {
        .kind = kind.key,
        .label = ceiba_translate(tree->locale, kind.label),
        .text = text_of(tree, source, node, kind.shown),
        .part = pending.part ? ceiba_translate(tree->locale, part_names[pending.part]) : "",
        .part_key = pending.part ? part_names[pending.part] : "",
        .style = kind.style,
        .parent = pending.parent,
        .depth = tree->nodes.count ? tree->nodes.items[pending.parent].depth + 1 : 0,
        .line = source_line(source, node->span.start),
        .column = source_column(source, node->span.start),
        .end_line = source_line(source, node->span.end),
        .end_column = source_column(source, node->span.end),
    };
    vector_push(&tree->arena, &tree->nodes, added);
}

// A loop, because a chain of operators is as deep as it is long.
static void add_nodes(CeibaTree *tree, Parsed parsed) {
    VECTOR(Pending) stack = {0};
    vector_push(&tree->arena, &stack, (Pending){.node = parsed.root});
    while (stack.count) {
        Pending next = vector_pop(&stack);
        uint32_t index = tree->nodes.count;
        add_node(tree, parsed.source, next);
        for (uint32_t i = next.node->child_count; i-- > 0;) {
            const Node *child = next.node->children[i];
            // Past the listed errors, what could not be read has no place.
            if (child->kind != NODE_EMPTY && (child->kind != NODE_ERROR || child->span.end > child->span.start))
                vector_push(&tree->arena, &stack, (Pending){child, index, part_of(next.node, i)});
        }
    }
    for (uint32_t i = tree->nodes.count; i-- > 1;)
        tree->nodes.items[tree->nodes.items[i].parent].descendants += tree->nodes.items[i].descendants + 1;
}

// Returns false when memory runs out.
static bool fill(CeibaTree *tree, const CeibaCompilation *compilation) {
    jmp_buf on_failure;
    if (setjmp(on_failure))
        return false;
    tree->arena.on_failure = &on_failure;
    Parsed parsed = compilation_parsed(compilation);
    if (parsed.root)
        add_nodes(tree, parsed);
    tree->arena.on_failure = NULL;
    return true;
}

CeibaTree *ceiba_tree_new(const CeibaCompilation *compilation, CeibaLocale locale) {
    CeibaTree *tree = calloc(1, sizeof *tree);
    if (!tree)
        return NULL;
    tree->locale = locale;
    if (fill(tree, compilation))
        return tree;
    ceiba_tree_free(tree);
    return NULL;
}

void ceiba_tree_free(CeibaTree *tree) {
    if (tree)
        arena_free(&tree->arena);
    free(tree);
}

const CeibaTreeNode *ceiba_tree_nodes(const CeibaTree *tree, size_t *count) {
    *count = tree->nodes.count;
    return tree->nodes.items;
}
