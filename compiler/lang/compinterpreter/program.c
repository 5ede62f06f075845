// What may stand at the top level: declarations, assignments and `ejecutar`.
#include "lang/compinterpreter/rules.h"
#include "sema/checker.h"

// A statement with a mistake has had its message.
static bool belongs_at_top_level(const Node *statement) {
    switch (statement->kind) {
    case NODE_VARIABLE:
    case NODE_FUNCTION:
    case NODE_ASSIGN:
    case NODE_INCREMENT:
    case NODE_ENTRY:
    case NODE_BREAK:
    case NODE_CONTINUE:
    case NODE_RETURN:
    case NODE_ERROR: return true;
    default: return false;
    }
}

void compinterpreter_check_program(Checker *c, const Node *root) {
    const Node *first_function = NULL;
    bool may_run = false;
    for (uint32_t i = 0; i < root->child_count; i++) {
        const Node *statement = root->children[i];
        bool is_misplaced = !belongs_at_top_level(statement);
        if (is_misplaced)
            diagnose(c->diagnostics, CEIBA_SEMANTIC, CEIBA_WARNING, statement->focus,
                     N_("this statement belongs inside a function; here it runs before any 'ejecutar'"));
        if (statement->kind == NODE_FUNCTION && !first_function)
            first_function = statement;
        may_run |= is_misplaced || statement->kind == NODE_ENTRY || statement->kind == NODE_ERROR;
    }
    if (first_function && !may_run)
        diagnose(c->diagnostics, CEIBA_SEMANTIC, CEIBA_WARNING, first_function->focus,
                 N_("nothing runs, because there is no 'ejecutar'; add one, as in 'ejecutar main();'"));
}
