// How the searcher looks: a row for each field, and one for the options and the keys.
#include <stdio.h>
#include <string.h>

#include "panes/paint.h"
#include "panes/searcher.h"

enum { PHRASE_SIZE = 128, OUTCOME_WIDTH = 28 };

static const struct {
    const char *title, *keys;
} controls[SEARCHER_CONTROL_COUNT] = {
    [SEARCHER_SOUGHT] = {N_("Find"), N_("Enter next, Up back, Tab options")},
    [SEARCHER_REPLACEMENT] = {N_("Replace"), N_("Enter replaces, Down skips, Tab all")},
    [SEARCHER_ALL] = {N_("Replace all"), N_("Enter replaces them all")},
    [SEARCHER_CASE] = {N_("Case"), N_("Space switches it")},
    [SEARCHER_WHOLE_WORD] = {N_("Whole word"), N_("Space switches it")},
    [SEARCHER_REGEX] = {N_("Regex"), N_("Space switches it")},
};

int searcher_bar_rows(const Searcher *searcher) {
    return searcher->replaces ? 3 : 2;
}

static const char *title_of(const Canvas *canvas, SearcherControl control) {
    return ceiba_translate(canvas->locale, controls[control].title);
}

// Returns the room to the right of the field.
static Strip draw_field(Searcher *searcher, const Canvas *canvas, Strip row, SearcherControl control) {
    int title_width =
        larger(label_width(title_of(canvas, SEARCHER_SOUGHT)), label_width(title_of(canvas, SEARCHER_REPLACEMENT)));
    draw_label(canvas->terminal, strip_skip(row, 1), ROLE_DIALOG_KEY, title_of(canvas, control));
    row = strip_skip(row, title_width + 2);
    Strip place = searcher->places[control] = strip_take(row, row.width - smaller(OUTCOME_WIDTH, row.width / 2));
    bool is_current = searcher->control == control;
    draw_blank(canvas->terminal, place, ROLE_INPUT);
    int cursor = field_draw(control == SEARCHER_SOUGHT ? &searcher->sought : &searcher->replacement, canvas->terminal,
                            place, is_current && searcher->is_suggestion ? ROLE_SELECTED : ROLE_INPUT);
    if (is_current && place.width > 0)
        draw_cursor(canvas->terminal, place.row, cursor);
    return strip_skip(row, place.width + 1);
}

static Strip draw_button(Searcher *searcher, const Canvas *canvas, Strip strip, SearcherControl control) {
    PatternOption option = searcher_option(control);
    char label[PHRASE_SIZE];
    if (option)
        (void)snprintf(label, sizeof label, "[%c] %s", searcher->options & option ? 'x' : ' ',
                       title_of(canvas, control));
    else
        (void)snprintf(label, sizeof label, "[ %s ]", title_of(canvas, control));
    bool is_current = searcher->control == control;
    searcher->places[control] = strip_take(strip, label_width(label));
    if (is_current && strip.width > 1)
        draw_cursor(canvas->terminal, strip.row, strip.column + 1);
    return strip_skip(draw_label(canvas->terminal, strip, is_current ? ROLE_SELECTED : ROLE_DIALOG, label), 2);
}

static void draw_outcome(const Searcher *searcher, const Canvas *canvas, Strip strip) {
    CeibaLocale locale = canvas->locale;
    char text[PHRASE_SIZE] = "";
    const char *sought = searcher->sought.text;
    if (searcher->found == FOUND_MATCH && searcher->total > 0)
        (void)snprintf(text, sizeof text, ceiba_translate(locale, N_("%zu of %zu")), searcher->number, searcher->total);
    else if (searcher->found == FOUND_BAD_PATTERN)
        (void)snprintf(text, sizeof text, ceiba_translate(locale, N_("Bad regex at column %zu")),
                       unicode_seek(sought, strlen(sought), (Column){0}, BY_BYTE, searcher->mistake).character + 1);
    else if (searcher->found == FOUND_NOTHING || searcher->found == FOUND_TOO_SLOW)
        (void)snprintf(
            text, sizeof text, "%s",
            ceiba_translate(locale, searcher->found == FOUND_NOTHING ? N_("No match") : N_("Too slow: gave up")));
    draw_label(canvas->terminal, strip, searcher->found == FOUND_MATCH ? ROLE_DIALOG : ROLE_DIALOG_KEY, text);
}

void searcher_bar_draw(Pane *pane, const Canvas *canvas) {
    Searcher *searcher = (Searcher *)pane;
    Area bar = searcher->editor->bar;
    memset(searcher->places, 0, sizeof searcher->places);
    paint_blank(canvas->terminal, bar, ROLE_DIALOG);
    draw_outcome(searcher, canvas, draw_field(searcher, canvas, area_row(bar, 0), SEARCHER_SOUGHT));
    if (searcher->replaces)
        draw_button(searcher, canvas, draw_field(searcher, canvas, area_row(bar, 1), SEARCHER_REPLACEMENT),
                    SEARCHER_ALL);

    Strip strip = strip_skip(area_row(bar, searcher_bar_rows(searcher) - 1), 1);
    for (SearcherControl control = SEARCHER_CASE; control < SEARCHER_CONTROL_COUNT; control++)
        strip = draw_button(searcher, canvas, strip, control);
    const char *keys = controls[searcher->control].keys;
    if (searcher->replaces && searcher->control == SEARCHER_SOUGHT)
        keys = N_("Enter goes to the replacement");
    keys = ceiba_translate(canvas->locale, keys);
    draw_label(canvas->terminal, strip_skip(strip, strip.width - label_width(keys) - 1), ROLE_DIALOG, keys);
}
