// Usage: replay TARGET FILE...
// Puts files through every trial of a target, without libFuzzer, so that any compiler can build it.
#include <stdio.h>
#include <stdlib.h>

#include "files/load.h"
#include "targets.h"

int main(int count, char **arguments) {
    const char *target = count > 1 ? arguments[1] : "";
    const Trial *trials = trials_of(target);
    for (int i = 2; i < count; i++) {
        (void)fprintf(stderr, "%s\n", arguments[i]);
        size_t size;
        FileFailure failure;
        char *bytes = read_regular_file(arguments[i], CEIBA_MAX_SOURCE_BYTES, &size, &failure);
        require(bytes);
        for (const Trial *trial = trials; *trial; trial++)
            (*trial)((Input){bytes, size, ceiba_language_named(target)});
        free(bytes);
    }
    return 0;
}
