// Parses the command line in three steps: the language of messages, then the flags wherever they stand, then the
// words that remain. Not getopt_long: its messages follow the installed locales, and it suggests no near names.
#include "cli/request.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/messages.h"
#include "common/amount.h"

// A flag as it was typed.
typedef struct {
    FlagId id; // FLAG_COUNT when it is unknown
    const char *word;
    const char *value; // null when it has none
} Mention;

static bool is_flag(const char *word) {
    return word[0] == '-' && word[1];
}

// Matches "NAME" and "NAME=VALUE", and "NAMEVALUE" for a short flag that takes a value.
static bool spells(const char *name, FlagValue takes, Mention *mention) {
    if (!name || strncmp(mention->word, name, strlen(name)) != 0)
        return false;
    const char *rest = mention->word + strlen(name);
    if (*rest == '=')
        mention->value = rest + 1;
    else if (*rest && flag_name_is_short(name) && takes != TAKES_NOTHING)
        mention->value = rest;
    return !*rest || mention->value;
}

// Reads the flag at *cursor, and leaves the cursor on its last word.
static Mention read_flag(char ***cursor) {
    Mention mention = {.word = **cursor};
    for (; mention.id < FLAG_COUNT; mention.id++) {
        const Flag *flag = &flags[mention.id];
        if (!spells(flag->name, flag->takes, &mention) && !spells(flag->alias, flag->takes, &mention))
            continue;
        const char *next = (*cursor)[1];
        if (flag->takes != TAKES_NOTHING && !mention.value && next && !is_flag(next))
            mention.value = *++*cursor;
        break;
    }
    return mention;
}

CeibaLocale locale_of_environment(void) {
    static const char *const variables[] = {"LC_ALL", "LC_MESSAGES", "LANG", NULL};
    for (const char *const *variable = variables; *variable; variable++) {
        const char *name = getenv(*variable);
        if (name && *name)
            return strcspn(name, "_-.@") == 2 && strncmp(name, "es", 2) == 0 ? CEIBA_SPANISH : CEIBA_ENGLISH;
    }
    return CEIBA_ENGLISH;
}

static CeibaLocale find_locale(char **words) {
    CeibaLocale locale = locale_of_environment();
    for (; *words && strcmp(*words, "--") != 0; words++) {
        Mention mention = read_flag(&words);
        if (mention.id != FLAG_LOCALE || !mention.value)
            continue;
        int choice = choices_find(&flags[FLAG_LOCALE].choices, mention.value);
        if (choice != NO_CHOICE)
            locale = (CeibaLocale)choice;
    }
    return locale;
}

static bool refuse_unknown_flag(CeibaLocale locale, const char *word) {
    Choices names = {0};
    for (size_t id = 0; id < FLAG_COUNT; id++)
        names.words[id] = flag_name_is_short(flags[id].name) ? flags[id].alias : flags[id].name;
    char name[32];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
    const char *near = choices_nearest(&names, name);
    if (near)
        return complain(locale, N_("unknown option '%s'; did you mean '%s'?"), word, near);
    return complain(locale, N_("unknown option '%s'; see 'ceiba --help'"), word);
}

// `owner` is the flag or command that wants one of the choices.
static bool choose(CeibaLocale locale, const char *owner, const Choices *choices, const char *word, int *chosen) {
    ChoiceList list = choices_list(choices, "", ", ");
    if (!word)
        return complain(locale, N_("'%s' needs one of: %s"), owner, list.text);
    *chosen = choices_find(choices, word);
    if (*chosen != NO_CHOICE)
        return true;
    const char *near = choices_nearest(choices, word);
    if (near)
        return complain(locale, N_("'%s' does not take '%s'; did you mean '%s'?"), owner, word, near);
    return complain(locale, N_("'%s' does not take '%s', only: %s"), owner, word, list.text);
}

static bool take_amount(Request *request, FlagId id, const char *text) {
    bool is_size = flags[id].takes == TAKES_SIZE;
    request->amount[id] = text ? (is_size ? read_size : read_count)(text) : 0;
    if (request->amount[id] > 0)
        return true;
    if (is_size)
        return complain(request->locale, N_("'%s' needs a size from 64K to 1G, such as 16M"), flags[id].name);
    return complain(request->locale, N_("'%s' needs a whole number above 0, such as 1000000"), flags[id].name);
}

static bool take_flag(Request *request, Mention mention) {
    if (mention.id == FLAG_COUNT)
        return refuse_unknown_flag(request->locale, mention.word);
    const Flag *flag = &flags[mention.id];
    request->given[mention.id] = mention.value ? mention.value : flag->name;
    if (flag->takes == TAKES_NOTHING && mention.value)
        return complain(request->locale, N_("'%s' takes no value"), flag->name);
    if (flag->takes == TAKES_FILE && (!mention.value || !*mention.value))
        return complain(request->locale, N_("'%s' needs a file"), flag->name);
    if (flag->takes == TAKES_COUNT || flag->takes == TAKES_SIZE)
        return take_amount(request, mention.id, mention.value);
    // Its words depend on the command, which may be still to come.
    if (flag->takes != TAKES_CHOICE || mention.id == FLAG_FORMAT)
        return true;
    Choices choices = flag_choices(mention.id);
    return choose(request->locale, flag->name, &choices, mention.value, &request->chosen[mention.id]);
}

static bool take_format(Request *request) {
    const char *name = flags[FLAG_FORMAT].name, *given = request->given[FLAG_FORMAT];
    Choices choices = command_choices(request->command, FLAG_FORMAT);
    return !given ||
           choose(request->locale, name, &choices, given == name ? NULL : given, &request->chosen[FLAG_FORMAT]);
}

// Gathers the other words at the front, as the request's files.
static bool take_flags(Request *request, char **words) {
    request->files = words;
    bool flags_ended = false;
    for (; *words; words++) {
        if (flags_ended || !is_flag(*words))
            request->files[request->file_count++] = *words;
        else if (strcmp(*words, "--") == 0)
            flags_ended = true;
        else if (!take_flag(request, read_flag(&words)))
            return false;
    }
    return true;
}

static const char *take_word(Request *request) {
    if (request->file_count == 0)
        return NULL;
    request->file_count--;
    return *request->files++;
}

// A bare word that names no file is more likely a mistyped command than a new file.
static bool looks_like_file(const char *word) {
    return strpbrk(word, "./:") || is_standard_stream(word) || access(word, F_OK) == 0;
}

static bool take_command(Request *request) {
    request->command = &ide_command;
    if (request->file_count == 0)
        return true;
    const char *word = request->files[0];
    Choices names = {0};
    for (size_t i = 0; commands[i].name; i++)
        names.words[i] = commands[i].name;
    int index = choices_find(&names, word);
    if (index != NO_CHOICE) {
        request->command = &commands[index];
        take_word(request);
        return true;
    }
    if (looks_like_file(word))
        return true;
    const char *near = choices_nearest(&names, word);
    if (near)
        return complain(request->locale, N_("there is no command or file '%s'; did you mean '%s'?"), word, near);
    return complain(request->locale, N_("there is no command or file '%s'; see 'ceiba --help'"), word);
}

static bool fits_command(Request *request) {
    const Command *command = request->command;
    CeibaLocale locale = request->locale;
    const char *name = command->name ? command->name : "ceiba";
    for (size_t id = 0; id < FLAG_COUNT; id++)
        if (request->given[id] && !(command->flags & FLAG_BIT(id)))
            return complain(locale, N_("'%s' is not an option of '%s'; see 'ceiba --help'"), flags[id].name, name);
    for (size_t id = 0; id < FLAG_COUNT; id++)
        if (request->given[id] && (command->flags_of_run & FLAG_BIT(id)) && !request->given[FLAG_RUN])
            return complain(locale, N_("'%s' needs '--run'"), flags[id].name);
    if (command->topics && !choose(locale, name, command->topics, take_word(request), &request->topic))
        return false;
    if (command->files != ANY_FILES && request->file_count == 0)
        return complain(locale, N_("'%s' needs a file"), name);
    if (command->files == ONE_FILE && request->file_count > 1)
        return complain(locale, N_("'%s' takes one file, but '%s' is a second"), name, request->files[1]);
    return true;
}

bool request_parse(Request *request, int argc, char **argv) {
    char **words = argc > 0 ? argv + 1 : argv;
    *request = (Request){.locale = find_locale(words)};
    return take_flags(request, words) && take_command(request) && take_format(request) &&
           (request->given[FLAG_HELP] || request->given[FLAG_VERSION] || fits_command(request));
}
