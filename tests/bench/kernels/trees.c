#include "support.h"

static int size = 8;

typedef struct Node {
    int key;
    struct Node **children;
} Node;

static Node *insert(Node *node, int key) {
    if (node == NULL) {
        node = take(sizeof(Node));
        *node = (Node){key, take(2 * sizeof(Node *))};
        node->children[0] = node->children[1] = NULL;
        return node;
    }
    int side = key < node->key ? 0 : 1;
    node->children[side] = insert(node->children[side], key);
    return node;
}

static int depth_sum(const Node *node, int depth) {
    if (node == NULL)
        return 0;
    return depth + depth_sum(node->children[0], depth + 1) + depth_sum(node->children[1], depth + 1);
}

static void drop(Node *node) {
    if (node == NULL)
        return;
    drop(node->children[0]);
    drop(node->children[1]);
    release(node->children, 2 * sizeof(Node *));
    release(node, sizeof(Node));
}

void run(void) {
    int seed = 5;
    int total = 0;
    for (int round = 0; round < size; round++) {
        Node *root = NULL;
        for (int i = 0; i < 500; i++) {
            seed = (seed * 75 + 74) % 65537;
            root = insert(root, seed);
        }
        total += depth_sum(root, 1);
        drop(root);
    }
    print_int(total);
}
