// The words that may stand at one place of the command line. The words themselves are static.
#ifndef CEIBA_CLI_CHOICES_H
#define CEIBA_CLI_CHOICES_H

#include "ceiba.h"

enum { MAX_CHOICES = 32, NO_CHOICE = -1 };

// A word's index is the value that it stands for. Unused places are null.
typedef struct {
    const char *words[MAX_CHOICES];
} Choices;

typedef struct {
    char text[256];
} ChoiceList;

int choices_find(const Choices *choices, const char *word);
const char *choices_nearest(const Choices *choices, const char *word);

// Such as "text|csv": every word after `prefix`, with `separator` between them.
ChoiceList choices_list(const Choices *choices, const char *prefix, const char *separator);

#endif
