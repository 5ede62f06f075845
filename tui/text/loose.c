#include "text/loose.h"

#include <string.h>
#include <utf8proc.h>

#include "text/unicode.h"

enum { LONGEST_DECOMPOSITION = 4, FIRST_NON_ASCII = 0x80 };

// Steps over one character, and returns its small letter without accents. The end of the text is 0.
static int32_t take_letter(const char **text) {
    int32_t letter = (unsigned char)**text;
    if (letter < FIRST_NON_ASCII) {
        *text += letter != 0;
        return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
    }
    *text += unicode_decode(*text, strnlen(*text, UTF8_MAX_BYTES), &letter);
    if (letter == UNICODE_INVALID)
        return letter;
    int32_t parts[LONGEST_DECOMPOSITION];
    utf8proc_ssize_t count =
        utf8proc_decompose_char(letter, parts, LONGEST_DECOMPOSITION, UTF8PROC_DECOMPOSE | UTF8PROC_STRIPMARK, NULL);
    return utf8proc_tolower(count == 1 ? parts[0] : letter);
}

static size_t count_digits(const char *text) {
    size_t count = 0;
    while (text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

// Steps over the numbers when they are equal. They may be longer than any integer.
static int compare_numbers(const char **a, const char **b) {
    *a += strspn(*a, "0");
    *b += strspn(*b, "0");
    size_t a_size = count_digits(*a), b_size = count_digits(*b);
    int order = a_size == b_size ? memcmp(*a, *b, a_size) : (a_size > b_size) - (a_size < b_size);
    *a += a_size;
    *b += b_size;
    return order;
}

int loose_compare(const char *a, const char *b) {
    int order = 0;
    while (order == 0 && (*a || *b))
        order = count_digits(a) && count_digits(b) ? compare_numbers(&a, &b) : take_letter(&a) - take_letter(&b);
    return order;
}

static bool starts_with(const char *text, const char *word, const char *end) {
    while (word < end)
        if (take_letter(&text) != take_letter(&word))
            return false;
    return true;
}

bool loose_contains(const char *text, const char *word, size_t size) {
    for (; *text; take_letter(&text))
        if (starts_with(text, word, word + size))
            return true;
    return size == 0;
}
