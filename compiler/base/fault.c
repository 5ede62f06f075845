#include "base/fault.h"

static const char *const reporters[FAULT_COUNT] = {
    [FAULT_ZERO_DIVISOR] = "report_math_error",
    [FAULT_INDEX] = "report_bounds_error",
    [FAULT_SIZE] = "report_bounds_error",
    [FAULT_CONVERSION] = "report_conversion_error",
    [FAULT_NULL] = "report_null_error",
    [FAULT_EMPTY] = "report_bounds_error",
    [FAULT_RANGE] = "report_bounds_error",
    [FAULT_REPEAT] = "report_bounds_error",
    [FAULT_NO_ELEMENTS] = "report_bounds_error",
    [FAULT_ROOT] = "report_math_error",
    [FAULT_CHARACTER] = "report_conversion_error",
    [FAULT_POSITION] = "report_bounds_error",
    [FAULT_COPIES] = "report_bounds_error",
    [FAULT_SLICE] = "report_bounds_error",
    [FAULT_NOTHING_TO_POP] = "report_bounds_error",
    [FAULT_NOT_VALUE] = "report_type_error",
    [FAULT_NOT_ROW] = "report_type_error",
    [FAULT_RING] = "report_type_error",
};

const char *fault_reporter(Fault fault) {
    return reporters[fault];
}
