#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support.h"

static int size = 8;

static char *to_upper_case(const char *text) {
    char *upper = allocate(strlen(text) + 1);
    for (int i = 0; text[i]; i++)
        upper[i] = (char)toupper((unsigned char)text[i]);
    return upper;
}

void run(void) {
    const char **words = allocate(120 * sizeof(char *));
    int total = 0;
    for (int round = 0; round < size; round++) {
        const char *line = "";
        for (int i = 0; i < 120; i++) {
            const char *digits = int_text(i * 37 % 50 * 101 + round);
            total += (int)strtol(digits, NULL, 10);
            words[i] = to_upper_case(concatenate("item", digits));
            if (i % 10 == 0)
                line = concatenate(concatenate(line, words[i]), ";");
        }
        for (int i = 0; i < 120; i++) {
            for (int j = 0; j < i; j++) {
                if (strcmp(words[i], words[j]) == 0) {
                    total++;
                    break;
                }
            }
        }
        print_line(line);
    }
    print_int(total);
}
