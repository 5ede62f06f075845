#include "support.h"

static int size = 8;
static bool *columns, *rising, *falling;
static int solutions = 0;

static void mark(int row, int column, bool taken) {
    columns[column] = taken;
    rising[row + column] = taken;
    falling[row - column + size] = taken;
}

static void place(int row) {
    if (row == size) {
        solutions++;
        return;
    }
    for (int column = 0; column < size; column++) {
        if (!columns[column] && !rising[row + column] && !falling[row - column + size]) {
            mark(row, column, true);
            place(row + 1);
            mark(row, column, false);
        }
    }
}

void run(void) {
    columns = allocate(size);
    rising = allocate(2 * (size_t)size);
    falling = allocate(2 * (size_t)size);
    place(0);
    print_int(solutions);
}
