#include "base/lookalikes.h"

#include <stdio.h>

#include "base/vector.h"

static const struct {
    int32_t first, last;
    const char *plain;
} lookalikes[] = {
    {0x001A, 0x001A, ""},    // the end of a DOS file
    {0x00A0, 0x00A0, " "},   // no-break space
    {0x00AB, 0x00AB, "\""},  // «
    {0x00AD, 0x00AD, ""},    // soft hyphen
    {0x00B4, 0x00B4, "'"},   // ´
    {0x00BB, 0x00BB, "\""},  // »
    {0x00D7, 0x00D7, "*"},   // ×
    {0x00F7, 0x00F7, "/"},   // ÷
    {0x02C6, 0x02C6, "^"},   // ˆ
    {0x037E, 0x037E, ";"},   // Greek question mark
    {0x2000, 0x200A, " "},   // spaces of other widths
    {0x200B, 0x200F, ""},    // of no width
    {0x2010, 0x2015, "-"},   // hyphens and dashes
    {0x2018, 0x201B, "'"},   // ‘ ’
    {0x201C, 0x201F, "\""},  // “ ”
    {0x2026, 0x2026, "..."}, // …
    {0x2028, 0x202E, ""},    // separators, and marks of direction
    {0x202F, 0x202F, " "},   // narrow no-break space
    {0x2032, 0x2032, "'"},   // ′
    {0x2033, 0x2033, "\""},  // ″
    {0x2044, 0x2044, "/"},   // fraction slash
    {0x205F, 0x205F, " "},   // mathematical space
    {0x2060, 0x2060, ""},    // word joiner
    {0x2192, 0x2192, "->"},  // →
    {0x2212, 0x2212, "-"},   // minus sign
    {0x2217, 0x2217, "*"},   // ∗
    {0x2260, 0x2260, "!="},  // ≠
    {0x2264, 0x2264, "<="},  // ≤
    {0x2265, 0x2265, ">="},  // ≥
    {0x3000, 0x3000, " "},   // ideographic space
    {0xFB00, 0xFB00, "ff"},  // ligatures
    {0xFB01, 0xFB01, "fi"},  {0xFB02, 0xFB02, "fl"}, {0xFB03, 0xFB03, "ffi"},
    {0xFB04, 0xFB04, "ffl"}, {0xFEFF, 0xFEFF, " "}, // a byte-order mark, where two files were joined
};

const char *lookalike_replacement(int32_t code) {
    for (size_t i = 0; i < COUNT_OF(lookalikes) && code >= lookalikes[i].first; i++)
        if (code <= lookalikes[i].last)
            return lookalikes[i].plain;
    return NULL;
}

static CeibaLookalike describe(const char *text, CeibaGlyph glyph, const char *plain) {
    CeibaLookalike lookalike = {.start = text, .size = glyph.size, .plain = plain};
    if (*plain && *plain != ' ') {
        lookalike.format = N_("found the typographic character %s; write a plain %s instead");
        (void)snprintf(lookalike.name, sizeof lookalike.name, "%.*s", glyph.size, text);
    } else {
        lookalike.format = *plain ? N_("found the special space %s; write a plain space instead")
                                  : N_("found the invisible character %s; delete it");
        (void)snprintf(lookalike.name, sizeof lookalike.name, "U+%04X", (unsigned)glyph.code_point);
    }
    return lookalike;
}

CeibaLookalike ceiba_find_lookalike(const char *text, size_t size) {
    for (size_t at = 0; at < size;) {
        CeibaGlyph glyph = ceiba_next_glyph(text + at, size - at);
        const char *plain = lookalike_replacement((int32_t)glyph.code_point);
        if (plain)
            return describe(text + at, glyph, plain);
        at += glyph.size;
    }
    return (CeibaLookalike){0};
}
