#include "ide/palette.h"

#include "ide/commands.h"

static void run_picked(Ide *ide) {
    command_choose(ide, command_at(picker_selected(&ide->dialog.picker)->value));
}

// A command is also found by its name, which is the one that the settings file knows it by.
void palette_open(Ide *ide) {
    Picker *picker = ide_pick(ide, N_("Commands"), run_picked, NULL);
    for (MenuId menu = 0; menu < MENU_COUNT; menu++) {
        CommandWalk walk = {0};
        const Command *command;
        for (size_t index = 0; (command = command_next(&walk)); index++) {
            char key[KEY_NAME_SIZE];
            if (command->menu == menu && !picker_add(picker, ide_translate(ide, command->title),
                                                     command_shortcut(ide, command, key), command->name, index))
                ide_say_out_of_memory(ide);
        }
    }
}
