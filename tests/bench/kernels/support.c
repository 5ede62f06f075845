#include "support.h"

#include <string.h>

enum { HEAP_WORDS = 1 << 20, SMALL_WORDS = 16, STANDARD_OUTPUT = 1, WRITE = 64, EXIT = 93 };

// In start.s.
void system_call(int first, const void *second, size_t third, int number);
void start(void);

void *allocate(size_t size) {
    static int heap[HEAP_WORDS];
    static size_t used;
    void *memory = &heap[used];
    used += (size + sizeof(int) - 1) / sizeof(int);
    return memory;
}

static void *released[SMALL_WORDS + 1];

void *take(size_t size) {
    void **list = &released[(size + sizeof(int) - 1) / sizeof(int)];
    void **memory = *list;
    if (!memory)
        return allocate(size);
    *list = *memory;
    return memory;
}

void release(void *memory, size_t size) {
    void **list = &released[(size + sizeof(int) - 1) / sizeof(int)];
    *(void **)memory = *list;
    *list = memory;
}

char *int_text(int number) {
    char *text = (char *)allocate(sizeof "-2147483648") + strlen("-2147483648");
    unsigned rest = number < 0 ? -(unsigned)number : (unsigned)number;
    do {
        *--text = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest);
    if (number < 0)
        *--text = '-';
    return text;
}

char *concatenate(const char *first, const char *second) {
    size_t first_size = strlen(first);
    size_t second_size = strlen(second);
    char *text = allocate(first_size + second_size + 1);
    memcpy(text, first, first_size + 1);
    memcpy(text + first_size, second, second_size + 1);
    return text;
}

void print_line(const char *text) {
    system_call(STANDARD_OUTPUT, text, strlen(text), WRITE);
    system_call(STANDARD_OUTPUT, "\n", 1, WRITE);
}

void print_int(int number) {
    print_line(int_text(number));
}

void start(void) {
    run();
    system_call(0, NULL, 0, EXIT);
}
