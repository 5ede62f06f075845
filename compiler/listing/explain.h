// What a machine instruction does, in plain words.
#ifndef CEIBA_LISTING_EXPLAIN_H
#define CEIBA_LISTING_EXPLAIN_H

#include "assembler/assembler.h"

// Adds to `text` a sentence on the word at `index`, with its encoding. What does not fit is left out.
void explain_word(char text[CEIBA_EXPLANATION_BYTES], const Image *image, uint32_t index, CeibaLocale locale);

#endif
