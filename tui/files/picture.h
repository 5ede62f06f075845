// A syntax tree as the bytes of a file. Graphviz's `dot`, if it is installed, draws the pictures.
#ifndef CEIBA_FILES_PICTURE_H
#define CEIBA_FILES_PICTURE_H

#include "ceiba.h"

// In any format but CSV. When a picture cannot be drawn it writes DOT, and sets `*problem` to the reason, in English;
// else to null. Returns false when the sink did.
bool picture_write_tree(const CeibaTree *tree, CeibaFormat format, CeibaSink sink, const char **problem);

// A sink's `write` whose context is a FILE.
bool write_to_stream(void *stream, const char *bytes, size_t size);

#endif
