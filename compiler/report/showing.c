// Lets reports and hosts show text as the compiler does: none of it may command a terminal or hide other text.
#include <utf8proc.h>

#include "base/characters.h"
#include "base/names.h"
#include "ceiba.h"

#define REPLACEMENT "\xEF\xBF\xBD"
enum { REPLACEMENT_CODE_POINT = 0xFFFD };

CeibaGlyph ceiba_next_glyph(const char *text, size_t size) {
    if (*text >= ' ' && *text <= '~')
        return (CeibaGlyph){.code_point = (uint32_t)*text, .size = 1, .width = 1};
    utf8proc_int32_t code_point;
    utf8proc_ssize_t used = utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)size, &code_point);
    if (used < 0)
        return (CeibaGlyph){REPLACEMENT_CODE_POINT, 1, 1, REPLACEMENT};
    if (is_invisible(code_point))
        return (CeibaGlyph){(uint32_t)code_point, (uint8_t)used, 1, REPLACEMENT};
    return (CeibaGlyph){(uint32_t)code_point, (uint8_t)used, (uint8_t)utf8proc_charwidth(code_point), NULL};
}

const char *ceiba_nearest_name(const char *word, const char *const *candidates, size_t count) {
    NearName near = {.word = word};
    for (size_t i = 0; i < count; i++)
        if (candidates[i])
            near_name_consider(&near, candidates[i]);
    return near.best;
}
