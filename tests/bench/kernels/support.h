// What the C twins have in place of Ceiba's runtime. Like a C library, it is always compiled with -O2.
#ifndef BENCH_SUPPORT_H
#define BENCH_SUPPORT_H

#include <stdbool.h>
#include <stddef.h>

// Zeroed, and never freed.
void *allocate(size_t size);

// For small objects that are freed: a list for each size, like the fast path of a good malloc. Not zeroed.
void *take(size_t size);
void release(void *memory, size_t size);

char *int_text(int number);
char *concatenate(const char *first, const char *second);
void print_line(const char *text);
void print_int(int number);

// Each twin defines it.
void run(void);

#endif
