// The names that the linker's --wrap gives to a function's replacement and to the original. See local.mk.
#ifndef CEIBA_STANDALONE_WRAP_H
#define CEIBA_STANDALONE_WRAP_H

#define REPLACES(function) __asm__("__wrap_" #function)
#define ORIGINAL(function) __asm__("__real_" #function)

#endif
