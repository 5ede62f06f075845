#include "text/pattern.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <stdlib.h>
#include <string.h>

#include "common/clock.h"
#include "text/unicode.h"

enum { STEPS_BETWEEN_CLOCKS = 128, BACKTRACKING_KIB = 32 * 1024 };

struct Pattern {
    pcre2_code *code;
    pcre2_match_data *groups;
    pcre2_match_context *context;
    bool is_regex, gave_up;
    unsigned steps;
    int64_t deadline;
};

static bool has_time(Pattern *pattern) {
    if (++pattern->steps % STEPS_BETWEEN_CLOCKS == 0 && clock_milliseconds() > pattern->deadline)
        pattern->gave_up = true;
    return !pattern->gave_up;
}

// PCRE2's own limits start again at each place in the line, so they do not bound the time.
static int before_each_step(pcre2_callout_block *step, void *pattern) {
    (void)step;
    return has_time(pattern) ? 0 : PCRE2_ERROR_CALLOUT;
}

static pcre2_code *compile(const char *text, unsigned options, size_t *mistake) {
    pcre2_compile_context *context = pcre2_compile_context_create(NULL);
    if (!context)
        return NULL;
    if (options & PATTERN_WHOLE_WORD)
        pcre2_set_compile_extra_options(context, PCRE2_EXTRA_MATCH_WORD);
    uint32_t flags = PCRE2_UTF | PCRE2_UCP | PCRE2_AUTO_CALLOUT | PCRE2_NEVER_BACKSLASH_C;
    if (!(options & PATTERN_CASE))
        flags |= PCRE2_CASELESS;
    int error;
    pcre2_code *code = pcre2_compile((PCRE2_SPTR)text, PCRE2_ZERO_TERMINATED, flags, &error, mistake, context);
    pcre2_compile_context_free(context);
    return code;
}

// PCRE2_LITERAL would do, but it cannot be had with PCRE2_UCP, which makes "ñ" part of a word.
static pcre2_code *compile_literal(const char *text, unsigned options, size_t *mistake) {
    char *escaped = malloc(2 * strlen(text) + 1), *end = escaped;
    if (!escaped)
        return NULL;
    for (; *text; text++) {
        if (strchr("\\^$.[]|()?*+{}", *text))
            *end++ = '\\';
        *end++ = *text;
    }
    *end = '\0';
    pcre2_code *code = compile(escaped, options, mistake);
    free(escaped);
    return code;
}

Pattern *pattern_new(const char *text, unsigned options, size_t *mistake) {
    *mistake = 0;
    Pattern *pattern = calloc(1, sizeof *pattern);
    if (!pattern)
        return NULL;
    pattern->is_regex = options & PATTERN_REGEX;
    pattern->code = (pattern->is_regex ? compile : compile_literal)(text, options, mistake);
    pattern->groups = pattern->code ? pcre2_match_data_create_from_pattern(pattern->code, NULL) : NULL;
    pattern->context = pcre2_match_context_create(NULL);
    if (!pattern->groups || !pattern->context) {
        pattern_free(pattern);
        return NULL;
    }
    pcre2_set_callout(pattern->context, before_each_step, pattern);
    pcre2_set_heap_limit(pattern->context, BACKTRACKING_KIB);
    return pattern;
}

void pattern_free(Pattern *pattern) {
    if (!pattern)
        return;
    pcre2_match_context_free(pattern->context);
    pcre2_match_data_free(pattern->groups);
    pcre2_code_free(pattern->code);
    free(pattern);
}

void pattern_allow(Pattern *pattern, int milliseconds) {
    pattern->deadline = clock_milliseconds() + milliseconds;
    pattern->gave_up = false;
}

bool pattern_gave_up(const Pattern *pattern) {
    return pattern->gave_up;
}

bool pattern_find(Pattern *pattern, const char *line, size_t size, size_t from, Match *match) {
    if (from > size || !has_time(pattern))
        return false;
    int result =
        pcre2_match(pattern->code, (PCRE2_SPTR)line, size, from, PCRE2_NO_UTF_CHECK, pattern->groups, pattern->context);
    if (result < 0) {
        pattern->gave_up = result != PCRE2_ERROR_NOMATCH;
        return false;
    }
    const size_t *ends = pcre2_get_ovector_pointer(pattern->groups);
    *match = (Match){ends[0], ends[1]};
    return true;
}

size_t pattern_resume(const char *line, size_t size, Match match) {
    if (match.end > match.start)
        return match.end;
    return match.end < size ? unicode_next(line, size, match.end) : size + 1;
}

static size_t group_text(const Pattern *pattern, const char *line, size_t group, const char **text) {
    const size_t *ends = pcre2_get_ovector_pointer(pattern->groups);
    if (group >= pcre2_get_ovector_count(pattern->groups) || ends[2 * group] == PCRE2_UNSET)
        return 0;
    *text = line + ends[2 * group];
    return ends[2 * group + 1] - ends[2 * group];
}

size_t pattern_expand(const Pattern *pattern, const char *line, const char *replacement, char *text) {
    size_t size = 0;
    for (const char *at = replacement; *at; at++) {
        const char *piece = at;
        size_t piece_size = 1;
        bool is_sign = pattern->is_regex && (*at == '$' || *at == '\\');
        if (is_sign && at[1] >= '0' && at[1] <= '9')
            piece_size = group_text(pattern, line, (size_t)(*++at - '0'), &piece);
        else if (is_sign && at[1] == *at)
            at++;
        else if (is_sign && *at == '\\' && (at[1] == 'n' || at[1] == 't'))
            piece = *++at == 'n' ? "\n" : "\t";
        else if (!is_sign) {
            piece_size = strcspn(at, pattern->is_regex ? "$\\" : "");
            at += piece_size - 1;
        }
        if (text)
            memcpy(text + size, piece, piece_size);
        size += piece_size;
    }
    return size;
}
