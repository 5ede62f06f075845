#include "support.h"

static int size = 40;

static int **new_matrix(int n) {
    int **rows = allocate(n * sizeof(int *));
    for (int i = 0; i < n; i++)
        rows[i] = allocate(n * sizeof(int));
    return rows;
}

static int **multiply(int **a, int **b, int n) {
    int **product = new_matrix(n);
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            int sum = 0;
            for (int k = 0; k < n; k++)
                sum += a[i][k] * b[k][j];
            product[i][j] = sum % 1009;
        }
    }
    return product;
}

static void transpose(int **m, int n) {
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            int held = m[i][j];
            m[i][j] = m[j][i];
            m[j][i] = held;
        }
    }
}

void run(void) {
    int **first = new_matrix(size);
    int **second = new_matrix(size);
    for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
            first[i][j] = (i * 3 + j) % 17;
            second[i][j] = (i + j * j) % 13;
        }
    }
    int **result = multiply(first, second, size);
    transpose(result, size);
    result = multiply(result, first, size);
    int trace = 0;
    for (int i = 0; i < size; i++)
        trace += result[i][i];
    print_int(trace);
}
