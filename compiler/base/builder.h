// Text that grows at its end, in an arena. Set `arena` and leave the rest zero.
#ifndef CEIBA_BASE_BUILDER_H
#define CEIBA_BASE_BUILDER_H

#include <stdint.h>

#include "base/arena.h"

typedef struct {
    Arena *arena;
    char *bytes;
    size_t size, capacity;
} Builder;

void builder_add_bytes(Builder *builder, const char *bytes, size_t size);
void builder_add(Builder *builder, const char *text);
void builder_add_char(Builder *builder, char byte);
void builder_add_code_point(Builder *builder, uint32_t code_point);
void builder_add_integer(Builder *builder, int64_t number);
void builder_format(Builder *builder, const char *format, ...) __attribute__((format(printf, 2, 3)));

// The text so far, zero-terminated, until more is added.
const char *builder_text(Builder *builder);

#endif
