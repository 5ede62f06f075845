#include "support.h"

static int size = 4000;

static void fill(int *items, int length) {
    int seed = 7;
    for (int i = 0; i < length; i++) {
        seed = (seed * 75 + 74) % 65537;
        items[i] = seed;
    }
}

static void quicksort(int *items, int low, int high) {
    if (low >= high)
        return;
    int pivot = items[high];
    int split = low;
    for (int i = low; i < high; i++) {
        if (items[i] < pivot) {
            int held = items[i];
            items[i] = items[split];
            items[split] = held;
            split++;
        }
    }
    items[high] = items[split];
    items[split] = pivot;
    quicksort(items, low, split - 1);
    quicksort(items, split + 1, high);
}

static void insertion_sort(int *items, int length) {
    for (int i = 1; i < length; i++) {
        int item = items[i];
        int j = i - 1;
        while (j >= 0 && items[j] > item) {
            items[j + 1] = items[j];
            j--;
        }
        items[j + 1] = item;
    }
}

static int checksum(const int *items, int length) {
    int sum = 0;
    for (int i = 0; i < length; i++)
        sum = (sum * 31 + items[i]) % 1000003;
    return sum;
}

void run(void) {
    int *many = allocate(size * sizeof(int));
    fill(many, size);
    quicksort(many, 0, size - 1);
    print_int(checksum(many, size));

    int *few = allocate((430 + size / 200) * sizeof(int));
    fill(few, 430 + size / 200);
    insertion_sort(few, 430 + size / 200);
    print_int(checksum(few, 430 + size / 200));
}
