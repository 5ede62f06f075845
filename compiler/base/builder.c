#include "base/builder.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

// Returns room for `size` bytes and a zero after them.
static char *reserve(Builder *builder, size_t size) {
    if (builder->size + size >= builder->capacity) {
        size_t capacity = builder->capacity + builder->capacity / 2 + size + 32;
        builder->bytes = arena_grow(builder->arena, builder->bytes, builder->capacity, capacity);
        builder->capacity = capacity;
    }
    return builder->bytes + builder->size;
}

void builder_add_bytes(Builder *builder, const char *bytes, size_t size) {
    if (size)
        memcpy(reserve(builder, size), bytes, size);
    builder->size += size;
}

void builder_add(Builder *builder, const char *text) {
    builder_add_bytes(builder, text, strlen(text));
}

void builder_add_char(Builder *builder, char byte) {
    *reserve(builder, 1) = byte;
    builder->size++;
}

void builder_add_code_point(Builder *builder, uint32_t code_point) {
    builder->size += (size_t)utf8proc_encode_char((int32_t)code_point, (uint8_t *)reserve(builder, 4));
}

void builder_add_integer(Builder *builder, int64_t number) {
    char digits[20];
    size_t start = sizeof digits;
    uint64_t magnitude = number < 0 ? -(uint64_t)number : (uint64_t)number;
    do
        digits[--start] = (char)('0' + magnitude % 10);
    while (magnitude /= 10);
    if (number < 0)
        digits[--start] = '-';
    builder_add_bytes(builder, digits + start, sizeof digits - start);
}

void builder_format(Builder *builder, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length <= 0)
        return;
    char *room = reserve(builder, (size_t)length);
    va_start(arguments, format);
    vsnprintf(room, (size_t)length + 1, format, arguments);
    va_end(arguments);
    builder->size += (size_t)length;
}

const char *builder_text(Builder *builder) {
    *reserve(builder, 0) = '\0';
    return builder->bytes;
}
