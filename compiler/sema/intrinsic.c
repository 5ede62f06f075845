// The functions and constants that only the runtime may use. See runtime/README.md.
#include <string.h>

#include "sema/checker.h"

// These take integers, but for the two that give a word of a double.
static const struct {
    const char *name;
    uint32_t least, most;
    TypeKind result;
} signatures[INTRINSIC_COUNT] = {
    [INTRINSIC_LOAD] = {"__load", 1, 1, TYPE_INT},
    [INTRINSIC_STORE] = {"__store", 2, 2, TYPE_VOID},
    [INTRINSIC_LOAD_BYTE] = {"__load_byte", 1, 1, TYPE_INT},
    [INTRINSIC_STORE_BYTE] = {"__store_byte", 2, 2, TYPE_VOID},
    [INTRINSIC_BELOW] = {"__below", 2, 2, TYPE_BOOLEAN},
    [INTRINSIC_DIVIDE_UNSIGNED] = {"__divide_unsigned", 2, 2, TYPE_INT},
    [INTRINSIC_REMAINDER_UNSIGNED] = {"__remainder_unsigned", 2, 2, TYPE_INT},
    [INTRINSIC_MULTIPLY_HIGH] = {"__multiply_high", 2, 2, TYPE_INT},
    [INTRINSIC_HIGH_WORD] = {"__high_word", 1, 1, TYPE_INT},
    [INTRINSIC_LOW_WORD] = {"__low_word", 1, 1, TYPE_INT},
    [INTRINSIC_JOIN_WORDS] = {"__double", 2, 2, TYPE_DOUBLE},
    [INTRINSIC_SYSTEM_CALL] = {"__system_call", 1, 4, TYPE_INT},
    [INTRINSIC_STACK_TOP] = {"__stack_top", 0, 0, TYPE_INT},
    [INTRINSIC_STACK_BASE] = {"__stack_base", 0, 0, TYPE_INT},
    [INTRINSIC_ROOTS_START] = {"__roots_start", 0, 0, TYPE_INT},
    [INTRINSIC_ROOTS_END] = {"__roots_end", 0, 0, TYPE_INT},
    [INTRINSIC_DATA_END] = {"__data_end", 0, 0, TYPE_INT},
    [INTRINSIC_SAVE_REGISTERS] = {"__save_registers", 0, 0, TYPE_VOID},
    [INTRINSIC_SELDOM] = {"__seldom", 0, 0, TYPE_VOID},
    [INTRINSIC_INLINE] = {"__inline", 0, 0, TYPE_VOID},
};

static Tree *cast(Checker *c, Tree *value, Type *type) {
    if (value->kind == TREE_CONSTANT && value->type->kind <= TYPE_INT && type->kind <= TYPE_INT)
        return tree_integer(c->program, type->kind, value->position, value->integer);
    Tree *tree = tree_wrap(c->program, TREE_INTRINSIC, type, value);
    tree->intrinsic = INTRINSIC_CAST;
    return tree;
}

static Tree *check_cast(Checker *c, Tree *value, Type *wanted) {
    return cast(c, value, wanted ? wanted : type_of(c, TYPE_INT));
}

static Tree *check_convert(Checker *c, Tree *value, Type *wanted) {
    return convert(c, value, wanted ? wanted : type_of(c, TYPE_INT));
}

static Tree *check_address(Checker *c, Tree *value, Type *wanted) {
    (void)wanted;
    return cast(c, value, type_of(c, TYPE_INT));
}

static Tree *check_text(Checker *c, Tree *value, Type *wanted) {
    (void)wanted;
    return tree_wrap(c->program, TREE_TEXT, type_of(c, TYPE_STRING), value);
}

static Tree *check_quoted_text(Checker *c, Tree *value, Type *wanted) {
    Tree *tree = check_text(c, value, wanted);
    tree->is_quoted = true;
    return tree;
}

static Tree *check_is_reference(Checker *c, Tree *value, Type *wanted) {
    (void)wanted;
    return tree_integer(c->program, TYPE_BOOLEAN, value->position, type_is_reference(value->type));
}

// These take one value of any type.
static const struct {
    const char *name;
    Tree *(*check)(Checker *c, Tree *value, Type *wanted);
} generics[] = {
    {"__cast", check_cast}, {"__convert", check_convert},         {"__address", check_address},
    {"__text", check_text}, {"__quoted_text", check_quoted_text}, {"__is_reference", check_is_reference},
};

static Tree *check_by_signature(Checker *c, const BuiltinUse *use, Intrinsic intrinsic) {
    if (!expect_argument_count(c, use, signatures[intrinsic].least, signatures[intrinsic].most))
        return invalid(c);
    Type *result = type_of(c, signatures[intrinsic].result);
    Tree *tree = tree_new(c->program, TREE_INTRINSIC, result, use->node->focus.start, use->argument_count);
    tree->intrinsic = intrinsic;
    bool takes_double = intrinsic == INTRINSIC_HIGH_WORD || intrinsic == INTRINSIC_LOW_WORD;
    for (uint32_t i = 0; i < use->argument_count; i++)
        tree->children[i] = check_as(c, use->arguments[i], type_of(c, takes_double ? TYPE_DOUBLE : TYPE_INT));
    return valid_if_children_are(c, tree);
}

Tree *check_intrinsic(Checker *c, const BuiltinUse *use) {
    const char *name = use->node->name->text;
    if (name[0] != '_')
        return NULL;
    for (int i = 0; i < INTRINSIC_COUNT; i++)
        if (signatures[i].name && strcmp(signatures[i].name, name) == 0)
            return check_by_signature(c, use, (Intrinsic)i);
    for (size_t i = 0; i < COUNT_OF(generics); i++) {
        if (strcmp(generics[i].name, name) != 0)
            continue;
        Tree *value = expect_argument_count(c, use, 1, 1) ? check_value(c, use->arguments[0], NULL) : invalid(c);
        return tree_is_invalid(value) ? value : generics[i].check(c, value, use->wanted);
    }
    return NULL;
}

Tree *check_setting(Checker *c, const Node *name) {
    const struct {
        const char *name;
        TypeKind type;
        int32_t value;
    } settings[] = {
        {"__WORD", TYPE_INT, c->library->word_size},
        {"__COLLECT_ALWAYS", TYPE_BOOLEAN, c->library->collect_always},
    };
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (strcmp(settings[i].name, name->name->text) == 0)
            return tree_integer(c->program, settings[i].type, name->focus.start, settings[i].value);
    return NULL;
}
