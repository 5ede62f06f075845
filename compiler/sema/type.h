// The types that all languages share. There is one Type for each, in the compilation's arena, so they compare by
// pointer.
#ifndef CEIBA_SEMA_TYPE_H
#define CEIBA_SEMA_TYPE_H

#include <stdbool.h>

#include "base/map.h"
#include "base/vector.h"

typedef enum {
    TYPE_ERROR, // of something whose mistake has been reported; it raises no more messages
    TYPE_VOID,
    TYPE_NULL, // of the null literal, until its context gives it another
    TYPE_BOOLEAN,
    TYPE_CHAR,
    TYPE_INT,
    TYPE_FLOAT,
    TYPE_DOUBLE,
    TYPE_STRING,
    TYPE_ARRAY,
    TYPE_STRUCT,
} TypeKind;

enum { BASIC_TYPE_COUNT = TYPE_ARRAY };

typedef struct Type Type;
typedef struct Variable Variable;
typedef struct Function Function;
typedef VECTOR(Variable *) Variables;

struct Type {
    TypeKind kind;
    const char *name; // as the user's language spells it
    Type *element;    // of an array
    Type *array;      // the type of an array of these, once something has needed it
    Type *list;       // the same, for a list
    bool is_list;     // an array that sema/list.h describes
    bool has_rows;    // of a list: the program puts one such list in another
    bool is_value;    // an array or struct that behaves as a copy; such an array can grow

    // Of a struct.
    Variables fields;
    Map fields_by_name, methods_by_name;
    Type *twin;              // an earlier struct whose fields have the same names
    Function *text_function; // gives its printed form, once something has needed it
};

static inline bool type_is_error(const Type *type) {
    return type->kind == TYPE_ERROR;
}

// A reference is an address, and null is address 0. Any other value that can be null needs a "present" flag.
static inline bool type_is_reference(const Type *type) {
    return type->kind == TYPE_STRING || type->kind == TYPE_ARRAY || type->kind == TYPE_STRUCT;
}

static inline bool type_is_real(const Type *type) {
    return type->kind == TYPE_FLOAT || type->kind == TYPE_DOUBLE;
}

static inline bool type_is_primitive(const Type *type) {
    return type->kind >= TYPE_BOOLEAN && type->kind <= TYPE_STRING;
}

#endif
