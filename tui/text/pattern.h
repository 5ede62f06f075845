// What the user searches for, ready to be matched against lines of valid UTF-8. Regular expressions are those of
// PCRE2. The caller owns the pattern.
#ifndef CEIBA_TEXT_PATTERN_H
#define CEIBA_TEXT_PATTERN_H

#include "text/search.h"

typedef struct Pattern Pattern;

typedef enum { PATTERN_CASE = 1, PATTERN_WHOLE_WORD = 2, PATTERN_REGEX = 4 } PatternOption;

// Null when the expression is wrong or memory runs out. `*mistake` is then the byte at which that was noticed.
Pattern *pattern_new(const char *text, unsigned options, size_t *mistake);
void pattern_free(Pattern *pattern);

// An expression can take years to fail, so each task starts by giving it some time. Once that has run out, nothing
// matches and pattern_gave_up is true.
void pattern_allow(Pattern *pattern, int milliseconds);
bool pattern_gave_up(const Pattern *pattern);

// The first match that starts at `from` or later, which may be empty. `from` starts a character, or is past the end.
bool pattern_find(Pattern *pattern, const char *line, size_t size, size_t from, Match *match);

// Where to look for the match after this one.
size_t pattern_resume(const char *line, size_t size, Match match);

// Writes what replaces the last match, which was in `line`, and returns its size. With a null `text` it only measures.
// For a regular expression, $0 to $9 or \0 to \9 are its groups, \n and \t a line break and a tab, $$ and \\ the signs.
size_t pattern_expand(const Pattern *pattern, const char *line, const char *replacement, char *text);

#endif
