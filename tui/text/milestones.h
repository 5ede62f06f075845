// Remembers the columns at regular places along long lines, so that finding one takes a short walk from the nearest.
// It owns its arrays. A zeroed Milestones is empty.
#ifndef CEIBA_TEXT_MILESTONES_H
#define CEIBA_TEXT_MILESTONES_H

#include "text/position.h"
#include "text/unicode.h"

// More lines than a screen shows.
enum { MILESTONE_LINES = 128 };

typedef struct {
    size_t line;
    Column *columns;
    size_t count, capacity;
} LineMilestones;

typedef struct {
    LineMilestones lines[MILESTONE_LINES];
} Milestones;

void milestones_free(Milestones *milestones);

// What unicode_seek gives from the start of the line. Without memory it is only slower.
Column milestones_seek(Milestones *milestones, size_t line, const char *text, size_t size, ColumnUnit unit,
                       size_t target);

void milestones_forget(Milestones *milestones, const TextChange *change);

#endif
