#include "ide/preferences/keys.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ide/commands.h"

enum { TITLE_COLUMN = 48 };

void keys_reset(Ide *ide) {
    ide->binding_count = 0;
}

static const Command *read_command(Ide *ide, const IniEntry *entry) {
    int count = 0;
    while (command_at((size_t)count))
        count++;
    const char **names = (const char **)calloc((size_t)count + 1, sizeof *names);
    if (!names) {
        ide_say_out_of_memory(ide);
        return NULL;
    }
    for (int i = 0; i < count; i++)
        names[i] = command_at((size_t)i)->name;
    int index = ini_file_choose(entry, entry->name, names, count, N_("there is no command '%s'"));
    free((void *)names);
    return index < 0 ? NULL : command_at((size_t)index);
}

// Null when the key can be bound.
static const char *key_problem(Key key) {
    if (key == KEYCODE_NONE)
        return N_("expected a key such as Ctrl-R or Shift-F5, but found '%s'");
    if (key_is_text(key))
        return N_("'%s' is needed for typing");
    if (key_is_text(key & ~(Key)MOD_ALL) && (key & MOD_ALT))
        return N_("'%s' arrives as Esc and a character; use Ctrl or a function key");
    return NULL;
}

static bool read_keys(const IniEntry *entry, Key keys[KEYS_PER_COMMAND]) {
    if (strcasecmp(entry->value, "none") == 0)
        return true;
    char value[MISTAKE_WORD_SIZE], *rest;
    (void)snprintf(value, sizeof value, "%s", entry->value);
    int count = 0;
    for (char *word = strtok_r(value, " \t,", &rest); word; word = strtok_r(NULL, " \t,", &rest)) {
        Key key = key_parse(word);
        const char *problem = count < KEYS_PER_COMMAND ? key_problem(key) : N_("'%s' is one key too many");
        if (problem) {
            ini_file_refuse(entry, word, problem, NULL);
            return false;
        }
        keys[count++] = key;
    }
    if (count == 0)
        ini_file_refuse(entry, entry->value, key_problem(KEYCODE_NONE), NULL);
    return count > 0;
}

void keys_bind(void *context, const IniEntry *entry) {
    Ide *ide = context;
    const Command *command = read_command(ide, entry);
    Key keys[KEYS_PER_COMMAND] = {0};
    if (command && read_keys(entry, keys) && !command_bind(ide, command->name, keys))
        ide_say_out_of_memory(ide);
}

char *keys_describe(const Ide *ide) {
    char *text = NULL, name[KEY_NAME_SIZE];
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        return NULL;
    const Command *command;
    for (size_t i = 0; (command = command_at(i)); i++) {
        int width =
            fprintf(stream, "; %s = %s", command->name, command->keys[0] ? key_format(command->keys[0], name) : "none");
        for (int k = 1; k < KEYS_PER_COMMAND && command->keys[k]; k++)
            width += fprintf(stream, ", %s", key_format(command->keys[k], name));
        (void)fprintf(stream, "%*s ; %s\n", width < TITLE_COLUMN ? TITLE_COLUMN - width : 0, "",
                      ide_translate(ide, command->title));
    }
    if (fclose(stream) == 0)
        return text;
    free(text);
    return NULL;
}
