#include "support.h"

static int size = 100000;

static int count_primes(int limit) {
    bool *composite = allocate(limit + 1);
    for (int i = 2; i * i <= limit; i++)
        if (!composite[i])
            for (int j = i * i; j <= limit; j += i)
                composite[j] = true;
    int count = 0;
    for (int i = 2; i <= limit; i++)
        if (!composite[i])
            count++;
    return count;
}

void run(void) {
    print_int(count_primes(size));
}
