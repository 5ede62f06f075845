// A dialog that asks for one line of text, or for a path, which it helps to complete from a list of the folder that
// the arrows and the mouse browse. It owns its memory until it is closed.
#ifndef CEIBA_PANES_PROMPT_H
#define CEIBA_PANES_PROMPT_H

#include "panes/completion.h"
#include "panes/field.h"
#include "panes/scroll.h"

typedef enum { PROMPT_TEXT, PROMPT_PATH } PromptKind;

typedef struct {
    Pane pane;
    PromptKind kind;
    const char *title; // in English
    Field field;
    bool is_suggestion; // typing replaces the text
    Completion completion;
    size_t picked; // the name in the list that the arrows are on, from 1, or 0 for none
    Scroll scroll;
    Area list; // where the names were last drawn
} Prompt;

void prompt_open(Prompt *prompt, PromptKind kind, const char *title, const char *suggestion);
void prompt_close(Prompt *prompt);

#endif
