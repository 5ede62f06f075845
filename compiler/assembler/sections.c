// Where bytes go. A pass writes straight into the image that the pass before it measured.
#include <string.h>

#include "assembler/state.h"

enum { MOST_TEXT_MIB = 64, MOST_DATA_MIB = 256 };

Section *asm_section(Assembler *a, Word *word, SectionKind kind) {
    if (!word->section) {
        word->section = arena_new(a->arena, Section);
        *word->section = (Section){kind, kind == SECTION_TEXT ? TEXT_START : DATA_START, .alignment = WORD_BYTES};
        vector_push(a->arena, &a->sections, word->section);
    }
    return word->section;
}

void asm_enter_section(Assembler *a, Section *section) {
    a->previous_section = a->section;
    a->section = section;
    a->aligns_data = true;
    a->fresh_labels.count = 0;
}

uint32_t asm_here(const Assembler *a) {
    return a->section->address + a->section->size;
}

static bool has_room(Assembler *a, uint64_t size) {
    bool is_text = a->section->kind == SECTION_TEXT;
    int most = is_text ? MOST_TEXT_MIB : MOST_DATA_MIB;
    if (a->placed_bytes[is_text] + size > (uint64_t)most << 20) {
        asm_error(a, CEIBA_SEMANTIC, a->statement, N_("this takes '%s' past its limit of %d MiB"),
                  is_text ? ".text" : ".data", most);
        a->is_stopped = true;
        return false;
    }
    a->placed_bytes[is_text] += size;
    return true;
}

static void store(Assembler *a, uint32_t address, uint64_t value, uint32_t size) {
    Image *image = a->image;
    uint32_t step = a->section->kind == SECTION_TEXT && size == WORD_BYTES && address % WORD_BYTES == 0 ? size : 1;
    uint64_t mask = (1ULL << step * 8) - 1;
    for (uint32_t i = 0; i < size; i += step, address += step, value >>= 8) {
        uint32_t word = (address - TEXT_START) / WORD_BYTES;
        if (a->section->kind != SECTION_TEXT) {
            if (address - DATA_START < image->data_size)
                a->data[address - DATA_START] = (uint8_t)value;
        } else if (word < image->text.count) {
            image->text.items[word] |= (uint32_t)(value & mask) << address % WORD_BYTES * 8;
            image->positions.items[word] = a->statement.start;
        }
    }
}

void asm_fill(Assembler *a, uint64_t value, uint32_t size, uint64_t count) {
    if (size * count == 0 || a->section->kind == SECTION_DROPPED || !has_room(a, size * count))
        return;
    a->fresh_labels.count = 0;
    uint32_t address = asm_here(a);
    a->section->size += (uint32_t)(size * count);
    if (value == 0 && count > 1 && a->section->kind != SECTION_TEXT)
        return;
    a->section->filled = a->section->size;
    for (uint32_t i = 0; a->is_writing && i < count; i++)
        store(a, address + i * size, value, size);
}

void asm_emit(Assembler *a, uint64_t value, uint32_t size) {
    asm_fill(a, value, size, 1);
}

void asm_align(Assembler *a, uint32_t alignment) {
    Section *section = a->section;
    if (alignment > section->alignment)
        section->alignment = alignment;
    uint32_t gap = -section->size & (alignment - 1);
    uint32_t nops = section->kind == SECTION_TEXT ? gap / WORD_BYTES : 0;
    asm_fill(a, 0, 1, gap - nops * WORD_BYTES);
    asm_fill(a, instruction_forms[OP_NOP].encoding, WORD_BYTES, nops);
}

// The labels just before move along, to stay on what follows.
void asm_align_with_labels(Assembler *a, uint32_t alignment) {
    if (a->section->size % alignment == 0 && alignment <= a->section->alignment)
        return;
    uint32_t labels = a->fresh_labels.count;
    asm_align(a, alignment);
    for (uint32_t i = 0; i < labels; i++) {
        a->fresh_labels.items[i]->offset = a->section->size;
        a->fresh_labels.items[i]->value.number = asm_here(a);
    }
}

// Returns where they end, and raises `filled` to the end of what they wrote.
static uint32_t place_sections(Assembler *a, SectionKind kind, uint32_t address, uint32_t *filled) {
    for (uint32_t i = 0; i < a->sections.count; i++) {
        Section *section = a->sections.items[i];
        if (section->kind != kind)
            continue;
        uint32_t gap = -address & (section->alignment - 1);
        a->section = section;
        address += has_room(a, gap) ? gap : 0;
        a->is_unsettled |= section->address != address || section->size != section->size_before;
        section->address = address;
        section->size_before = section->size;
        if (section->filled)
            *filled = address + section->filled;
        address += section->size;
    }
    return address;
}

void asm_lay_out(Assembler *a) {
    Image *image = a->image;
    uint32_t filled;
    uint32_t words = (place_sections(a, SECTION_TEXT, TEXT_START, &filled) - TEXT_START + 3) / WORD_BYTES;
    filled = DATA_START;
    uint32_t end = place_sections(a, SECTION_ZEROED, place_sections(a, SECTION_DATA, DATA_START, &filled), &filled);
    a->is_unsettled |= image->data_size != filled - DATA_START;
    image->text.count = image->positions.count = words;
    image->data_size = filled - DATA_START;
    image->zeroed_size = end - filled;
}

void asm_clear_image(Assembler *a) {
    Image *image = a->image;
    if (image->text.count >= image->text.capacity) {
        // With room to spare for the branches that a later pass may lengthen.
        image->text.capacity = image->positions.capacity = image->text.count + image->text.count / 8 + 1;
        image->text.items = arena_array(a->arena, uint32_t, image->text.capacity);
        image->positions.items = arena_array(a->arena, uint32_t, image->text.capacity);
    }
    if (image->data_size >= a->data_capacity) {
        a->data_capacity = image->data_size + image->data_size / 8 + 1;
        image->data = a->data = arena_allocate(a->arena, a->data_capacity);
    }
    memset(image->text.items, 0, image->text.count * sizeof(uint32_t));
    memset(a->data, 0, image->data_size);
}
