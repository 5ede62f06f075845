// Prints the same on the host and on RISC-V. It makes gcc use each kind of section, jump tables and far addresses.
#ifdef __riscv
static void put(int byte) {
    register int argument __asm__("a0") = byte;
    register int call __asm__("a7") = 11;
    __asm__ volatile("ecall" : "+r"(argument) : "r"(call));
}
#else
#include <stdio.h>
#define put putchar
#endif

static void put_number(unsigned number) {
    if (number >= 10)
        put_number(number / 10);
    put((int)('0' + number % 10));
}

static void show(const char *name, unsigned number) {
    while (*name)
        put((unsigned char)*name++);
    put(' ');
    put_number(number);
    put('\n');
}

static char is_composite[10000];
short samples[] = {31, -4, 15, 9, -26, 5, 358, 97};
unsigned long long wide = 0x123456789ABCDEFULL;
struct __attribute__((packed)) {
    char tag;
    int value;
} packed = {1, 123456};

static unsigned primes(void) {
    unsigned count = 0;
    for (unsigned i = 2; i < sizeof is_composite; i++) {
        count += !is_composite[i];
        for (unsigned j = i * i; j < sizeof is_composite; j += i)
            is_composite[j] = 1;
    }
    return count;
}

// Named as a register is.
int f1(int n);
int f1(int n) {
    return n < 2 ? n : f1(n - 1) + f1(n - 2);
}

static unsigned step(int kind, unsigned x) {
    switch (kind) {
    case 0: return x * 7;
    case 1: return x / 3;
    case 2: return x ^ 0xDEADBEEF;
    case 3: return x >> 2;
    case 4: return x % 100003;
    case 5: return x + 70000;
    default: return ~x;
    }
}

unsigned (*stepper)(int, unsigned) = step;

int main(void) {
    show("primes", primes());
    show("fibonacci", (unsigned)f1(samples[2]));
    unsigned mixed = 1;
    for (int i = 0; i < 100; i++)
        mixed = stepper(i % 7, mixed) + (unsigned)samples[i % 8];
    show("año \"#;\t", mixed);
    show("wide", (unsigned)(wide * wide >> 32));
    show("packed", (unsigned)packed.value);
#ifdef FLOATS
    double sum = 0;
    float roots = 0;
    for (int i = 1; i < 500; i++) {
        sum += (i % 2 ? 4.0 : -4.0) / (2 * i - 1);
        roots += __builtin_sqrtf((float)i) * 0.25F;
    }
    show("pi", (unsigned)(sum * 1e9));
    show("roots", (unsigned)(roots > sum ? roots * 1000 : -roots));
#endif
    return 0;
}
