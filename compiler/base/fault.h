// The run-time errors that a program reports and survives.
#ifndef CEIBA_BASE_FAULT_H
#define CEIBA_BASE_FAULT_H

typedef enum {
    FAULT_NONE,
    FAULT_ZERO_DIVISOR,
    FAULT_INDEX,    // its details are the index and the length
    FAULT_SIZE,     // its detail is the size
    FAULT_POSITION, // in a string
    FAULT_COPIES,   // of a string
    FAULT_CONVERSION,
    FAULT_NULL,
    FAULT_EMPTY,
    FAULT_RANGE,       // its details are the two ends
    FAULT_REPEAT,      // its detail is the count
    FAULT_NO_ELEMENTS, // to take the greatest, the least or the average of
    FAULT_ROOT,
    FAULT_CHARACTER,
    FAULT_SLICE, // its details are the position and the length
    FAULT_NOTHING_TO_POP,
    FAULT_NOT_VALUE, // an element of a list is a row
    FAULT_NOT_ROW,
    FAULT_RING,
    FAULT_COUNT,
} Fault;

// The function of the runtime that ends a program whose stack is full.
#define STACK_OVERFLOW_FUNCTION "stack_overflow"

// The function of the runtime that prints a fault's line. It takes no arguments and allocates nothing.
const char *fault_reporter(Fault fault);

#endif
