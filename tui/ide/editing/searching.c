#include "ide/editing/searching.h"

#include "ide/commands.h"

static bool is_open(const Ide *ide) {
    return ide->dialog.pane == &ide->editing.searcher.pane;
}

static void report_replacements(Ide *ide) {
    char key[KEY_NAME_SIZE];
    if (ide->editing.searcher.replaced > 0)
        ide_say(ide, ROLE_SUCCESS, N_("Replacements made: %zu. %s undoes them."), ide->editing.searcher.replaced,
                command_key_name(ide, "undo", key));
}

static void open_bar(Ide *ide, bool replaces) {
    ide_close_dialog(ide);
    ide_focus(ide, PANE_EDITOR);
    searcher_open(&ide->editing.searcher, &ide->editor, replaces);
    ide_open_dialog(ide, &ide->editing.searcher.pane, report_replacements, NULL);
}

void searching_find(Ide *ide) {
    if (is_open(ide))
        searching_next(ide);
    else
        open_bar(ide, false);
}

void searching_replace(Ide *ide) {
    open_bar(ide, true);
}

static void step(Ide *ide, bool goes_back) {
    Searcher *searcher = &ide->editing.searcher;
    if (is_open(ide)) {
        searcher_step(searcher, ide->editor.view, goes_back);
        return;
    }
    ide_close_dialog(ide);
    ide_focus(ide, PANE_EDITOR);
    searcher_step(searcher, ide->editor.view, goes_back);
    if (!searcher->pattern)
        open_bar(ide, false);
    else if (searcher->found == FOUND_NOTHING)
        ide_say(ide, ROLE_WARNING, N_("'%s' is not in this file."), searcher->sought.text);
    else if (searcher->found == FOUND_TOO_SLOW)
        ide_say(ide, ROLE_WARNING, N_("Too slow: gave up"));
}

void searching_next(Ide *ide) {
    step(ide, false);
}

void searching_previous(Ide *ide) {
    step(ide, true);
}

static void toggle(Ide *ide, PatternOption option) {
    if (!is_open(ide))
        open_bar(ide, ide->editing.searcher.replaces);
    searcher_toggle(&ide->editing.searcher, option);
}

void searching_toggle_case(Ide *ide) {
    toggle(ide, PATTERN_CASE);
}

bool searching_has_case(const Ide *ide) {
    return ide->editing.searcher.options & PATTERN_CASE;
}

void searching_toggle_whole_word(Ide *ide) {
    toggle(ide, PATTERN_WHOLE_WORD);
}

bool searching_has_whole_word(const Ide *ide) {
    return ide->editing.searcher.options & PATTERN_WHOLE_WORD;
}

void searching_toggle_regex(Ide *ide) {
    toggle(ide, PATTERN_REGEX);
}

bool searching_has_regex(const Ide *ide) {
    return ide->editing.searcher.options & PATTERN_REGEX;
}
