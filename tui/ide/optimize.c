#include "ide/optimize.h"

#include <stdlib.h>
#include <string.h>

#include "common/amount.h"
#include "files/output.h"
#include "ide/build.h"
#include "ide/commands.h"
#include "ide/files.h"

// An earlier result that the user has neither changed nor saved.
static Tab *disposable_result(const Ide *ide, const char *path) {
    for (Tab *tab = ide->first_tab; tab; tab = tab->next) {
        const Document *document = tab->document;
        if (!document->has_file && !buffer_is_modified(document->buffer) && strcmp(document->path, path) == 0)
            return tab;
    }
    return NULL;
}

// The original stays the current tab, because the table's rows are places in it.
static bool open_beside(Ide *ide, const char *text, size_t size) {
    Tab *original = ide->tab;
    char *path = output_path_beside(original->document->path, ".opt.c");
    bool is_open =
        path && files_show(ide, document_new(buffer_from_text(text, size), path, false, original->document->language),
                           disposable_result(ide, path));
    free(path);
    if (!is_open)
        return false;
    Tab *result = ide->tab;
    ide_select_tab(ide, original);
    layout_show_beside(ide, result);
    return true;
}

static void show_result(Ide *ide, const CeibaCompilation *compilation) {
    Document *document = ide->tab->document;
    char key[KEY_NAME_SIZE];
    size_t size;
    const char *text = ceiba_output(compilation, &size);
    if (!text) {
        ide_say(ide, ROLE_ERROR, N_("Code with errors cannot be optimised: %s goes to them."),
                command_key_name(ide, "errors", key));
        return;
    }
    bool is_whole = findings_collect(&document->optimizations, compilation, CEIBA_REPORT_OPTIMIZATIONS,
                                     ide->options->locale, document->buffer) &&
                    open_beside(ide, text, size);
    ide_show_findings(ide);
    if (is_whole)
        ide_focus(ide, PANE_OPTIMIZATIONS);
    else
        ide_say_out_of_memory(ide);
}

static void ask_for_passes(Ide *ide);

static void optimize_with_typed(Ide *ide, const char *text) {
    uint64_t passes = read_count(text);
    if (passes == 0 && strcmp(text, "0") != 0) {
        ide_say(ide, ROLE_ERROR, N_("'%s' is not a number of passes. Type one such as 2."), text);
        ask_for_passes(ide);
        return;
    }
    ide->tab->document->passes = passes < UINT32_MAX ? (uint32_t)passes : UINT32_MAX;
    CeibaCompilation *compilation = build_current(ide, CEIBA_EMIT_PEEPHOLE);
    if (compilation)
        show_result(ide, compilation);
    ceiba_compilation_free(compilation);
}

static void ask_for_passes(Ide *ide) {
    ide_prompt(ide, PROMPT_TEXT, N_("Passes (0 for all that help)"), "0", optimize_with_typed);
}

static void optimize_written(Ide *ide, const char *path) {
    if (files_open_path(ide, path))
        optimize_current(ide);
}

void optimize_current(Ide *ide) {
    const Document *document = ide->tab->document;
    if (document->language == ceiba_three_address_language())
        ask_for_passes(ide);
    else if (document->language && !ceiba_language_is_source(document->language))
        ide_say(ide, ROLE_HINT, N_("The optimiser takes three-address C or a source, not assembly."));
    else
        build_three_address_then(ide, optimize_written);
}
