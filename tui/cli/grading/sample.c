#include "cli/grading/sample.h"

#include <stdlib.h>
#include <string.h>

#include "ceiba.h"

static bool is_binary_in(CeibaEncoding encoding, Sample sample) {
    bool is_utf16 = encoding != CEIBA_UTF8 && encoding != CEIBA_UTF8_BOM && encoding != CEIBA_WINDOWS_1252;
    return !is_utf16 && memchr(sample.bytes, 0, sample.size);
}

bool sample_is_binary(Sample sample) {
    return is_binary_in(ceiba_detect_encoding(sample.bytes, sample.size), sample);
}

bool sample_normalize(Sample *sample) {
    CeibaEncoding encoding = ceiba_detect_encoding(sample->bytes, sample->size);
    if (sample->size == 0 || is_binary_in(encoding, *sample))
        return true;
    size_t size;
    char *text = ceiba_decode(encoding, sample->bytes, sample->size, &size);
    if (!text)
        return false;
    free(sample->bytes);
    *sample = (Sample){text, 0};
    for (size_t i = 0; i < size; i++) {
        if (text[i] != '\r')
            text[sample->size++] = text[i];
        else if (text[i + 1] != '\n')
            text[sample->size++] = '\n';
    }
    return true;
}
