// What a listing needs of a compilation, which owns all of it.
#ifndef CEIBA_LISTING_COMPILED_H
#define CEIBA_LISTING_COMPILED_H

#include "machine/executable.h"
#include "opt/pipeline.h"

// As ceiba_compile, and shows the observer each function on its way through the passes.
CeibaCompilation *compile_observed(const CeibaOptions *options, PassObserver observer, const char *bytes, size_t size);

// Null when there is no program.
const Executable *compiled_program(const CeibaCompilation *compilation);

#endif
