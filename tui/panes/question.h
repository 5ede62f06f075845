// A dialog that asks for yes or no. It borrows its text.
#ifndef CEIBA_PANES_QUESTION_H
#define CEIBA_PANES_QUESTION_H

#include "panes/pane.h"

typedef enum { ANSWER_YES, ANSWER_NO, ANSWER_CANCEL, ANSWER_COUNT } Answer;

typedef struct {
    Pane pane;
    CeibaLocale locale;
    const char *text;
    Answer answer;
    Area buttons[ANSWER_COUNT]; // where they were last drawn
} Question;

// Enter gives `safe_answer` unless the user picks another.
void question_open(Question *question, CeibaLocale locale, const char *text, Answer safe_answer);

#endif
