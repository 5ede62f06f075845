// T-Swift's built-in functions, methods and properties.
#include "lang/tswift/rules.h"

const Builtin tswift_builtins[] = {{0}};
