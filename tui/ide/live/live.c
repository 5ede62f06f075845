#include "ide/live/live.h"

#include "edit/block.h"
#include "ide/live/checking.h"
#include "ide/live/naming.h"
#include "ide/live/origins.h"
#include "ide/preferences/apply.h"

static void switch_checking(Ide *ide) {
    bool was_on = checking_is_on(ide);
    ide_say(ide, ROLE_HINT,
            was_on ? N_("Errors are found only when you compile.") : N_("Errors are found as you type."));
    apply_change(ide, "check", was_on ? "off" : "on");
}

static void reindent(Ide *ide) {
    ide_focus(ide, PANE_EDITOR);
    if (naming_has_language(ide))
        ide_take_reply(ide, reply_to_edit(block_reindent(&ide->tab->view)));
}

static void forget(Ide *ide, const Document *document) {
    checking_forget(ide, document);
    origins_forget(ide, document);
}

static const Command commands[] = {
    {"complete", N_("Complete the name"), MENU_EDIT, {MOD_CTRL | KEYCODE_F3}, .run = naming_complete},
    {"complete-or-indent",
     N_("Complete the name, or else indent"),
     MENU_EDIT,
     {KEYCODE_TAB},
     .run = naming_complete_or_indent,
     .applies = naming_is_after_word},
    {"rename", N_("Rename"), MENU_EDIT, {MOD_CTRL | KEYCODE_F2}, .run = naming_rename},
    {"reindent", N_("Re-indent the selection or the file"), MENU_EDIT, {MOD_CTRL | KEYCODE_F4}, .run = reindent},
    {"definition", N_("Go to the definition"), MENU_SEARCH, {MOD_CTRL | 'b'}, .run = naming_go_to_definition},
    {"jump-back", N_("Return from the definition"), MENU_SEARCH, {MOD_CTRL | KEYCODE_F12}, .run = origins_go_back},
    {"uses", N_("Uses of the name"), MENU_SEARCH, {MOD_SHIFT | KEYCODE_F12}, .run = naming_list_uses},
    {"describe", N_("Type of the name"), MENU_SEARCH, {MOD_CTRL | KEYCODE_F1}, .run = naming_describe},
    {"check-as-you-type", N_("Check while typing"), MENU_OPTIONS, .run = switch_checking, .is_on = checking_is_on},
    {0},
};

const Feature live_feature = {
    .commands = commands,
    .patience = checking_patience,
    .tick = checking_tick,
    .mark_line = checking_underline,
    .forget = forget,
};
