#include "machine/jit/x86.h"

#include <string.h>

enum { REX = 0x40, REX_WIDE = 8, MODE_DIRECT = 3, LOW_BITS = 7 };

void x86_byte(HostCode *code, uint32_t byte) {
    code->bytes[code->size++] = (uint8_t)byte;
}

static void append(HostCode *code, const void *bytes, uint32_t size) {
    memcpy(code->bytes + code->size, bytes, size);
    code->size += size;
}

static bool fits_byte(int32_t value) {
    return value >= INT8_MIN && value <= INT8_MAX;
}

static void write_operands(HostCode *code, uint32_t reg, Place place) {
    uint32_t base = place.base & LOW_BITS;
    // No offset after RBP or R13 would mean something else, and so would RSP or R12 without an index byte.
    uint32_t mode = !place.is_memory ? MODE_DIRECT : place.offset == 0 && base != RBP ? 0 : 2 - fits_byte(place.offset);
    bool has_index = place.is_memory && (place.index != RSP || base == RSP);
    x86_byte(code, mode << 6 | (reg & LOW_BITS) << 3 | (has_index ? RSP : base));
    if (has_index)
        x86_byte(code, (uint32_t)place.scale << 6 | (place.index & (uint32_t)LOW_BITS) << 3 | base);
    if (mode == 1 || mode == 2)
        append(code, &place.offset, mode == 1 ? 1 : sizeof place.offset);
}

void x86(HostCode *code, uint32_t opcode, uint32_t reg, Place place) {
    uint32_t prefix = opcode >> 16 & UINT8_MAX, escape = opcode >> 8 & UINT8_MAX;
    uint32_t rex = (opcode & X_WIDE ? REX_WIDE : 0) | reg >> 3 << 2 | (uint32_t)place.index >> 3 << 1 | place.base >> 3;
    if (prefix)
        x86_byte(code, prefix);
    // Without a REX, the low byte of RSI, RDI or RBP cannot be named.
    if (rex || opcode == X_MOV_MR8)
        x86_byte(code, REX | rex);
    if (escape)
        x86_byte(code, escape);
    x86_byte(code, opcode);
    write_operands(code, reg, place);
}

void x86_immediate(HostCode *code, uint32_t opcode, Place place, int32_t value) {
    x86(code, (opcode & X_WIDE) | (fits_byte(value) ? 0x83 : 0x81), opcode >> 3 & LOW_BITS, place);
    append(code, &value, fits_byte(value) ? 1 : sizeof value);
}

void x86_shift(HostCode *code, uint32_t width, uint32_t kind, Place place, uint32_t amount) {
    x86(code, width | X_SHIFT_MI, kind, place);
    x86_byte(code, amount);
}

// These opcodes hold their register in their lowest bits.
static void write_short_form(HostCode *code, uint32_t rex, uint32_t opcode, uint32_t number) {
    if (rex || number > LOW_BITS)
        x86_byte(code, REX | rex | number >> 3);
    x86_byte(code, opcode | (number & LOW_BITS));
}

void x86_set(HostCode *code, Place place, uint32_t value) {
    if (place.is_memory)
        x86(code, 0xC7, 0, place);
    else
        write_short_form(code, 0, 0xB8, place.base);
    append(code, &value, sizeof value);
}

void x86_set_address(HostCode *code, HostRegister number, const void *address) {
    uint64_t value = (uintptr_t)address;
    write_short_form(code, REX_WIDE, 0xB8, number);
    append(code, &value, sizeof value);
}

void x86_push(HostCode *code, HostRegister number) {
    write_short_form(code, 0, 0x50, number);
}

void x86_pop(HostCode *code, HostRegister number) {
    write_short_form(code, 0, 0x58, number);
}

uint32_t x86_jump(HostCode *code, HostCondition condition) {
    if (condition != ALWAYS)
        x86_byte(code, 0x0F);
    x86_byte(code, condition == ALWAYS ? 0xE9 : 0x80 | condition);
    return code->size += sizeof(int32_t);
}

void x86_aim(HostCode *code, uint32_t jump, uint32_t target) {
    uint32_t distance = target - jump;
    memcpy(code->bytes + jump - sizeof distance, &distance, sizeof distance);
}
