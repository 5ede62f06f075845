#include "support.h"

static int size = 20000;

typedef struct {
    int *keys;
    int *counts;
    int length;
    int used;
} Table;

static int slot_of(const Table *table, int key) {
    int slot = key * 7919 % table->length;
    while (table->counts[slot] != 0 && table->keys[slot] != key)
        slot = (slot + 1) % table->length;
    return slot;
}

static void add(Table *table, int key) {
    int slot = slot_of(table, key);
    if (table->counts[slot] == 0) {
        table->keys[slot] = key;
        table->used++;
    }
    table->counts[slot]++;
}

void run(void) {
    Table *seen = allocate(sizeof(Table));
    *seen = (Table){allocate(8191 * sizeof(int)), allocate(8191 * sizeof(int)), 8191, 0};
    int seed = 3;
    for (int i = 0; i < size; i++) {
        seed = (seed * 75 + 74) % 65537;
        add(seen, seed % 5000 * 13);
    }
    int found = 0;
    for (int i = 0; i < size; i++)
        found = (found + seen->counts[slot_of(seen, i % 65000)]) % 1000003;
    print_int(seen->used);
    print_int(found);
}
