#include "panes/question.h"

#include <strings.h>

#include "panes/paint.h"

enum { QUESTION_WIDTH = 56, BUTTON_GAP = 2 };

static const char *const answer_labels[ANSWER_COUNT] = {N_("Yes"), N_("No"), N_("Cancel")};

static Strip draw_button(const Question *question, Terminal *terminal, Strip strip, Answer answer) {
    const char *label = ceiba_translate(question->locale, answer_labels[answer]);
    bool is_selected = answer == question->answer;
    Role role = is_selected ? ROLE_SELECTED : ROLE_DIALOG;
    strip = draw_label(terminal, strip, role, is_selected ? "[ " : "  ");
    if (is_selected && strip.width > 0)
        draw_cursor(terminal, strip.row, strip.column);
    strip = draw_text(terminal, strip, is_selected ? role : ROLE_DIALOG_KEY, label, 1);
    strip = draw_label(terminal, strip, role, label + 1);
    return draw_label(terminal, strip, role, is_selected ? " ]" : "  ");
}

static void draw(Pane *pane, const Canvas *canvas) {
    Question *question = (Question *)pane;
    int text_height = paragraph_height(question->text, box_width(canvas, QUESTION_WIDTH));
    Area inside = paint_box(canvas, text_height + 2, QUESTION_WIDTH, NULL, NULL);
    Strip buttons = area_row(inside, inside.height - 1);
    for (Answer answer = 0; answer < ANSWER_COUNT; answer++) {
        Strip rest = draw_button(question, canvas->terminal, buttons, answer);
        question->buttons[answer] = (Area){buttons.row, buttons.column, 1, buttons.width - rest.width};
        buttons = strip_skip(rest, BUTTON_GAP);
    }
    inside.height--;
    paint_paragraph(canvas->terminal, inside, ROLE_DIALOG, question->text);
}

static Reply act(Pane *pane, Action action) {
    Question *question = (Question *)pane;
    if (action == ACTION_RIGHT || action == ACTION_DOWN || action == ACTION_TAB)
        question->answer = (question->answer + 1) % ANSWER_COUNT;
    else if (action == ACTION_LEFT || action == ACTION_UP)
        question->answer = (question->answer + ANSWER_COUNT - 1) % ANSWER_COUNT;
    return (Reply){.has_chosen = action == ACTION_ENTER};
}

// An answer's first letter gives it, in the user's language or in English.
static Reply type(Pane *pane, const char *character, size_t size) {
    Question *question = (Question *)pane;
    for (Answer answer = 0; answer < ANSWER_COUNT; answer++) {
        const char *label = answer_labels[answer];
        if (strncasecmp(character, ceiba_translate(question->locale, label), size) == 0 ||
            strncasecmp(character, label, size) == 0) {
            question->answer = answer;
            return (Reply){.has_chosen = true};
        }
    }
    return (Reply){0};
}

static Reply mouse(Pane *pane, const Pointer *pointer) {
    Question *question = (Question *)pane;
    for (Answer answer = 0; answer < ANSWER_COUNT; answer++)
        if (pointer->kind == POINTER_PRESS && area_contains(question->buttons[answer], pointer->row, pointer->column)) {
            question->answer = answer;
            return (Reply){.has_chosen = true};
        }
    return (Reply){0};
}

void question_open(Question *question, CeibaLocale locale, const char *text, Answer safe_answer) {
    static const PaneOperations operations = {.draw = draw, .act = act, .type = type, .mouse = mouse};
    *question = (Question){.pane = {&operations}, .locale = locale, .text = text, .answer = safe_answer};
}
