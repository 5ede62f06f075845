#include "ide/panels.h"

#include "ide/browsing/start.h"
#include "ide/debugging/inspection.h"
#include "ide/debugging/watches.h"
#include "ide/navigate.h"

// As many as fit are shown, so the first matter most.
static const Hint editor_hints[] = {
    {"help", NULL},
    {"run", NULL},
    {"compile", NULL},
    {"quit", NULL},
    {"save", NULL},
    {"open", NULL},
    {"find", NULL},
    {"undo", NULL},
    {"new", NULL},
    {"close", NULL},
    {0},
};
static const Hint table_hints[] = {
    {"help", NULL},
    {"enter", N_("Go there")},
    {"back", N_("Editor")},
    {"show-row", N_("Details")},
    {"export-table", N_("Export")},
    {"quit", NULL},
    {"next-pane", NULL},
    {0},
};
static const Hint linked_hints[] = {
    {"help", NULL},
    {"back", N_("Editor")},
    {"next-stage", N_("Stage")},
    {"switch-level", "-O0/-O1"},
    {"link-c", "C"},
    {"count-instructions", N_("Counts")},
    {"link-beside", N_("Beside")},
    {0},
};
static const Hint tree_hints[] = {
    {"help", NULL},
    {"enter", N_("Go there")},
    {"left", N_("Fold")},
    {"right", N_("Unfold")},
    {"back", N_("Editor")},
    {"export-table", N_("Export")},
    {"tab", N_("Fold all")},
    {"quit", NULL},
    {0},
};
static const Hint console_hints[] = {
    {"help", NULL},
    {"back", N_("Editor")},
    {"find-in-console", N_("Find")},
    {"save-console", N_("Save")},
    {"quit", NULL},
    {"run", NULL},
    {0},
};
static const Hint variables_hints[] = {
    {"right", N_("Unfold")},   {"watch", NULL},        {"step-over", N_("Step")},
    {"step-back", N_("Back")}, {"back", N_("Editor")}, {0},
};
static const Hint calls_hints[] = {
    {"enter", N_("Go there")}, {"step-out", NULL}, {"next-pane", NULL}, {"back", N_("Editor")}, {0},
};
static const Hint code_hints[] = {
    {"step-over", N_("Step")}, {"step-back", N_("Back")}, {"breakpoint", NULL}, {"back", N_("Editor")}, {0},
};
static const Hint registers_hints[] = {
    {"enter", N_("Decimal or hex")}, {"step-over", N_("Step")}, {"step-back", N_("Back")}, {"back", N_("Editor")}, {0},
};
static const Hint memory_hints[] = {
    {"enter", N_("Go to an address")}, {"watch", NULL}, {"step-over", N_("Step")}, {"back", N_("Editor")}, {0},
};

static size_t error_count(const Ide *ide) {
    return ide->tab->document->errors.count;
}

static size_t optimization_count(const Ide *ide) {
    return ide->tab->document->optimizations.count;
}

static bool is_optimized(const Ide *ide) {
    return ide->tab->document->optimizations.table != NULL;
}

static bool has_tree(const Ide *ide) {
    return ide->tab->document->outline.tree != NULL;
}

static bool has_grammar(const Ide *ide) {
    return ide->tab->document->grammar.table != NULL;
}

const PaneRow pane_rows[PANE_COUNT] = {
    [PANE_EDITOR] = {.member = offsetof(Ide, editor), editor_hints, start_open_chosen},
    [PANE_CONSOLE] = {{"console", N_("Console"), MENU_VIEW, .keys = {KEYCODE_F4}},
                      .member = offsetof(Ide, console),
                      console_hints},
    [PANE_ERRORS] = {{"errors", N_("Errors"), MENU_VIEW, .keys = {KEYCODE_F2}},
                     .member = offsetof(Ide, errors),
                     table_hints,
                     navigate_to_finding,
                     error_count,
                     N_("errors.html")},
    [PANE_SYMBOLS] = {{"symbols", N_("Symbols"), MENU_VIEW, .keys = {KEYCODE_F3}},
                      .member = offsetof(Ide, symbols),
                      table_hints,
                      navigate_to_finding,
                      .export_name = N_("symbols.html")},
    [PANE_OPTIMIZATIONS] = {{"optimizations", N_("Optimisations"), .menu = MENU_VIEW},
                            .member = offsetof(Ide, optimizations),
                            table_hints,
                            navigate_to_finding,
                            optimization_count,
                            N_("optimisations.html"),
                            is_optimized},
    [PANE_LINKED] = {{"linked", N_("Linked view"), MENU_VIEW, .keys = {MOD_SHIFT | KEYCODE_F4}},
                     .member = offsetof(Ide, linked.pane),
                     linked_hints,
                     linked_go_to_source,
                     .has_content = linked_has_tab},
    [PANE_TREE] = {{"tree", N_("Syntax tree"), .menu = MENU_VIEW},
                   .member = offsetof(Ide, tree),
                   tree_hints,
                   syntax_go_to_node,
                   .has_content = has_tree},
    [PANE_GRAMMAR] = {{"grammar", N_("Grammar"), .menu = MENU_VIEW},
                      .member = offsetof(Ide, grammar),
                      table_hints,
                      navigate_to_finding,
                      .export_name = N_("grammar.html"),
                      has_grammar},
    [PANE_VARIABLES] = {{"variables", N_("Variables"), .menu = MENU_VIEW},
                        .member = offsetof(Ide, debugging.variables),
                        variables_hints,
                        .has_content = debugging_is_on},
    [PANE_CALLS] = {{"calls", N_("Calls"), .menu = MENU_VIEW},
                    .member = offsetof(Ide, debugging.calls),
                    calls_hints,
                    inspection_choose_call,
                    .has_content = debugging_is_on},
    [PANE_REGISTERS] = {{"registers", N_("Registers"), .menu = MENU_VIEW},
                        .member = offsetof(Ide, debugging.registers),
                        registers_hints,
                        .has_content = debugging_is_on},
    [PANE_MEMORY] = {{"memory-pane", N_("Memory"), .menu = MENU_VIEW},
                     .member = offsetof(Ide, debugging.memory),
                     memory_hints,
                     watches_ask_for_address,
                     .has_content = debugging_is_on},
    [PANE_CODE] = {{"code", N_("Code"), .menu = MENU_VIEW},
                   .member = offsetof(Ide, debugging.code),
                   code_hints,
                   .has_content = inspection_has_code},
};

bool pane_has_tab(const Ide *ide, PaneId id) {
    return !pane_rows[id].has_content || id == ide->panel || pane_rows[id].has_content(ide);
}
