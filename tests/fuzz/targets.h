// The fuzz targets. Each gives any bytes to one of Ceiba's readers, and aborts when a promise about the result breaks.
#ifndef CEIBA_FUZZ_TARGETS_H
#define CEIBA_FUZZ_TARGETS_H

#include "ceiba.h"
#include "common/array.h"

typedef struct {
    const char *bytes;
    size_t size;
    const CeibaLanguage *language; // that of the target's name, or null
} Input;

typedef void (*Trial)(Input input);

// Each list ends with null. The fuzzer gives an input one trial, for speed, and a replay gives it all.
extern const Trial source_trials[], assembly_trials[], three_address_trials[];
extern const Trial settings_trials[], theme_trials[], recovery_trials[];

// Exits when there is no such target.
const Trial *trials_of(const char *target);

#define require(promise) ((promise) ? (void)0 : broken(__FILE__, __LINE__, #promise))
_Noreturn void broken(const char *file, int line, const char *promise);

bool is_utf8(const char *text, size_t size);

#endif
