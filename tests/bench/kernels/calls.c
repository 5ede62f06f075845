#include "support.h"

static int size = 21;

static int fibonacci(int n) {
    if (n < 2)
        return n;
    return fibonacci(n - 1) + fibonacci(n - 2);
}

static int ackermann(int m, int n) {
    if (m == 0)
        return n + 1;
    if (n == 0)
        return ackermann(m - 1, 1);
    return ackermann(m - 1, ackermann(m, n - 1));
}

static int moves = 0;

static void hanoi(int disks, int from, int to, int spare) {
    if (disks > 0) {
        hanoi(disks - 1, from, spare, to);
        moves += from * to;
        hanoi(disks - 1, spare, to, from);
    }
}

void run(void) {
    print_int(fibonacci(size));
    print_int(ackermann(3, size / 4));
    hanoi(size * 2 / 3, 1, 3, 2);
    print_int(moves);
}
