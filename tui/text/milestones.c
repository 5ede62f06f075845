#include "text/milestones.h"

#include "common/array.h"

enum { SPACING_BYTES = 1024 };

void milestones_free(Milestones *milestones) {
    for (size_t i = 0; i < MILESTONE_LINES; i++)
        free(milestones->lines[i].columns);
}

// How many milestones are not past the target.
static size_t count_up_to(const LineMilestones *known, ColumnUnit unit, size_t target) {
    size_t low = 0;
    size_t high = known->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (column_in(known->columns[middle], unit) <= target)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void extend(LineMilestones *known, const char *text, size_t size, ColumnUnit unit, size_t target) {
    Column last = known->count ? known->columns[known->count - 1] : (Column){0};
    while (last.byte + SPACING_BYTES < size && column_in(last, unit) + SPACING_BYTES < target) {
        Column *columns = grow_array(known->columns, &known->capacity, known->count + 1, sizeof *columns);
        if (!columns)
            return;
        known->columns = columns;
        last = unicode_seek(text, size, last, BY_BYTE, last.byte + SPACING_BYTES);
        columns[known->count++] = last;
    }
}

Column milestones_seek(Milestones *milestones, size_t line, const char *text, size_t size, ColumnUnit unit,
                       size_t target) {
    Column from = {0};
    if (size > SPACING_BYTES) {
        LineMilestones *known = &milestones->lines[line % MILESTONE_LINES];
        if (known->line != line)
            known->count = 0;
        known->line = line;
        extend(known, text, size, unit, target);
        size_t passed = count_up_to(known, unit, target);
        if (passed > 0)
            from = known->columns[passed - 1];
    }
    return unicode_seek(text, size, from, unit, target);
}

void milestones_forget(Milestones *milestones, const TextChange *change) {
    TextPosition start = change->start;
    bool within_line = change->old_end.line == start.line && change->new_end.line == start.line;
    for (size_t i = 0; i < MILESTONE_LINES; i++) {
        LineMilestones *known = &milestones->lines[i];
        // One right at the change goes too: an accent typed there would join the grapheme before it.
        if (known->line == start.line)
            known->count = start.byte ? count_up_to(known, BY_BYTE, start.byte - 1) : 0;
        else if (known->line > start.line && !within_line)
            known->count = 0;
    }
}
