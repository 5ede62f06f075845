// Prints a compilation's output, or writes it to a file without losing what Ceiba did not write.
#ifndef CEIBA_CLI_DELIVERY_H
#define CEIBA_CLI_DELIVERY_H

#include "cli/request.h"

// When it cannot, it says why.
Status deliver(const Request *request, const CeibaCompilation *compilation, const char *path);

#endif
