#include "ide/scrollback.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files/save.h"
#include "ide/commands.h"

bool scrollback_has_focus(const Ide *ide) {
    return ide->focus == PANE_CONSOLE && !ide->dialog.pane;
}

// Returns false when memory runs out.
static bool remember(Ide *ide, char **kept, const char *text) {
    free(*kept);
    *kept = strdup(text);
    if (!*kept)
        ide_say_out_of_memory(ide);
    return *kept != NULL;
}

// ---- Searching

// A program that reads has the first claim on Enter.
bool scrollback_is_searched(const Ide *ide) {
    return scrollback_has_focus(ide) && ide->searched && !ide->console.input.write;
}

void scrollback_find_next(Ide *ide) {
    Console *console = &ide->console;
    char key[KEY_NAME_SIZE];
    ide_focus(ide, PANE_CONSOLE);
    if (!console_find(console, ide->searched))
        ide_say(ide, ROLE_WARNING, N_("'%s' is not in the console."), ide->searched);
    else
        ide_say(ide, ROLE_HINT, N_("Found on line %zu of the console. %s finds the next."), console->match_line + 1,
                command_key_name(ide, scrollback_is_searched(ide) ? "find-next-in-console" : "find-in-console", key));
}

static void find_typed(Ide *ide, const char *text) {
    if (!ide->searched || strcmp(text, ide->searched) != 0)
        ide->console.match = (Match){0};
    if (remember(ide, &ide->searched, text))
        scrollback_find_next(ide);
}

void scrollback_find(Ide *ide) {
    ide_prompt(ide, PROMPT_TEXT, N_("Find in the console"), ide->searched ? ide->searched : "", find_typed);
}

// ---- Saving

static void write_console(Ide *ide) {
    const Transcript *transcript = &ide->console.transcript;
    const char *path = ide->console_path;
    char *text = transcript_copy(transcript);
    FileFailure failure;
    if (!text)
        ide_say_out_of_memory(ide);
    else if (!write_file_atomically(path, text, transcript->bytes, &failure))
        ide_say(ide, ROLE_ERROR, N_("Cannot write %s: %s."), path, file_failure_reason(failure, ide->options->locale));
    else if (transcript->first > 0)
        ide_say(ide, ROLE_WARNING, N_("Saved %s. The console keeps only its last %zu lines."), path,
                transcript->end - transcript->first);
    else
        ide_say(ide, ROLE_SUCCESS, N_("Saved %s."), path);
    free(text);
}

static void save_to_typed(Ide *ide, const char *path) {
    if (!remember(ide, &ide->console_path, path))
        return;
    if (ide_find_tab(ide, path))
        ide_say(ide, ROLE_ERROR, N_("%s is open in another tab. Close it first, or choose another name."), path);
    else if (access(path, F_OK) == 0)
        ide_ask(ide, write_console, NULL, N_("%s already exists. Replace it?"), path);
    else
        write_console(ide);
}

void scrollback_save(Ide *ide) {
    const char *suggestion = ide->console_path ? ide->console_path : ide_translate(ide, N_("output.txt"));
    ide_prompt(ide, PROMPT_PATH, N_("Save the console"), suggestion, save_to_typed);
}
