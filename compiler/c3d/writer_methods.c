// Sorts the functions that the program reaches into methods, callees first. A method is a strongly connected component
// of the calls, found by Tarjan's algorithm with a stack of its own, since a chain of calls may be of any length.
#include <string.h>

#include "base/characters.h"
#include "base/encoding.h"
#include "c3d/writer_state.h"

typedef struct {
    IrFunctions callees;
    uint32_t next_callee;
    uint32_t order, lowest; // from 1
    bool exits;
} Visit;

typedef struct {
    CodeWriter *w;
    Visit *visits; // by function id
    IrFunctions path, pending;
    uint32_t count;
} Search;

static void enter(Search *search, IrFunction *function) {
    Arena *arena = search->w->arena;
    Visit *visit = &search->visits[function->id];
    visit->order = visit->lowest = ++search->count;
    vector_push(arena, &search->path, function);
    vector_push(arena, &search->pending, function);
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        FOR_EACH_VALUE (value, function->blocks.items[b]) {
            if (value->op == IR_CALL)
                vector_push(arena, &visit->callees, value->callee);
            else if (value->op == IR_FAULT)
                vector_push(arena, &visit->callees, c3d_link(function->module, fault_reporter(value->fault)));
            else if (value->op == IR_SYSTEM_CALL && ir_is_integer(value->arguments[0], CALL_EXIT))
                visit->exits = true;
        }
    }
}

// The prefix keeps it from C's own words, from the library's, and from looking like a temporary.
static const char *method_name(CodeWriter *w, const IrFunction *function) {
    char *name = arena_format(w->arena, "%s_%s", function->is_runtime ? "rt" : "fn", function->name);
    char *end = name;
    for (const char *at = name; *at; at++) {
        if (!utf8_is_continuation(*at))
            *end++ = (char)(is_alphanumeric(*at) ? *at : '_');
    }
    *end = '\0';
    for (uint32_t known = w->names.count; names_of(&w->names, name)->id < known;)
        name = arena_format(w->arena, "%s_%u", name, function->id);
    return name;
}

static void close_method(Search *search, const IrFunction *root) {
    CodeWriter *w = search->w;
    Method *method = arena_new(w->arena, Method);
    method->name = root->id == 0 ? NULL : method_name(w, root);
    for (IrFunction *member = NULL; member != root;) {
        member = vector_pop(&search->pending);
        w->memberships[member->id] = (Membership){method, method->members.count};
        vector_push(w->arena, &method->members, member);
    }
    for (uint32_t i = 0; i < method->members.count; i++) {
        const Visit *visit = &search->visits[method->members.items[i]->id];
        method->may_stop |= visit->exits;
        for (uint32_t k = 0; k < visit->callees.count; k++) {
            const Method *called = w->memberships[visit->callees.items[k]->id].method;
            method->is_recursive |= called == method;
            method->may_stop |= called == method || called->may_stop;
        }
    }
    vector_push(w->arena, &w->methods, method);
}

static void search_from(Search *search, IrFunction *start) {
    enter(search, start);
    while (search->path.count) {
        const IrFunction *function = vector_last(&search->path);
        Visit *visit = &search->visits[function->id];
        if (visit->next_callee == visit->callees.count) {
            search->path.count--;
            if (visit->lowest == visit->order)
                close_method(search, function);
            continue;
        }
        IrFunction *callee = visit->callees.items[visit->next_callee];
        const Visit *other = &search->visits[callee->id];
        if (other->order == 0) {
            enter(search, callee);
            continue;
        }
        if (!search->w->memberships[callee->id].method && other->lowest < visit->lowest)
            visit->lowest = other->lowest;
        visit->next_callee++;
    }
}

// Returns whether any is recursive.
static bool find_from(CodeWriter *w, IrFunction *also) {
    uint32_t count = w->module->functions.count;
    Search search = {w, .visits = arena_array(w->arena, Visit, count)};
    w->memberships = arena_array(w->arena, Membership, count);
    w->methods.count = 0;
    w->names = (Names){.arena = w->arena};
    if (also)
        search_from(&search, also);
    search_from(&search, w->module->functions.items[0]);
    for (uint32_t i = 0; i < w->methods.count; i++)
        if (w->methods.items[i]->is_recursive)
            return true;
    return false;
}

void c3d_find_methods(CodeWriter *w) {
    if (find_from(w, NULL))
        find_from(w, c3d_link(w->module, STACK_OVERFLOW_FUNCTION));
}

bool c3d_is_recursive_call(const CodeWriter *w, const IrValue *value) {
    return value->op == IR_CALL && w->memberships[value->callee->id].method == w->memberships[w->function->id].method;
}
