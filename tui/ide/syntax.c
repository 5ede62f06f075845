#include "ide/syntax.h"

#include "common/clock.h"
#include "ide/build.h"

// Typing does not wait for the parser.
enum { PAUSE_MILLISECONDS = 200 };

static bool has_syntax(const Document *document) {
    return document->language && ceiba_language_is_source(document->language);
}

void syntax_show(Ide *ide) {
    Document *document = ide->tab->document;
    const char *no_source = N_("Only a source has a syntax tree and a grammar. The Options menu sets the language.");
    const char *too_deep = N_("The file is nested too deeply to be read.");
    const char *refusal = document->grammar.table ? ceiba_table_refusal(document->grammar.table) : NULL;
    tree_pane_show(&ide->tree, &document->outline, has_syntax(document) ? too_deep : no_source);
    table_show(&ide->grammar, &document->grammar, refusal ? refusal : too_deep);
    ide->grammar.when_unfilled = no_source;
    ide->syntax.is_following = false;
}

// Null when neither pane is in sight.
static Freshness *shown_freshness(const Ide *ide) {
    Document *document = ide->tab->document;
    if (ide->arrangement.is_panel_hidden || (ide->arrangement.is_zoomed && ide->focus == PANE_EDITOR))
        return NULL;
    return ide->panel == PANE_TREE      ? &document->outline_freshness
           : ide->panel == PANE_GRAMMAR ? &document->grammar_freshness
                                        : NULL;
}

static bool fill_shown(Ide *ide) {
    Document *document = ide->tab->document;
    CeibaLocale locale = ide->options->locale;
    CeibaCompilation *compilation = build_quietly(ide);
    bool is_whole = compilation &&
                    (ide->panel == PANE_TREE ? outline_replace(&document->outline, ceiba_tree_new(compilation, locale))
                                             : findings_collect(&document->grammar, compilation, CEIBA_REPORT_GRAMMAR,
                                                                locale, document->buffer));
    ceiba_compilation_free(compilation);
    return is_whole;
}

static void follow_cursor(Ide *ide) {
    const View *view = &ide->tab->view;
    Outline *outline = &ide->tab->document->outline;
    if (outline->row_count == 0 ||
        (ide->syntax.is_following && position_compare(view->cursor, ide->syntax.followed) == 0))
        return;
    outline_select_place(outline, view->cursor.line + 1, view_cursor_column(view).character + 1);
    ide->syntax.followed = view->cursor;
    ide->syntax.is_following = true;
}

static void refresh(Ide *ide, bool may_wait) {
    Freshness *freshness = shown_freshness(ide);
    ide->syntax.due = 0;
    if (!freshness || !has_syntax(ide->tab->document))
        return;
    if (!freshness->is_current || freshness->locale != ide->options->locale) {
        if (may_wait && freshness->was_filled) {
            ide->syntax.due = clock_milliseconds() + PAUSE_MILLISECONDS;
            return;
        }
        *freshness = (Freshness){true, true, ide->options->locale};
        if (!fill_shown(ide))
            ide_say_out_of_memory(ide);
        syntax_show(ide);
    }
    follow_cursor(ide);
}

static void after_event(Ide *ide) {
    refresh(ide, ide->focus == PANE_EDITOR);
}

static int patience(const Ide *ide) {
    return ide->syntax.due ? clock_milliseconds_until(ide->syntax.due) : WAIT_FOREVER;
}

static void tick(Ide *ide) {
    if (!ide->syntax.due || patience(ide) == 0)
        refresh(ide, false);
}

void syntax_go_to_node(Ide *ide) {
    const CeibaTreeNode *node = outline_selected(&ide->tab->document->outline);
    view_jump_to_character(&ide->tab->view, node->line - 1, node->column - 1);
    ide->syntax.followed = ide->tab->view.cursor;
    ide_focus(ide, PANE_EDITOR);
}

const Feature syntax_feature = {.after_event = after_event, .patience = patience, .tick = tick};
