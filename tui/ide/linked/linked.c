#include "ide/linked/linked.h"

#include <stdio.h>
#include <stdlib.h>

#include "common/clock.h"
#include "ide/state.h"

// Typing does not wait for the compiler.
enum { PAUSE_MILLISECONDS = 200 };

static bool is_in_sight(const Ide *ide) {
    const Arrangement *arrangement = &ide->arrangement;
    return ide->panel == PANE_LINKED && !arrangement->is_panel_hidden &&
           !(arrangement->is_zoomed && ide->focus == PANE_EDITOR);
}

static bool has_focus(const Ide *ide) {
    return ide->focus == PANE_LINKED && !ide->dialog.pane;
}

bool linked_has_tab(const Ide *ide) {
    return ide->linked.document != NULL;
}

// ---- Stages

static CeibaOptions present_options(const Ide *ide) {
    return (CeibaOptions){.language = ide->tab->document->language,
                          .file_name = document_name(ide->tab->document),
                          .locale = ide->options->locale,
                          .march = ide->options->march,
                          .optimization = ide->options->optimization};
}

// Gives the last of the file's stages that is not after `stage`, or else its first, and how many it has.
static size_t find_stage(const CeibaOptions *options, CeibaStage stage, size_t *count) {
    size_t index = 0;
    *count = 0;
    for (CeibaStage other; ceiba_stage_at(options, *count, &other); ++*count)
        if (other.kind < stage.kind || (other.kind == stage.kind && other.step <= stage.step))
            index = *count;
    return index;
}

static void write_title(Ide *ide, CeibaStage stage, size_t index, size_t count) {
    static const char *const titles[] = {
        [CEIBA_STAGE_TOKENS] = N_("Tokens"),       [CEIBA_STAGE_TREE] = N_("Syntax tree"),
        [CEIBA_STAGE_IR] = N_("IR after "),        [CEIBA_STAGE_ASSEMBLY] = "RISC-V",
        [CEIBA_STAGE_C3D] = N_("Three-address C"),
    };
    char *title = ide->linked.pane.title;
    if (count == 1)
        (void)snprintf(title, LISTING_TITLE_SIZE, "%s", titles[CEIBA_STAGE_ASSEMBLY]);
    else
        (void)snprintf(title, LISTING_TITLE_SIZE, "%zu/%zu %s%s  -O%d", index + 1, count,
                       ide_translate(ide, titles[stage.kind]), stage.pass ? stage.pass : "",
                       ide->options->optimization == CEIBA_O1);
}

// ---- Making the listing

static void note_change(void *linked, const TextChange *change) {
    (void)change;
    ((Linked *)linked)->is_stale = true;
}

static void discard(Ide *ide) {
    Linked *linked = &ide->linked;
    if (linked->document)
        buffer_remove_listener(linked->document->buffer, &linked->listener);
    ceiba_listing_free(linked->listing);
    free(linked->has_rows);
    linked->listing = NULL;
    linked->document = NULL;
    linked->has_rows = NULL;
    linked->line_end = 0;
    linked->pane.count = 0;
}

static bool list_stage(Ide *ide) {
    Linked *linked = &ide->linked;
    const Buffer *buffer = linked->document->buffer;
    CeibaStage stage;
    size_t count, size, index = find_stage(&linked->options, linked->stage, &count);
    ceiba_stage_at(&linked->options, index, &stage);
    write_title(ide, stage, index, count);

    char *text = buffer_copy(buffer, (TextPosition){0}, buffer_end(buffer), &size);
    linked->listing = text ? ceiba_listing_new(&linked->options, stage, text, size) : NULL;
    free(text);
    linked->has_rows = calloc(buffer_line_count(buffer) + 1, sizeof *linked->has_rows);
    if (!linked->listing || !linked->has_rows)
        return false;
    linked->line_end = buffer_line_count(buffer) + 1;
    const CeibaListingLine *rows = ceiba_listing_lines(linked->listing, &count);
    for (size_t i = 0; i < count; i++)
        if (rows[i].source_line < linked->line_end)
            linked->has_rows[rows[i].source_line] = true;
    listing_pane_show(&linked->pane, rows, count,
                      stage.kind == CEIBA_STAGE_ASSEMBLY ? ceiba_language_named("assembly")
                      : stage.kind == CEIBA_STAGE_C3D    ? ceiba_three_address_language()
                                                         : NULL);
    return true;
}

static void remake(Ide *ide) {
    Linked *linked = &ide->linked;
    discard(ide);
    linked->document = ide->tab->document;
    linked->options = present_options(ide);
    linked->listener = (BufferListener){.changed = note_change, .context = linked};
    buffer_add_listener(linked->document->buffer, &linked->listener);
    linked->is_stale = false;
    linked->followed_line = SIZE_MAX;
    linked->pane.title[0] = '\0';
    linked->pane.when_empty = linked->options.language
                                  ? N_("There is nothing to show: the file is empty, or its errors stop the compiler.")
                                  : N_("Only a program can be shown here. The Options menu sets the language.");
    if (linked->options.language && !list_stage(ide))
        ide_say_out_of_memory(ide);
}

static bool is_of_present_file(const Ide *ide) {
    const CeibaOptions *made = &ide->linked.options, now = present_options(ide);
    return ide->linked.document == ide->tab->document && made->language == now.language && made->locale == now.locale &&
           made->march == now.march && made->optimization == now.optimization;
}

// ---- Following

// Whichever of the two has moved leads the other.
static void follow(Ide *ide) {
    Linked *linked = &ide->linked;
    ListingPane *pane = &linked->pane;
    View *view = &ide->tab->view;
    linked->explanation[0] = '\0';
    if (pane->count == 0)
        return;
    if (view->cursor.line != linked->followed_line) {
        listing_pane_follow(pane, (uint32_t)view->cursor.line + 1);
    } else if (pane->selected != linked->followed_row) {
        pane->source_line = pane->rows[pane->selected].source_line;
        if (pane->source_line && pane->source_line != view->cursor.line + 1)
            view_jump_to_character(view, pane->source_line - 1, 0);
    }
    linked->followed_line = view->cursor.line;
    linked->followed_row = pane->selected;
    ceiba_listing_explain(linked->listing, pane->selected, linked->explanation);
}

static void refresh(Ide *ide, bool may_wait) {
    Linked *linked = &ide->linked;
    linked->due = 0;
    if (!is_in_sight(ide))
        return;
    if (!is_of_present_file(ide) || (linked->is_stale && !may_wait))
        remake(ide);
    if (linked->is_stale)
        linked->due = clock_milliseconds() + PAUSE_MILLISECONDS;
    else
        follow(ide);
}

static void after_event(Ide *ide) {
    refresh(ide, ide->focus == PANE_EDITOR);
}

static int patience(const Ide *ide) {
    return ide->linked.due ? clock_milliseconds_until(ide->linked.due) : WAIT_FOREVER;
}

static void tick(Ide *ide) {
    if (!ide->linked.due || patience(ide) == 0)
        refresh(ide, false);
}

void linked_go_to_source(Ide *ide) {
    ide_focus(ide, PANE_EDITOR);
}

static void mark_line(Ide *ide, const Document *document, size_t line, LineMarks *marks) {
    const Linked *linked = &ide->linked;
    if (document == linked->document && is_in_sight(ide) && line + 1 < linked->line_end && linked->has_rows[line + 1])
        marks->number_role = listing_link_role(line + 1);
    counts_mark_line(ide, document, line, marks);
}

static Note note(const Ide *ide) {
    return (Note){has_focus(ide) && ide->linked.explanation[0] ? ide->linked.explanation : NULL, ROLE_HINT};
}

// ---- Commands

static void show_stage(Ide *ide, CeibaStage stage) {
    ide->linked.stage = stage;
    ide_show_panel(ide, PANE_LINKED);
    remake(ide);
}

static void step_stage(Ide *ide, bool is_forwards) {
    CeibaOptions options = present_options(ide);
    CeibaStage stage = ide->linked.stage;
    if (options.language && ceiba_language_is_source(options.language)) {
        size_t count, index = find_stage(&options, stage, &count);
        if (!ceiba_stage_at(&options, is_forwards ? index + 1 : (index ? index : count) - 1, &stage))
            ceiba_stage_at(&options, 0, &stage);
    }
    show_stage(ide, stage);
}

static void next_stage(Ide *ide) {
    step_stage(ide, true);
}

static void previous_stage(Ide *ide) {
    step_stage(ide, false);
}

static bool is_three_address(const Ide *ide) {
    return ide->linked.stage.kind == CEIBA_STAGE_C3D;
}

static void switch_target(Ide *ide) {
    show_stage(ide, (CeibaStage){.kind = is_three_address(ide) ? CEIBA_STAGE_ASSEMBLY : CEIBA_STAGE_C3D});
}

static bool is_optimizing(const Ide *ide) {
    return ide->options->optimization == CEIBA_O1;
}

static void switch_level(Ide *ide) {
    ide->options->optimization = is_optimizing(ide) ? CEIBA_O0 : CEIBA_O1;
    ide_say(ide, ROLE_HINT, N_("Programs now compile and run with -O%d."), is_optimizing(ide));
}

static bool is_beside(const Ide *ide) {
    return ide->linked.is_beside;
}

static void switch_side(Ide *ide) {
    ide->linked.is_beside = !is_beside(ide);
    ide_show_panel(ide, PANE_LINKED);
}

#define IN_PANE .applies = has_focus, .runs_anywhere = true

static const Command commands[] = {
    {"next-stage", N_("Next stage"), MENU_BUILD, {KEYCODE_TAB}, .run = next_stage, IN_PANE},
    {"previous-stage", N_("Previous stage"), MENU_BUILD, {MOD_SHIFT | KEYCODE_TAB}, .run = previous_stage, IN_PANE},
    {"link-c",
     N_("Link to C code"),
     MENU_BUILD,
     {MOD_CTRL | 't'},
     .run = switch_target,
     IN_PANE,
     .is_on = is_three_address},
    {"switch-level",
     N_("Fast code (-O1)"),
     MENU_BUILD,
     {MOD_CTRL | 'd'},
     .run = switch_level,
     IN_PANE,
     .is_on = is_optimizing},
    {"count-instructions",
     N_("Count instructions"),
     MENU_BUILD,
     {MOD_CTRL | 'k'},
     .run = counts_switch,
     IN_PANE,
     .is_on = counts_are_on},
    {"link-beside",
     N_("Linked view at the right"),
     MENU_VIEW,
     {MOD_CTRL | '\\'},
     .run = switch_side,
     IN_PANE,
     .is_on = is_beside},
    {0},
};

static void prepare(Ide *ide) {
    ide->linked.stage.kind = CEIBA_STAGE_ASSEMBLY;
    listing_pane_show(&ide->linked.pane, NULL, 0, NULL);
}

static void forget(Ide *ide, const Document *document) {
    if (document == ide->linked.document)
        discard(ide);
    counts_forget(ide, document);
}

const Feature linked_feature = {
    .commands = commands,
    .prepare = prepare,
    .after_event = after_event,
    .patience = patience,
    .tick = tick,
    .mark_line = mark_line,
    .note = note,
    .forget = forget,
};
