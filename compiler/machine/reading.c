// runtime/README.md has the layouts.
#include "machine/reading.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

#include "base/encoding.h"
#include "base/real.h"

#define ELLIPSIS "..."

enum { WORD = 4, LIST_VALUES = WORD, LIST_ROWS = 2 * WORD, ROOM = CEIBA_VALUE_BYTES - sizeof ELLIPSIS };

// An array or struct that is being read. Each adds to the text, so that bounds their depth.
typedef struct Open {
    uint32_t object;
    const struct Open *outer;
} Open;

typedef struct {
    const Memory *memory;
    const DebugInfo *debug;
    char *text;
    size_t size;
    bool is_full;
    const Open *open;
} Reader;

static const uint8_t *bytes_at(const Memory *memory, uint32_t address, uint32_t size) {
    bool is_inside = address >= LOWEST_DATA && (uint64_t)address - LOWEST_DATA + size <= memory->data.size;
    return is_inside ? data_at(memory, address) : NULL;
}

static void read_bytes(const Memory *memory, uint32_t address, void *target, uint32_t size) {
    const uint8_t *bytes = bytes_at(memory, address, size);
    if (bytes)
        memcpy(target, bytes, size);
    else
        memset(target, 0, size);
}

uint32_t read_word(const Memory *memory, uint32_t address) {
    uint32_t word;
    read_bytes(memory, address, &word, sizeof word);
    return word;
}

// A piece goes in whole or not at all, so no number or character is ever cut.
static void add_bytes(Reader *reader, const char *bytes, size_t size) {
    reader->is_full |= reader->size + size > ROOM;
    if (reader->is_full)
        return;
    memcpy(reader->text + reader->size, bytes, size);
    reader->size += size;
}

static void add(Reader *reader, const char *text) {
    add_bytes(reader, text, strlen(text));
}

static void add_quoted(Reader *reader, const char *bytes, uint32_t size, const char *quote) {
    static const char *const escapes[] = {[0] = "\\0", ['\t'] = "\\t", ['\n'] = "\\n", ['\r'] = "\\r"};
    quote = reader->open ? quote : "";
    add(reader, quote);
    for (uint32_t start = 0, end; start < size && !reader->is_full; start = end) {
        end = start + 1;
        while (end < size && utf8_is_continuation(bytes[end]))
            end++;
        uint8_t first = (uint8_t)bytes[start];
        if (*quote && (bytes[start] == *quote || first == '\\'))
            add(reader, "\\");
        if (first < COUNT_OF(escapes) && escapes[first])
            add(reader, escapes[first]);
        else
            add_bytes(reader, bytes + start, end - start);
    }
    add(reader, quote);
}

static void add_string(Reader *reader, uint32_t string) {
    uint32_t size = read_word(reader->memory, string + WORD);
    const uint8_t *bytes = bytes_at(reader->memory, string + 2 * WORD, size);
    add_quoted(reader, (const char *)bytes, bytes ? size : 0, "\"");
}

static void add_character(Reader *reader, uint32_t code_point) {
    uint8_t bytes[4];
    uint32_t size = (uint32_t)utf8proc_encode_char((int32_t)code_point, bytes);
    add_quoted(reader, (const char *)bytes, size, "'");
}

static void add_integer(Reader *reader, int32_t integer) {
    char digits[sizeof "-2147483648"];
    add_bytes(reader, digits, (size_t)snprintf(digits, sizeof digits, "%" PRId32, integer));
}

static void add_real(Reader *reader, Located value) {
    float single;
    double real;
    read_bytes(reader->memory, value.address, &single, sizeof single);
    read_bytes(reader->memory, value.address, &real, sizeof real);
    bool is_single = value.type->kind == TYPE_FLOAT;
    add(reader, real_to_text(is_single ? single : real, is_single).text);
}

static void add_value(Reader *reader, Located value);

static Located locate_cell(const Type *type, const DebugCell *cell, uint32_t object, uint32_t index) {
    uint32_t address = object + (uint32_t)cell->offset + index * (uint32_t)cell->size;
    return (Located){type, address, cell->flag_offset ? address + (uint32_t)cell->flag_offset : 0};
}

static void add_array(Reader *reader, const Type *type, uint32_t array) {
    const DebugCell *cell = map_get(&reader->debug->cells, map_key(type));
    uint32_t length = read_word(reader->memory, array);
    uint32_t values = type->is_list ? read_word(reader->memory, array + LIST_VALUES) : array;
    uint32_t rows = type->is_list ? read_word(reader->memory, array + LIST_ROWS) : 0;
    add(reader, "[");
    for (uint32_t i = 0; i < length && !reader->is_full; i++) {
        add(reader, i > 0 ? ", " : "");
        Located row = {type, rows + WORD + i * WORD, 0};
        bool is_row = rows && read_word(reader->memory, row.address);
        add_value(reader, is_row ? row : locate_cell(type->element, cell, values, i));
    }
    add(reader, "]");
}

static void add_struct(Reader *reader, const Type *type, uint32_t object) {
    const DebugCell *cells = map_get(&reader->debug->cells, map_key(type));
    add(reader, type->name);
    add(reader, "{");
    for (uint32_t i = 0; cells && i < type->fields.count && !reader->is_full; i++) {
        const Variable *field = type->fields.items[i];
        add(reader, i > 0 ? ", " : "");
        add(reader, field->name->text);
        add(reader, ": ");
        add_value(reader, locate_cell(field->type, &cells[i], object, 0));
    }
    add(reader, "}");
}

static void add_object(Reader *reader, const Type *type, uint32_t object) {
    for (const Open *open = reader->open; open; open = open->outer) {
        if (open->object == object) {
            add(reader, ELLIPSIS);
            return;
        }
    }
    Open open = {object, reader->open};
    reader->open = &open;
    (type->kind == TYPE_ARRAY ? add_array : add_struct)(reader, type, object);
    reader->open = open.outer;
}

static bool is_null(const Memory *memory, Located value) {
    if (type_is_reference(value.type))
        return read_word(memory, value.address) == 0;
    return !type_is_primitive(value.type) || (value.flag_address && read_word(memory, value.flag_address) == 0);
}

static void add_value(Reader *reader, Located value) {
    if (is_null(reader->memory, value)) {
        add(reader, reader->debug->program->basic_types[TYPE_NULL].name);
        return;
    }
    uint32_t word = read_word(reader->memory, value.address);
    switch (value.type->kind) {
    case TYPE_BOOLEAN: add(reader, (uint8_t)word ? "true" : "false"); break; // an element is one byte
    case TYPE_CHAR: add_character(reader, word); break;
    case TYPE_INT: add_integer(reader, (int32_t)word); break;
    case TYPE_STRING: add_string(reader, word); break;
    case TYPE_ARRAY:
    case TYPE_STRUCT: add_object(reader, value.type, word); break;
    default: add_real(reader, value); break;
    }
}

void read_value(const Memory *memory, const DebugInfo *debug, Located value, char text[CEIBA_VALUE_BYTES]) {
    Reader reader = {.memory = memory, .debug = debug, .text = text};
    add_value(&reader, value);
    snprintf(text + reader.size, sizeof ELLIPSIS, "%s", reader.is_full ? ELLIPSIS : "");
}
