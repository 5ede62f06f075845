// Usage: fuzzer --target=NAME [LIBFUZZER-ARGS...]
// What libFuzzer calls. Changed bytes seldom get past a parser, so most changes here move whole words and lines.
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "targets.h"

#define TARGET_FLAG "--target="

// NOLINTBEGIN(readability-identifier-naming)
int LLVMFuzzerInitialize(const int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const char *bytes, size_t size);
size_t LLVMFuzzerCustomMutator(char *bytes, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const char *first, size_t first_size, const char *second, size_t second_size,
                                 char *bytes, size_t room, unsigned seed);
size_t LLVMFuzzerMutate(char *bytes, size_t size, size_t room);
// NOLINTEND(readability-identifier-naming)

typedef struct {
    const char *start;
    size_t size;
} Piece;

static const char *const edge_values[] = {
    "0",    "1",    "-1",   "2",     "31",       "32",         "255",        "256",         "2047",       "2048",
    "4096", "0.0",  "-0.0", "0.5",   "65536",    "1073741824", "2147483647", "-2147483648", "4294967295", "4294967296",
    "1e38", "1e39", "\"\"", "1e308", "16777217", "null",       "nil",        "true",        "[]",
};

static const Trial *trials;
static size_t trial_count;
static const CeibaLanguage *language;

int LLVMFuzzerInitialize(const int *count, char ***arguments) {
    const char *target = "";
    for (int i = 1; i < *count; i++)
        if (strncmp((*arguments)[i], TARGET_FLAG, strlen(TARGET_FLAG)) == 0)
            target = (*arguments)[i] + strlen(TARGET_FLAG);
    trials = trials_of(target);
    language = ceiba_language_named(target);
    while (trials[trial_count])
        trial_count++;
    return 0;
}

int LLVMFuzzerTestOneInput(const char *bytes, size_t size) {
    trials[size % trial_count]((Input){bytes, size, language});
    return 0;
}

static size_t below(size_t limit, unsigned *seed) {
    return (size_t)rand_r(seed) % limit;
}

static bool is_in_word(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || (byte & 0x80);
}

static bool is_in_operator(char byte) {
    return byte && strchr("+-*/%<>=!&|^", byte);
}

static bool is_in_line(char byte) {
    return byte != '\n';
}

// A run of bytes of one sort, from a random place; empty when there is none after that place.
static Piece pick(Piece text, bool (*belongs)(char), unsigned *seed) {
    size_t start = below(text.size + 1, seed);
    while (start < text.size && !belongs(text.start[start]))
        start++;
    size_t end = start;
    while (start > 0 && belongs(text.start[start - 1]))
        start--;
    while (end < text.size && belongs(text.start[end]))
        end++;
    return (Piece){text.start + start, end - start};
}

// A few whole lines, with their endings.
static Piece pick_lines(Piece text, unsigned *seed) {
    Piece lines = pick(text, is_in_line, seed);
    size_t room = (size_t)(text.start + text.size - lines.start);
    for (size_t left = 1 + below(1 + below(8, seed), seed); left > 0 && lines.size < room; lines.size++)
        left -= lines.start[lines.size] == '\n';
    return lines;
}

// `added` may lie in the text. Returns the new size.
static size_t replace(char *bytes, size_t size, size_t room, Piece removed, Piece added) {
    if (size - removed.size + added.size > room)
        return size;
    char *copy = malloc(added.size + 1);
    require(copy);
    memcpy(copy, added.start, added.size);
    size_t at = (size_t)(removed.start - bytes);
    memmove(bytes + at + added.size, bytes + at + removed.size, size - at - removed.size);
    memcpy(bytes + at, copy, added.size);
    free(copy);
    return size - removed.size + added.size;
}

size_t LLVMFuzzerCustomMutator(char *bytes, size_t size, size_t room, unsigned seed) {
    Piece text = {bytes, size}, word = pick(text, is_in_word, &seed), lines = pick_lines(text, &seed);
    const char *value = edge_values[below(COUNT_OF(edge_values), &seed)];
    switch (below(10, &seed)) {
    case 0:
    case 1: return replace(bytes, size, room, word, pick(text, is_in_word, &seed));
    case 2: return replace(bytes, size, room, word, (Piece){value, strlen(value)});
    case 3: {
        Piece sign = pick(text, is_in_operator, &seed);
        return replace(bytes, size, room, sign, pick(text, is_in_operator, &seed));
    }
    case 4: return replace(bytes, size, room, lines, (Piece){"", 0});
    case 5: return replace(bytes, size, room, (Piece){lines.start, 0}, pick_lines(text, &seed));
    default: return LLVMFuzzerMutate(bytes, size, room);
    }
}

size_t LLVMFuzzerCustomCrossOver(const char *first, size_t first_size, const char *second, size_t second_size,
                                 char *bytes, size_t room, unsigned seed) {
    size_t size = first_size < room ? first_size : room;
    memcpy(bytes, first, size);
    Piece text = {bytes, size}, other = {second, second_size};
    if (below(2, &seed)) {
        Piece word = pick(text, is_in_word, &seed);
        return replace(bytes, size, room, word, pick(other, is_in_word, &seed));
    }
    Piece place = {pick_lines(text, &seed).start, 0};
    return replace(bytes, size, room, place, pick_lines(other, &seed));
}
