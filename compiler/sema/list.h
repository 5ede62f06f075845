// Lists: the arrays of a language that `has_lists`. One is shared by reference and yet grows, and each of its elements
// is a value or a *row*, another list of the same type.
//
// An *item* is an expression that reads such an element. It has the value's type until its context asks for a list;
// the running program checks that it is what was asked for. Storing or printing an item takes either.
#ifndef CEIBA_SEMA_LIST_H
#define CEIBA_SEMA_LIST_H

#include "sema/checker.h"

// ---- item.c

// This and the next four give `tree` back unless it is an item.
Tree *as_row(Checker *c, Tree *tree);

// The row, if the context wants a list of this item's type.
Tree *row_if_wanted(Checker *c, Tree *tree, const Type *wanted);

// The printed form of either.
Tree *text_if_item(Checker *c, Tree *tree);

// A receiver for the method `name`, and what a loop goes through.
Tree *item_as_receiver(Checker *c, Tree *tree, const Name *name);
Tree *item_as_collection(Checker *c, Tree *tree);

// These take an item.
Tree *item_text(Checker *c, Tree *item, Tree *(*text_of)(Checker *c, Tree *value));
Tree *item_is_null(Checker *c, Tree *item);
Tree *item_length(Checker *c, Tree *item);

// A TREE_TEXT, for any tree but an item.
Tree *printed_form(Checker *c, Tree *tree);

// `==` or `!=`, on the values of two items or on their rows.
bool may_both_be_rows(const Tree *left, const Tree *right);
Tree *compare_items(Checker *c, Operator operation, Span span, Tree *left, Tree *right);

// Whether a literal of strings goes into another literal, or is pushed, anywhere under `node`.
bool has_rows_of_strings(const Node *node);

// Makes the variable of a loop over a list an item.
void add_row_variable(Checker *c, Variable *variable);

// ---- list.c

Tree *check_list_literal(Checker *c, const Node *node, Type *wanted);
Tree *check_put(Checker *c, const Node *node, Tree *target);
Tree *check_slice(Checker *c, const Node *node);
Tree *check_deep_copy(Checker *c, const Node *node);
Tree *builtin_push(Checker *c, const BuiltinUse *use);
Tree *builtin_pop(Checker *c, const BuiltinUse *use);

// The operand of `operation`, which is reported unless it is a list or an item.
Tree *check_list(Checker *c, const Node *node, const char *operation);

// A variable in the current scope that no text declares.
Variable *hidden_variable(Checker *c, const char *name, Type *type);

// ---- elementwise.c

Tree *check_elementwise(Checker *c, const Node *node);

// A list that nothing else holds yet may have its elements converted. Gives any other tree back.
Tree *widen_new_list(Checker *c, Tree *tree, Type *type);

#endif
