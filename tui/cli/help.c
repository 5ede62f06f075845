// --help and --version, from the tables of commands and flags.
#include "cli/commands.h"
#include "cli/messages.h"

enum { SUMMARY_COLUMN = 31 };

// Ends a line of which `width` columns are printed.
static void print_summary(CeibaLocale locale, int width, const char *english) {
    if (width + 2 > SUMMARY_COLUMN) {
        putchar('\n');
        width = 0;
    }
    printf("%*s%s\n", SUMMARY_COLUMN - width, "", ceiba_translate(locale, english));
}

static void print_command(CeibaLocale locale, const Command *command) {
    static const char *const operands[] = {
        [ANY_FILES] = N_("[FILE[:LINE]...]"),
        [ONE_FILE] = N_("FILE"),
        [SOME_FILES] = N_("FILE..."),
        [SOME_PATHS] = N_("PATH..."),
    };
    int width = printf("  ceiba ");
    if (command->name)
        width += printf("%s ", command->name);
    if (command->topics)
        width += printf("%s ", choices_list(command->topics, "", "|").text);
    width += printf("%s", ceiba_translate(locale, operands[command->files]));
    print_summary(locale, width, command->summary);
}

static void print_flag(CeibaLocale locale, const Command *command, FlagId id) {
    static const char *const operands[] = {[TAKES_FILE] = N_("FILE"), [TAKES_COUNT] = "N", [TAKES_SIZE] = N_("SIZE")};
    const Flag *flag = &flags[id];
    Choices choices = command_choices(command, id);
    int width = printf("  ");
    if (flag->takes == TAKES_CHOICE && flag_name_is_short(flag->name))
        width += printf("%s", choices_list(&choices, flag->name, ", ").text);
    else if (flag->takes == TAKES_CHOICE)
        width += printf("%s %s", flag->name, choices_list(&choices, "", "|").text);
    else
        width += printf("%s", flag->name);
    if (flag->alias)
        width += printf(", %s", flag->alias);
    if (operands[flag->takes])
        width += printf(" %s", ceiba_translate(locale, operands[flag->takes]));
    print_summary(locale, width, flag->summary);
}

Status run_help(const Request *request) {
    CeibaLocale locale = request->locale;
    bool is_general = request->command == &ide_command;
    puts(ceiba_translate(locale, N_("Usage:")));
    print_command(locale, request->command);
    for (const Command *command = commands; is_general && command->name; command++)
        print_command(locale, command);

    printf("\n%s\n", ceiba_translate(locale, N_("Options:")));
    for (FlagId id = 0; id < FLAG_COUNT; id++)
        if (request->command->flags & FLAG_BIT(id))
            print_flag(locale, request->command, id);

    putchar('\n');
    for (size_t i = 0; i < MAX_NOTES && request->command->notes[i]; i++)
        puts(ceiba_translate(locale, request->command->notes[i]));
    return finish_printing(locale, STATUS_FINE);
}

Status run_version(const Request *request) {
    puts("ceiba " PACKAGE_VERSION);
    return finish_printing(request->locale, STATUS_FINE);
}
