#include "text/position.h"

int position_compare(TextPosition a, TextPosition b) {
    if (a.line != b.line)
        return a.line < b.line ? -1 : 1;
    return (a.byte > b.byte) - (a.byte < b.byte);
}

TextRange range_between(TextPosition a, TextPosition b) {
    return position_compare(a, b) <= 0 ? (TextRange){a, b} : (TextRange){b, a};
}

bool range_is_empty(TextRange range) {
    return position_compare(range.from, range.to) == 0;
}

TextPosition position_after_change(TextPosition mark, const TextChange *change) {
    if (position_compare(mark, change->old_end) < 0)
        return position_compare(mark, change->start) < 0 ? mark : change->start;
    if (mark.line == change->old_end.line)
        mark.byte = mark.byte - change->old_end.byte + change->new_end.byte;
    mark.line = mark.line - change->old_end.line + change->new_end.line;
    return mark;
}
