#include "support.h"

static int size = 40;

static int nodes;
static int *first_edge, *next_edge, *target;
static int edges = 0;

static void connect(int from, int to) {
    edges++;
    target[edges] = to;
    next_edge[edges] = first_edge[from];
    first_edge[from] = edges;
}

static int total_distance(int start) {
    int *distance = allocate(nodes * sizeof(int));
    int *queue = allocate(nodes * sizeof(int));
    for (int i = 0; i < nodes; i++)
        distance[i] = -1;
    int head = 0;
    int tail = 1;
    int total = 0;
    queue[0] = start;
    distance[start] = 0;
    while (head < tail) {
        int node = queue[head];
        head++;
        total += distance[node];
        for (int edge = first_edge[node]; edge != 0; edge = next_edge[edge]) {
            int other = target[edge];
            if (distance[other] < 0) {
                distance[other] = distance[node] + 1;
                queue[tail] = other;
                tail++;
            }
        }
    }
    return total;
}

void run(void) {
    nodes = size * size;
    first_edge = allocate(nodes * sizeof(int));
    next_edge = allocate((4 * nodes + 1) * sizeof(int));
    target = allocate((4 * nodes + 1) * sizeof(int));
    int seed = 11;
    for (int i = 0; i < 4 * nodes; i++) {
        seed = (seed * 75 + 74) % 65537;
        connect(i / 4, (i + seed) % nodes);
    }
    int sum = 0;
    for (int start = 0; start < 5; start++)
        sum += total_distance(start);
    print_int(sum);

    int **cost = allocate(size * sizeof(int *));
    for (int i = 0; i < size; i++) {
        cost[i] = allocate(size * sizeof(int));
        for (int j = 0; j < size; j++) {
            seed = (seed * 75 + 74) % 65537;
            cost[i][j] = i == j ? 0 : seed % 1000 + 1;
        }
    }
    for (int k = 0; k < size; k++)
        for (int i = 0; i < size; i++)
            for (int j = 0; j < size; j++)
                if (cost[i][k] + cost[k][j] < cost[i][j])
                    cost[i][j] = cost[i][k] + cost[k][j];
    sum = 0;
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            sum += cost[i][j];
    print_int(sum);
}
