// Where each operand lies in an instruction's word.
#include "riscv/instructions.h"

enum { RD_AT = 7, RS1_AT = 15, RS2_AT = 20, RS3_AT = 27, ROUNDING_AT = 12, MAJOR_OPCODE_BITS = 0x7F };

// The bits from `high` down to `low`, as the specification writes them.
static uint32_t bits(uint32_t word, int high, int low) {
    return word >> low & ((2U << (high - low)) - 1);
}

static int32_t with_sign(uint32_t number, int width) {
    uint32_t sign = 1U << (width - 1);
    return (int32_t)((number ^ sign) - sign);
}

static uint32_t encode_operand(char letter, Fields fields) {
    uint32_t number = (uint32_t)fields.immediate;
    uint32_t rs1 = bits(fields.rs1, 4, 0);
    // clang-format off
    switch (letter) {
    case 'd': case 'D': return bits(fields.rd, 4, 0) << RD_AT;
    case 's': case 'S': case 'z': return rs1 << RS1_AT;
    case 't': case 'T': return bits(fields.rs2, 4, 0) << RS2_AT;
    case 'R': return bits(fields.rs3, 4, 0) << RS3_AT;
    case 'B': return rs1 << RS1_AT | rs1 << RS2_AT;
    case 'r': case 'e': return bits(fields.rounding, 2, 0) << ROUNDING_AT;
    case 'i': case 'c': return number << 20;
    case 'h': return bits(number, 4, 0) << 20;
    case 'p': case 'q': return bits(number, 7, 0) << 20;
    case 'u': return number << 12;
    case 'm': return number << 20 | rs1 << RS1_AT;
    case 'M': return bits(number, 11, 5) << 25 | rs1 << RS1_AT | bits(number, 4, 0) << 7;
    case 'b': return bits(number, 12, 12) << 31 | bits(number, 10, 5) << 25 | bits(number, 4, 1) << 8 |
                     bits(number, 11, 11) << 7;
    case 'j': return bits(number, 20, 20) << 31 | bits(number, 10, 1) << 21 | bits(number, 11, 11) << 20 |
                     bits(number, 19, 12) << 12;
    default: return 0;
    }
    // clang-format on
}

uint32_t encode(Opcode opcode, Fields fields) {
    uint32_t word = instruction_forms[opcode].encoding;
    for (const char *letter = instruction_forms[opcode].operands; *letter; letter++)
        word |= encode_operand(*letter, fields);
    return word;
}

static int32_t decode_immediate(char letter, uint32_t word) {
    // clang-format off
    switch (letter) {
    case 'i': case 'm': return with_sign(bits(word, 31, 20), 12);
    case 'c': return (int32_t)bits(word, 31, 20);
    case 'h': return (int32_t)bits(word, 24, 20);
    case 'p': case 'q': return (int32_t)bits(word, 27, 20);
    case 'u': return (int32_t)bits(word, 31, 12);
    case 'M': return with_sign(bits(word, 31, 25) << 5 | bits(word, 11, 7), 12);
    case 'b': return with_sign(bits(word, 31, 31) << 12 | bits(word, 7, 7) << 11 | bits(word, 30, 25) << 5 |
                               bits(word, 11, 8) << 1, 13);
    case 'j': return with_sign(bits(word, 31, 31) << 20 | bits(word, 19, 12) << 12 | bits(word, 20, 20) << 11 |
                               bits(word, 30, 21) << 1, 21);
    default: return 0;
    }
    // clang-format on
}

static uint8_t register_at(uint32_t word, int at, char letter) {
    bool is_float = letter == 'D' || letter == 'S' || letter == 'T' || letter == 'R';
    return (uint8_t)(bits(word, at + 4, at) + (is_float ? FT0 : ZERO));
}

static Fields decode_fields(Opcode opcode, uint32_t word) {
    Fields fields = {0};
    for (const char *letter = instruction_forms[opcode].operands; *letter; letter++) {
        fields.immediate |= decode_immediate(*letter, word);
        // clang-format off
        switch (*letter) {
        case 'd': case 'D': fields.rd = register_at(word, RD_AT, *letter); break;
        case 's': case 'S': case 'z': case 'm': case 'M': fields.rs1 = register_at(word, RS1_AT, *letter); break;
        case 't': case 'T': fields.rs2 = register_at(word, RS2_AT, *letter); break;
        case 'R': fields.rs3 = register_at(word, RS3_AT, *letter); break;
        case 'r': case 'e': fields.rounding = (uint8_t)bits(word, ROUNDING_AT + 2, ROUNDING_AT); break;
        default: break;
        }
        // clang-format on
    }
    return fields;
}

// A word is the instruction whose operands, taken out and put back, give the same word.
Opcode decode(uint32_t word, Fields *fields) {
    for (Opcode opcode = 0; opcode < REAL_OPCODE_COUNT; opcode++) {
        uint32_t encoding = instruction_forms[opcode].encoding;
        if ((word & (encoding | MAJOR_OPCODE_BITS)) != encoding)
            continue;
        *fields = decode_fields(opcode, word);
        if (encode(opcode, *fields) == word && rounding_name(fields->rounding))
            return opcode;
    }
    *fields = (Fields){0};
    return OPCODE_COUNT;
}
