// Colours one line of assembly for the editor, as ceiba_highlight_line describes.
#ifndef CEIBA_ASSEMBLER_HIGHLIGHT_H
#define CEIBA_ASSEMBLER_HIGHLIGHT_H

#include "ceiba.h"

CeibaLineState assembly_highlight_line(CeibaLineState state, const char *line, size_t size, uint8_t *styles);

#endif
