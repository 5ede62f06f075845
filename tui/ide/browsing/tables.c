#include "ide/browsing/tables.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "common/array.h"
#include "files/output.h"
#include "files/picture.h"
#include "files/save.h"
#include "ide/commands.h"
#include "ide/navigate.h"

bool tables_have_focus(const Ide *ide) {
    return pane_rows[ide->focus].export_name && !ide->dialog.pane;
}

bool reports_have_focus(const Ide *ide) {
    return tables_have_focus(ide) || (ide->focus == PANE_TREE && !ide->dialog.pane);
}

// From a menu, a command goes to the table that the panel shows, or else to that of errors.
static PaneId current_pane(Ide *ide) {
    return ide_table(ide, ide->panel) ? ide->panel : PANE_ERRORS;
}

static const Table *current_table(Ide *ide) {
    return ide_table(ide, current_pane(ide));
}

static void focus_table(Ide *ide) {
    ide_focus(ide, current_pane(ide));
}

void tables_update(Ide *ide) {
    for (PaneId id = 0; id < PANE_COUNT; id++) {
        Table *table = ide_table(ide, id);
        if (table && id != ide->focus && table->filter.text[0])
            table_clear_filter(table);
    }
}

void tables_show_row(Ide *ide) {
    Record *record = &ide->browsing.record;
    focus_table(ide);
    if (!table_selected(current_table(ide))) {
        ide_say(ide, ROLE_HINT, N_("The table has no row to show."));
        return;
    }
    record_open(record, current_table(ide));
    ide_open_dialog(ide, &record->pane, navigate_to_finding, NULL);
}

// ---- Exporting

static bool format_for_path(const char *path, bool is_tree, CeibaFormat *format) {
    static const char *const extensions[] = {
        [CEIBA_FORMAT_TEXT] = ".txt",  [CEIBA_FORMAT_CSV] = ".csv", [CEIBA_FORMAT_JSON] = ".json",
        [CEIBA_FORMAT_HTML] = ".html", [CEIBA_FORMAT_DOT] = ".dot", [CEIBA_FORMAT_SVG] = ".svg",
    };
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT_OF(extensions); i++)
        if (strcasecmp(dot, extensions[i]) == 0) {
            *format = (CeibaFormat)i;
            return is_tree ? i != CEIBA_FORMAT_CSV : i < CEIBA_FORMAT_DOT;
        }
    return false;
}

// The caller frees the text, which is null when memory runs out.
static char *render(const Table *table, CeibaFormat format, size_t *size) {
    char *text = NULL;
    FILE *stream = open_memstream(&text, size);
    if (!stream)
        return NULL;
    bool is_whole = ceiba_table_write_rows(table->findings->table, table->shown.items, table->shown.count, format,
                                           (CeibaSink){write_to_stream, stream});
    if (fclose(stream) == 0 && is_whole)
        return text;
    free(text);
    return NULL;
}

static void write_table(Ide *ide) {
    const Table *table = current_table(ide);
    const char *path = ide->browsing.export_path;
    size_t size;
    char *text = render(table, ide->browsing.export_format, &size);
    FileFailure failure;
    if (!text)
        ide_say_out_of_memory(ide);
    else if (!write_file_atomically(path, text, size, &failure))
        ide_say(ide, ROLE_ERROR, N_("Cannot write %s: %s."), path, file_failure_reason(failure, ide->options->locale));
    else if (table->shown.count < table->findings->count)
        ide_say(ide, ROLE_WARNING, N_("Saved %s, with only the rows that the filter shows: %zu of %zu."), path,
                table->shown.count, table->findings->count);
    else
        ide_say(ide, ROLE_SUCCESS, N_("Saved %s."), path);
    free(text);
}

static void ask_for_path(Ide *ide, const char *suggestion);

// With no picture, it offers the DOT that Graphviz would have drawn.
static void offer_dot(Ide *ide, const char *problem) {
    const char *path = ide->browsing.export_path;
    char *suggestion = output_path_beside(path, ".dot");
    ide_say(ide, ROLE_WARNING, N_("%s. It can be saved as DOT."), ide_translate(ide, problem));
    ask_for_path(ide, suggestion ? suggestion : path);
    free(suggestion);
}

static void write_tree(Ide *ide) {
    const char *path = ide->browsing.export_path, *problem = NULL;
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    bool is_whole = stream && picture_write_tree(ide->tab->document->outline.tree, ide->browsing.export_format,
                                                 (CeibaSink){write_to_stream, stream}, &problem);
    FileFailure failure;
    if (!stream || fclose(stream) != 0 || !is_whole)
        ide_say_out_of_memory(ide);
    else if (problem)
        offer_dot(ide, problem);
    else if (!write_file_atomically(path, text, size, &failure))
        ide_say(ide, ROLE_ERROR, N_("Cannot write %s: %s."), path, file_failure_reason(failure, ide->options->locale));
    else
        ide_say(ide, ROLE_SUCCESS, N_("Saved %s."), path);
    free(text);
}

static void export_to_typed(Ide *ide, const char *path) {
    Browsing *browsing = &ide->browsing;
    bool is_tree = ide->panel == PANE_TREE;
    Step write_report = is_tree ? write_tree : write_table;
    free(browsing->export_path);
    browsing->export_path = strdup(path);
    if (!browsing->export_path) {
        ide_say_out_of_memory(ide);
    } else if (!format_for_path(path, is_tree, &browsing->export_format)) {
        ide_say(ide, ROLE_ERROR,
                is_tree ? N_("End the name in .txt, .json, .dot, .svg or .html, to choose the format.")
                        : N_("End the name in .txt, .csv, .json or .html, to choose the format."));
        ask_for_path(ide, path);
        ide->dialog.prompt.is_suggestion = false;
    } else if (ide_find_tab(ide, path)) {
        ide_say(ide, ROLE_ERROR, N_("%s is open in another tab. Close it first, or choose another name."), path);
    } else if (access(path, F_OK) == 0) {
        ide_ask(ide, write_report, NULL, N_("%s already exists. Replace it?"), path);
    } else {
        write_report(ide);
    }
}

static void ask_for_path(Ide *ide, const char *suggestion) {
    ide_prompt(ide, PROMPT_PATH,
               ide->panel == PANE_TREE ? N_("Export as .txt, .json, .dot, .svg or .html")
                                       : N_("Export as .txt, .csv, .json or .html"),
               suggestion, export_to_typed);
}

void tables_export(Ide *ide) {
    char key[KEY_NAME_SIZE];
    if (ide->panel == PANE_TREE && ide->tab->document->outline_freshness.is_current &&
        ide->tab->document->outline.tree) {
        ide_focus(ide, PANE_TREE);
        ask_for_path(ide, ide_translate(ide, N_("tree.html")));
        return;
    }
    focus_table(ide);
    if (current_table(ide)->findings->table)
        ask_for_path(ide, ide_translate(ide, pane_rows[ide->panel].export_name));
    else if (current_table(ide)->when_unfilled)
        ide_say(ide, ROLE_HINT, "%s", ide_translate(ide, current_table(ide)->when_unfilled));
    else
        ide_say(ide, ROLE_HINT, N_("There is no table yet: %s compiles the file."),
                command_key_name(ide, "compile", key));
}
