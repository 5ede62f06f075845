#include "ide/language.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ide/state.h"

// A document with no file is named after its language, which saving it then keeps.
static void rename_for_language(Document *document) {
    const char *dot = strrchr(document->path, '.');
    char *name;
    if (document->has_file || !document->language || !dot ||
        asprintf(&name, "%.*s%s", (int)(dot - document->path), document->path,
                 ceiba_language_extension(document->language)) < 0)
        return;
    free(document->path);
    document->path = name;
}

static void take_language(Ide *ide) {
    Document *document = ide->tab->document;
    if (ide->runner.document == document)
        ide_end_run(ide);
    document_set_language(document, ceiba_language_at(picker_selected(&ide->dialog.picker)->value));
    document->has_chosen_language = true;
    rename_for_language(document);
    ide_show_findings(ide);
}

static void pick_language(Ide *ide) {
    Picker *picker = ide_pick(ide, N_("Language of this file"), take_language, NULL);
    bool is_whole = true;
    size_t index = 0;
    for (const CeibaLanguage *language; (language = ceiba_language_at(index)); index++)
        is_whole &= picker_add(picker, ceiba_language_title(language), ceiba_language_extension(language),
                               ceiba_language_name(language), index);
    if (!picker_add(picker, ide_translate(ide, N_("Text")), NULL, NULL, index) || !is_whole)
        ide_say_out_of_memory(ide);
}

static const Command commands[] = {
    {"file-language", N_("Language of this file"), MENU_OPTIONS, .run = pick_language},
    {0},
};

const Feature language_feature = {.commands = commands};
