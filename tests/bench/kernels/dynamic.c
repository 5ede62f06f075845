#include "support.h"

static int size = 150;

static int larger(int a, int b) {
    if (a > b)
        return a;
    return b;
}

static int common_subsequence(const int *a, int a_length, const int *b, int b_length) {
    int width = b_length + 1;
    int *table = allocate(sizeof(int) * (a_length + 1) * width);
    for (int i = 1; i <= a_length; i++) {
        for (int j = 1; j <= b_length; j++) {
            if (a[i - 1] == b[j - 1])
                table[i * width + j] = table[(i - 1) * width + j - 1] + 1;
            else
                table[i * width + j] = larger(table[(i - 1) * width + j], table[i * width + j - 1]);
        }
    }
    return table[a_length * width + b_length];
}

static int knapsack(const int *weights, const int *values, int length, int capacity) {
    int *best = allocate(sizeof(int) * (capacity + 1));
    for (int i = 0; i < length; i++) {
        for (int room = capacity; room >= weights[i]; room--) {
            int taken = best[room - weights[i]] + values[i];
            if (taken > best[room])
                best[room] = taken;
        }
    }
    return best[capacity];
}

void run(void) {
    int *first = allocate(size * sizeof(int));
    int *second = allocate(size * sizeof(int));
    for (int i = 0; i < size; i++) {
        first[i] = i * i % 11 + 1;
        second[i] = i * 7 % 13 + 1;
    }
    print_int(common_subsequence(first, size, second, size));
    print_int(knapsack(first, second, size, 2 * size));
}
