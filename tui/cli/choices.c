#include "cli/choices.h"

#include <stdio.h>
#include <string.h>

int choices_find(const Choices *choices, const char *word) {
    for (int i = 0; i < MAX_CHOICES; i++)
        if (choices->words[i] && strcmp(choices->words[i], word) == 0)
            return i;
    return NO_CHOICE;
}

const char *choices_nearest(const Choices *choices, const char *word) {
    return ceiba_nearest_name(word, choices->words, MAX_CHOICES);
}

ChoiceList choices_list(const Choices *choices, const char *prefix, const char *separator) {
    ChoiceList list = {""};
    for (int i = 0; i < MAX_CHOICES; i++) {
        size_t size = strlen(list.text);
        if (choices->words[i])
            snprintf(list.text + size, sizeof list.text - size, "%s%s%s", size > 0 ? separator : "", prefix,
                     choices->words[i]);
    }
    return list;
}
