#include "support.h"

static int size = 200;

typedef struct {
    int x;
    int y;
} Vector;

typedef struct {
    Vector *place;
    Vector *speed;
    int bounces;
} Ball;

static Vector *new_vector(int x, int y) {
    Vector *vector = take(sizeof(Vector));
    *vector = (Vector){x, y};
    return vector;
}

static void replace(Vector **field, Vector *vector) {
    release(*field, sizeof(Vector));
    *field = vector;
}

static Vector *plus(const Vector *a, const Vector *b) {
    return new_vector(a->x + b->x, a->y + b->y);
}

static void move(Ball *ball) {
    replace(&ball->place, plus(ball->place, ball->speed));
    if (ball->place->x < 0 || ball->place->x > 500) {
        replace(&ball->speed, new_vector(-ball->speed->x, ball->speed->y));
        ball->bounces++;
    }
    if (ball->place->y < 0 || ball->place->y > 300) {
        replace(&ball->speed, new_vector(ball->speed->x, -ball->speed->y));
        ball->bounces++;
    }
}

void run(void) {
    Ball **balls = allocate(100 * sizeof(Ball *));
    for (int i = 0; i < 100; i++) {
        balls[i] = take(sizeof(Ball));
        *balls[i] = (Ball){new_vector(i * 5, i * 3), new_vector(i % 19 - 9, i % 23 - 11), 0};
    }
    for (int step = 0; step < size; step++)
        for (int i = 0; i < 100; i++)
            move(balls[i]);
    int total = 0;
    for (int i = 0; i < 100; i++)
        total += balls[i]->bounces + balls[i]->place->x + balls[i]->place->y;
    print_int(total);
}
