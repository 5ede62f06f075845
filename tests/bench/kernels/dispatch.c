#include "support.h"

static int size = 1200;

static int code[] = {1, 0, 2, 1, 1, 2, 1, 1, 0, 10, 6, 0, 3, 0, 2, 2, 1, 1, 0, 10, 5,
                     0, 2, 1, 1, 1, 7, 4, 1, 0, 0,  1, 4, 0, 2, 0, 1, 0, 7, 0, 8,  0};

static void execute(const int *program, int *cells) {
    int *stack = allocate(16 * sizeof(int));
    int top = -1;
    int next = 0;
    while (true) {
        int operation = program[next];
        int operand = program[next + 1];
        next += 2;
        switch (operation) {
        case 0:
            top++;
            stack[top] = operand;
            break;
        case 1:
            top++;
            stack[top] = cells[operand];
            break;
        case 2:
            cells[operand] = stack[top];
            top--;
            break;
        case 3:
            top--;
            stack[top] += stack[top + 1];
            break;
        case 4:
            top--;
            stack[top] -= stack[top + 1];
            break;
        case 5:
            top--;
            stack[top] = stack[top] / stack[top + 1];
            break;
        case 6:
            top--;
            stack[top] = stack[top] % stack[top + 1];
            break;
        case 7:
            if (stack[top] != 0)
                next = operand;
            top--;
            break;
        default: return;
        }
    }
}

void run(void) {
    int memory[] = {size, 0, 0};
    execute(code, memory);
    print_int(memory[2]);
}
