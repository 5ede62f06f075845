// A range is the sum of a few whole nodes, found by climbing from both of its ends. Every other node that holds a part
// of it, and is not below those, lies above one of the two ends.
#include "riscv/occupancy.h"

Occupancy occupancy_new(Arena *arena, Moment moment_count) {
    uint32_t leaves = 1;
    while (leaves < moment_count)
        leaves *= 2;
    return (Occupancy){leaves, arena_array(arena, RegisterSet, 2 * leaves),
                       arena_array(arena, RegisterSet, 2 * leaves)};
}

static void take_node(Occupancy *occupancy, uint32_t node, RegisterSet registers) {
    occupancy->throughout[node] |= registers;
    occupancy->somewhere[node] |= registers;
}

void occupancy_take(Occupancy *occupancy, Range range, RegisterSet registers) {
    uint32_t first = occupancy->first_leaf + range.first;
    uint32_t last = occupancy->first_leaf + range.last;
    for (uint32_t low = first, end = last + 1; low < end; low /= 2, end /= 2) {
        if (low % 2 == 1)
            take_node(occupancy, low++, registers);
        if (end % 2 == 1)
            take_node(occupancy, --end, registers);
    }
    for (; first > 0; first /= 2, last /= 2) {
        occupancy->somewhere[first] |= registers;
        occupancy->somewhere[last] |= registers;
    }
}

RegisterSet occupancy_during(const Occupancy *occupancy, Range range) {
    uint32_t first = occupancy->first_leaf + range.first;
    uint32_t last = occupancy->first_leaf + range.last;
    RegisterSet taken = 0;
    for (uint32_t low = first, end = last + 1; low < end; low /= 2, end /= 2) {
        if (low % 2 == 1)
            taken |= occupancy->somewhere[low++];
        if (end % 2 == 1)
            taken |= occupancy->somewhere[--end];
    }
    for (; first > 0; first /= 2, last /= 2)
        taken |= occupancy->throughout[first] | occupancy->throughout[last];
    return taken;
}
