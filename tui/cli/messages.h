// What the commands tell the user on standard error. Users' text in it cannot command the terminal.
#ifndef CEIBA_CLI_MESSAGES_H
#define CEIBA_CLI_MESSAGES_H

#include <stdio.h>

#include "cli/request.h"

// Parameters of the terminal's "select graphic rendition".
#define COLOUR_PLAIN "0"
#define COLOUR_BOLD "1"
#define COLOUR_RED "1;31"
#define COLOUR_GREEN "1;32"
#define COLOUR_MAGENTA "1;35"

// Does nothing under NO_COLOR, or when standard error is no terminal.
void set_colour(const char *colour);
void print_harmlessly(const char *text);

// The same, for any stream.
void set_colour_of(FILE *stream, const char *colour);
void write_harmlessly(FILE *stream, const char *text);

// Each prints one line, translated. `complain` returns false, for its caller to pass on.
bool complain(CeibaLocale locale, const char *english, ...) __attribute__((format(printf, 2, 3)));
void remark(CeibaLocale locale, const char *english, ...) __attribute__((format(printf, 2, 3)));

// The reason for a failure to read or write, translated.
const char *error_reason(CeibaLocale locale, int error_number);

void complain_of_lost_output(CeibaLocale locale, int error_number);

// Flushes standard output. Returns `status`, or complains and returns STATUS_TROUBLE if some output was lost.
Status finish_printing(CeibaLocale locale, Status status);

#endif
