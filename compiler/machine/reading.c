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
    bool is_full, always_quotes;
    const Open *open;
} Reader;

const uint8_t *bytes_at(const Memory *memory, uint32_t address, uint32_t size) {
    if (HIGHEST_STACK - address < STACK_BYTES)
        return size <= HIGHEST_STACK - address + 1 ? stack_at(memory, address) : NULL;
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
    quote = reader->open || reader->always_quotes ? quote : "";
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

const char *read_string(const Memory *memory, Located string, uint32_t *size) {
    uint32_t object = read_word(memory, string.address);
    *size = read_word(memory, object + WORD);
    const uint8_t *bytes = bytes_at(memory, object + 2 * WORD, *size);
    *size = bytes ? *size : 0;
    return bytes ? (const char *)bytes : "";
}

static void add_string(Reader *reader, Located string) {
    uint32_t size;
    const char *bytes = read_string(reader->memory, string, &size);
    add_quoted(reader, bytes, size, "\"");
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

double read_real(const Memory *memory, Located value) {
    float single;
    double real;
    read_bytes(memory, value.address, &single, sizeof single);
    read_bytes(memory, value.address, &real, sizeof real);
    return value.type->kind == TYPE_FLOAT ? single : real;
}

static void add_real(Reader *reader, Located value) {
    add(reader, real_to_text(read_real(reader->memory, value), value.type->kind == TYPE_FLOAT).text);
}

static void add_value(Reader *reader, Located value);

static Located locate_cell(const Type *type, const DebugCell *cell, uint32_t object, uint32_t index) {
    uint32_t address = object + (uint32_t)cell->offset + index * (uint32_t)cell->size;
    return (Located){type, address, cell->flag_offset ? address + (uint32_t)cell->flag_offset : 0};
}

bool is_null(const Memory *memory, Located value) {
    if (type_is_reference(value.type))
        return read_word(memory, value.address) == 0;
    return !type_is_primitive(value.type) || (value.flag_address && read_word(memory, value.flag_address) == 0);
}

uint32_t part_count(const Memory *memory, const DebugInfo *debug, Located value) {
    if (!debug || is_null(memory, value) || !map_get(&debug->cells, map_key(value.type)))
        return 0;
    return value.type->kind == TYPE_STRUCT ? value.type->fields.count
                                           : read_word(memory, read_word(memory, value.address));
}

Located locate_part(const Memory *memory, const DebugInfo *debug, Located value, uint32_t index) {
    const Type *type = value.type;
    const DebugCell *cells = map_get(&debug->cells, map_key(type));
    uint32_t object = read_word(memory, value.address);
    if (type->kind == TYPE_STRUCT)
        return locate_cell(type->fields.items[index]->type, &cells[index], object, 0);
    if (!type->is_list)
        return locate_cell(type->element, cells, object, index);
    uint32_t rows = read_word(memory, object + LIST_ROWS);
    Located row = {type, rows + WORD + index * WORD, 0};
    if (rows && read_word(memory, row.address))
        return row;
    return locate_cell(type->element, cells, read_word(memory, object + LIST_VALUES), index);
}

static void add_parts(Reader *reader, Located value) {
    bool is_struct = value.type->kind == TYPE_STRUCT;
    add(reader, is_struct ? value.type->name : "");
    add(reader, is_struct ? "{" : "[");
    uint32_t count = part_count(reader->memory, reader->debug, value);
    for (uint32_t i = 0; i < count && !reader->is_full; i++) {
        add(reader, i > 0 ? ", " : "");
        if (is_struct) {
            add(reader, value.type->fields.items[i]->name->text);
            add(reader, ": ");
        }
        add_value(reader, locate_part(reader->memory, reader->debug, value, i));
    }
    add(reader, is_struct ? "}" : "]");
}

static void add_object(Reader *reader, Located value, uint32_t object) {
    for (const Open *open = reader->open; open; open = open->outer) {
        if (open->object == object) {
            add(reader, ELLIPSIS);
            return;
        }
    }
    Open open = {object, reader->open};
    reader->open = &open;
    add_parts(reader, value);
    reader->open = open.outer;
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
    case TYPE_STRING: add_string(reader, value); break;
    case TYPE_ARRAY:
    case TYPE_STRUCT: add_object(reader, value, word); break;
    default: add_real(reader, value); break;
    }
}

static void finish(const Reader *reader, char *text) {
    snprintf(text + reader->size, sizeof ELLIPSIS, "%s", reader->is_full ? ELLIPSIS : "");
}

void read_value(const Memory *memory, const DebugInfo *debug, Located value, char text[CEIBA_VALUE_BYTES]) {
    Reader reader = {.memory = memory, .debug = debug, .text = text};
    add_value(&reader, value);
    finish(&reader, text);
}

void read_quoted_value(const Memory *memory, const DebugInfo *debug, Located value, char text[CEIBA_VALUE_BYTES]) {
    Reader reader = {.memory = memory, .debug = debug, .text = text, .always_quotes = true};
    add_value(&reader, value);
    finish(&reader, text);
}

void quote_text(const char *bytes, uint32_t size, const char *quote, char text[CEIBA_VALUE_BYTES]) {
    Reader reader = {.text = text, .always_quotes = true};
    add_quoted(&reader, bytes, size, quote);
    finish(&reader, text);
}
