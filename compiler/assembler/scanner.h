// Cuts assembly into tokens, for the assembler and for the editor's colours. Tokens point into the caller's text.
#ifndef CEIBA_ASSEMBLER_SCANNER_H
#define CEIBA_ASSEMBLER_SCANNER_H

#include <stdbool.h>
#include <stdint.h>

#include "base/characters.h"

// A sign of one character is its own kind, such as ','.
enum {
    ASM_END = 128, // of a statement: a line's end, a ';', or the end of the text, which has size 0
    ASM_NAME,
    ASM_NUMBER, // whatever starts with a digit, so also `1.5` and `2f`
    ASM_STRING,
    ASM_CHARACTER,
    ASM_COMMENT,
    ASM_PAIR, // an operator of two characters
    ASM_UNCLOSED_TEXT,
    ASM_UNCLOSED_COMMENT,
    ASM_STRAY,
};

typedef struct {
    const char *text;
    uint32_t size;
    uint8_t kind;
    bool follows_space;
    struct Word *word; // of a name, once the assembler has looked it up
} AsmToken;

typedef struct {
    const char *at, *end;
} Scanner;

AsmToken asm_scan(Scanner *scanner);

// Moves past the end of a block comment. Fails at the end of the text.
bool asm_finish_comment(Scanner *scanner);

#endif
