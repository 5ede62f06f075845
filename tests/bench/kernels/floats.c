#include "support.h"

static int size = 8;

static int escape_time(float real, float imaginary) {
    float x = 0.0F;
    float y = 0.0F;
    int steps = 0;
    while (steps < 30 && x * x + y * y <= 4.0F) {
        float next = x * x - y * y + real;
        y = 2.0F * x * y + imaginary;
        x = next;
        steps++;
    }
    return steps;
}

static int newton_steps(float square) {
    float root = square;
    int steps = 0;
    while (root * root - square > square * 0.0001F) {
        root = (root + square / root) * 0.5F;
        steps++;
    }
    return steps;
}

void run(void) {
    int total = 0;
    for (int row = -size; row < size; row++)
        for (int column = -2 * size; column < size; column++)
            total += escape_time((float)column / (float)size, (float)row / (float)size);
    print_int(10 * total / (6 * size * size));

    total = 0;
    for (int n = 2; n < 3 * size * size; n++)
        total += newton_steps((float)n);
    print_int(10 * total / (3 * size * size));
}
