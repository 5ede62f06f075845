#include "lang/tswift/rules.h"

const Rules tswift_rules = {.builtins = tswift_builtins};
