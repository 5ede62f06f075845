#include "panes/scroll.h"

size_t scroll_step(const Scroll *scroll, Action action, size_t row, size_t last) {
    size_t page = scroll->height > 1 ? scroll->height - 1 : 1;
    switch (action) {
    case ACTION_UP: return row > 0 ? row - 1 : 0;
    case ACTION_DOWN: return row < last ? row + 1 : last;
    case ACTION_PAGE_UP: return row > page ? row - page : 0;
    case ACTION_PAGE_DOWN: return row + page < last ? row + page : last;
    case ACTION_HOME:
    case ACTION_TOP: return 0;
    case ACTION_END:
    case ACTION_BOTTOM: return last;
    default: return row;
    }
}

size_t scroll_step_round(const Scroll *scroll, Action action, size_t row, size_t last) {
    if (action == ACTION_UP && row == 0)
        return last;
    return action == ACTION_DOWN && row == last ? 0 : scroll_step(scroll, action, row, last);
}

static size_t last_top(const Scroll *scroll, size_t count) {
    return count > scroll->height ? count - scroll->height : 0;
}

void scroll_pan(Scroll *scroll, Action action, size_t count) {
    scroll->top = scroll_step(scroll, action, scroll->top, last_top(scroll, count));
}

void scroll_fit(Scroll *scroll, int height, size_t count) {
    scroll->height = height > 0 ? (size_t)height : 1;
    if (scroll->top > last_top(scroll, count))
        scroll->top = last_top(scroll, count);
}

void scroll_reveal(Scroll *scroll, size_t row) {
    if (row < scroll->top)
        scroll->top = row;
    else if (row >= scroll->top + scroll->height)
        scroll->top = row + 1 - scroll->height;
}
