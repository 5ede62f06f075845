// Finds what is wrong with the way that a file was saved, whatever its language.
#ifndef CEIBA_BASE_SAVING_FAULTS_H
#define CEIBA_BASE_SAVING_FAULTS_H

#include "base/diagnostics.h"

// Takes the file's own bytes. Returns false, after one error, when they are not a text that can be read.
bool check_saved_form(Diagnostics *diagnostics, const char *bytes, size_t size);

#endif
