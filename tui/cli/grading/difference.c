// Only the first few differences are shown, so a short look ahead aligns the lines, and the cost stays linear.
#include "cli/grading/difference.h"

#include <stdio.h>
#include <string.h>

enum { MOST_ROWS = 10, LOOK_AHEAD = 32, QUOTED_BYTES = 64, LEAD_BYTES = 24 };

// A line of a sample. Past the last one, `start` is `limit`.
typedef struct {
    const char *start, *end; // without its ending
    const char *limit;
    size_t number;
} Line;

static Line line_at(const char *start, const char *limit, size_t number) {
    const char *end = start < limit ? memchr(start, '\n', (size_t)(limit - start)) : NULL;
    return (Line){start, end ? end : limit, limit, number};
}

static bool exists(Line line) {
    return line.start < line.limit;
}

static Line next_line(Line line) {
    return line_at(line.end + (line.end < line.limit), line.limit, line.number + 1);
}

static bool are_same(Line a, Line b) {
    return exists(a) == exists(b) && a.end - a.start == b.end - b.start &&
           memcmp(a.start, b.start, (size_t)(a.end - a.start)) == 0;
}

// Returns whether a difference is left.
static bool skip_same(Line *a, Line *b) {
    for (; exists(*a) && are_same(*a, *b); *b = next_line(*b))
        *a = next_line(*a);
    return exists(*a) || exists(*b);
}

// ---- Quoting

typedef struct {
    char text[QUOTED_BYTES + sizeof "...\"\\u123456\"..."];
} Quoted;

// Where to start quoting two lines, so that the place where they part shows.
static size_t window_start(Line a, Line b) {
    size_t same = 0;
    while (a.start + same < a.end && b.start + same < b.end && a.start[same] == b.start[same])
        same++;
    size_t start = same > QUOTED_BYTES - LEAD_BYTES ? same - LEAD_BYTES : 0;
    while (start > 0 && (a.start[start] & 0xc0) == 0x80)
        start--;
    return start;
}

// What could not be seen, or be told from a space, gets an escape.
static int spell(const char *at, CeibaGlyph glyph, char *text, size_t room) {
    enum { NO_BREAK_SPACE = 0xa0 };
    if (*at == '\t')
        return snprintf(text, room, "\\t");
    if (*at == '\\')
        return snprintf(text, room, "\\\\");
    if (glyph.stand_in && glyph.size == 1)
        return snprintf(text, room, "\\x%02x", (unsigned char)*at);
    if (glyph.stand_in || glyph.width == 0 || glyph.code_point == NO_BREAK_SPACE)
        return snprintf(text, room, "\\u%04x", (unsigned)glyph.code_point);
    return snprintf(text, room, "%.*s", glyph.size, at);
}

static Quoted quote(Line line, Line other) {
    Quoted quoted;
    const char *at = line.start + window_start(line, other);
    size_t size = (size_t)snprintf(quoted.text, sizeof quoted.text, "%s\"", at > line.start ? "..." : "");
    while (at < line.end && size < QUOTED_BYTES) {
        CeibaGlyph glyph = ceiba_next_glyph(at, (size_t)(line.end - at));
        size += (size_t)spell(at, glyph, quoted.text + size, sizeof quoted.text - size);
        at += glyph.size;
    }
    snprintf(quoted.text + size, sizeof quoted.text - size, "\"%s", at < line.end ? "..." : "");
    return quoted;
}

// ---- Describing

static void give_reason(Line expected, Line printed, CeibaLocale locale, Outcome *outcome) {
    char *reason = outcome->reason;
    size_t room = sizeof outcome->reason;
    Quoted wanted = quote(expected, printed), found = quote(printed, expected);
    if (!exists(printed))
        snprintf(reason, room, ceiba_translate(locale, N_("the output ends before line %zu, which should be %s")),
                 expected.number, wanted.text);
    else if (!exists(expected))
        snprintf(reason, room, ceiba_translate(locale, N_("the output should end before line %zu, which is %s")),
                 printed.number, found.text);
    else
        snprintf(reason, room, ceiba_translate(locale, N_("line %zu of the output should be %s, but is %s")),
                 printed.number, wanted.text, found.text);
}

// How many lines of each side to pass before they agree again.
typedef struct {
    size_t expected, printed;
} Gap;

static Gap measure_gap(Line expected, Line printed) {
    Line a[LOOK_AHEAD] = {expected}, b[LOOK_AHEAD] = {printed};
    for (size_t total = 1; total < LOOK_AHEAD; total++) {
        a[total] = next_line(a[total - 1]);
        b[total] = next_line(b[total - 1]);
        for (size_t i = 0; i <= total; i++)
            if (exists(a[i]) && are_same(a[i], b[total - i]))
                return (Gap){i, total - i};
    }
    return (Gap){exists(expected), exists(printed)};
}

static void add_row(Outcome *outcome, char sign, const char *label, Line line, Line other) {
    size_t size = strlen(outcome->difference);
    snprintf(outcome->difference + size, sizeof outcome->difference - size, "%c %-8s %4zu %s\n", sign, label,
             line.number, quote(line, other).text);
}

// A changed line stands right under the one that it should be.
static void list_rows(Line expected, Line printed, CeibaLocale locale, Outcome *outcome) {
    Gap gap = {0};
    for (size_t rows = 0; rows < MOST_ROWS;) {
        if (gap.expected == 0 && gap.printed == 0) {
            if (!skip_same(&expected, &printed))
                return;
            gap = measure_gap(expected, printed);
        }
        Line wanted = expected;
        if (gap.expected > 0) {
            add_row(outcome, '-', ceiba_translate(locale, N_("expected")), expected, printed);
            expected = next_line(expected);
            gap.expected--, rows++;
        }
        if (gap.printed > 0) {
            add_row(outcome, '+', ceiba_translate(locale, N_("printed")), printed, wanted);
            printed = next_line(printed);
            gap.printed--, rows++;
        }
    }
    size_t size = strlen(outcome->difference);
    if (skip_same(&expected, &printed))
        snprintf(outcome->difference + size, sizeof outcome->difference - size, "...\n");
}

bool find_difference(Sample expected, Sample printed, CeibaLocale locale, Outcome *outcome) {
    Line a = line_at(expected.bytes, expected.bytes + expected.size, 1);
    Line b = line_at(printed.bytes, printed.bytes + printed.size, 1);
    if (!skip_same(&a, &b))
        return false;
    give_reason(a, b, locale, outcome);
    list_rows(a, b, locale, outcome);
    return true;
}
