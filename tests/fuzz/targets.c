#include "targets.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    const Trial *trials;
} targets[] = {
    {"oakland", source_trials},    {"tswift", source_trials},     {"compinterpreter", source_trials},
    {"quetzal", source_trials},    {"assembly", assembly_trials}, {"c3d", three_address_trials},
    {"settings", settings_trials}, {"theme", theme_trials},       {"recovery", recovery_trials},
};

const Trial *trials_of(const char *target) {
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        if (strcmp(targets[i].name, target) == 0)
            return targets[i].trials;
    (void)fprintf(stderr, "There is no target named '%s'\n", target);
    exit(2);
}

void broken(const char *file, int line, const char *promise) {
    (void)fprintf(stderr, "%s:%d: broken promise: %s\n", file, line, promise);
    abort();
}

bool is_utf8(const char *text, size_t size) {
    CeibaEncoding encoding = ceiba_detect_encoding(text, size);
    return encoding == CEIBA_UTF8 || encoding == CEIBA_UTF8_BOM;
}
