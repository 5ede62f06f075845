#include "text/find.h"

#include <string.h>

#include "common/array.h"

// The matches of one line, in order.
typedef struct {
    Pattern *pattern;
    const char *text;
    size_t line, size, from;
    Match match;
} Walk;

static Walk walk_from(const Buffer *buffer, Pattern *pattern, TextPosition from) {
    Walk walk = {.pattern = pattern, .line = from.line, .from = from.byte};
    walk.text = buffer_line(buffer, from.line, &walk.size);
    return walk;
}

static bool walk_on(Walk *walk) {
    if (!pattern_find(walk->pattern, walk->text, walk->size, walk->from, &walk->match))
        return false;
    walk->from = pattern_resume(walk->text, walk->size, walk->match);
    return true;
}

static TextRange walk_range(const Walk *walk) {
    return (TextRange){{walk->line, walk->match.start}, {walk->line, walk->match.end}};
}

bool find_forwards(const Buffer *buffer, Pattern *pattern, TextPosition from, TextRange *found) {
    size_t lines = buffer_line_count(buffer);
    for (size_t passed = 0; passed <= lines && !pattern_gave_up(pattern); passed++) {
        Walk walk = walk_from(buffer, pattern, passed ? (TextPosition){(from.line + passed) % lines, 0} : from);
        if (walk_on(&walk)) {
            *found = walk_range(&walk);
            return true;
        }
    }
    return false;
}

bool find_backwards(const Buffer *buffer, Pattern *pattern, TextPosition from, TextRange *found) {
    size_t lines = buffer_line_count(buffer);
    bool has_found = false;
    for (size_t passed = 0; passed <= lines && !has_found && !pattern_gave_up(pattern); passed++) {
        Walk walk = walk_from(buffer, pattern, (TextPosition){(from.line + lines - passed) % lines, 0});
        while (walk_on(&walk) && (passed > 0 || walk.match.start < from.byte)) {
            *found = walk_range(&walk);
            has_found = true;
        }
    }
    return has_found && !pattern_gave_up(pattern);
}

size_t find_count(const Buffer *buffer, Pattern *pattern, TextPosition place, size_t *up_to_place) {
    size_t count = 0;
    *up_to_place = 0;
    for (size_t line = 0; line < buffer_line_count(buffer) && !pattern_gave_up(pattern); line++)
        for (Walk walk = walk_from(buffer, pattern, (TextPosition){line, 0}); walk_on(&walk); count++)
            *up_to_place += position_compare(walk_range(&walk).from, place) <= 0;
    return count;
}

// ---- Replacing

// The new text for a stretch of a line, from its first match to its last.
typedef struct {
    TextRange range;
    char *text;
    size_t size, capacity, matches;
} Rewrite;

static EditResult rewrite_match(Rewrite *rewrite, const Walk *walk, const char *replacement) {
    if (rewrite->matches++ == 0)
        rewrite->range = (TextRange){walk_range(walk).from, walk_range(walk).from};
    size_t kept = walk->match.start - rewrite->range.to.byte;
    size_t size = rewrite->size + kept + pattern_expand(walk->pattern, walk->text, replacement, NULL);
    if (size > CEIBA_MAX_SOURCE_BYTES)
        return EDIT_TOO_LARGE;
    char *text = grow_array(rewrite->text, &rewrite->capacity, size, 1);
    if (!text)
        return EDIT_NO_MEMORY;
    memcpy(text + rewrite->size, walk->text + rewrite->range.to.byte, kept);
    pattern_expand(walk->pattern, walk->text, replacement, text + rewrite->size + kept);
    rewrite->text = text;
    rewrite->size = size;
    rewrite->range.to.byte = walk->match.end;
    return EDIT_DONE;
}

// Replaces up to `*count` matches, and sets it to how many that was.
static EditResult replace_along(Buffer *buffer, Walk walk, const char *replacement, size_t *count,
                                TextPosition *cursor) {
    Rewrite rewrite = {0};
    EditResult result = EDIT_DONE;
    while (result == EDIT_DONE && rewrite.matches < *count && walk_on(&walk))
        result = rewrite_match(&rewrite, &walk, replacement);
    if (result == EDIT_DONE && rewrite.matches > 0)
        result = buffer_replace(buffer, rewrite.range.from, rewrite.range.to, rewrite.text, rewrite.size,
                                EDIT_CONTINUED, cursor);
    free(rewrite.text);
    *count = rewrite.matches;
    return result;
}

EditResult find_replace(Buffer *buffer, Pattern *pattern, TextPosition place, const char *replacement,
                        TextPosition *cursor) {
    size_t count = 1;
    buffer_end_step(buffer);
    EditResult result = replace_along(buffer, walk_from(buffer, pattern, place), replacement, &count, cursor);
    buffer_end_step(buffer);
    return result;
}

EditResult find_replace_all(Buffer *buffer, Pattern *pattern, const char *replacement, TextPosition cursor,
                            size_t *count) {
    EditResult result = EDIT_DONE;
    *count = 0;
    buffer_end_step(buffer);
    // From the end, so that the lines which a replacement adds are not searched.
    for (size_t line = buffer_line_count(buffer); line-- > 0 && result == EDIT_DONE && !pattern_gave_up(pattern);) {
        size_t replaced = SIZE_MAX;
        TextPosition before = cursor;
        result =
            replace_along(buffer, walk_from(buffer, pattern, (TextPosition){line, 0}), replacement, &replaced, &before);
        *count += replaced;
    }
    if (result != EDIT_DONE || pattern_gave_up(pattern)) {
        buffer_cancel_step(buffer);
        *count = 0;
    }
    buffer_end_step(buffer);
    return result;
}
