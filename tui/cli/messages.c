#include "cli/messages.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

#include "files/failure.h"

static bool wants_colour(FILE *stream) {
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return !(refusal && *refusal) && terminal && strcmp(terminal, "dumb") != 0 && isatty(fileno(stream));
}

void set_colour_of(FILE *stream, const char *colour) {
    if (wants_colour(stream))
        fprintf(stream, "\033[%sm", colour);
}

void set_colour(const char *colour) {
    set_colour_of(stderr, colour);
}

void write_harmlessly(FILE *stream, const char *text) {
    for (const char *end = text + strlen(text); text < end;) {
        CeibaGlyph glyph = ceiba_next_glyph(text, (size_t)(end - text));
        if (glyph.stand_in)
            fputs(glyph.stand_in, stream);
        else
            fwrite(text, 1, glyph.size, stream);
        text += glyph.size;
    }
}

void print_harmlessly(const char *text) {
    write_harmlessly(stderr, text);
}

static void print_line(CeibaLocale locale, const char *colour, const char *label, const char *english,
                       va_list arguments) {
    fputs("ceiba: ", stderr);
    set_colour(colour);
    fprintf(stderr, "%s: ", ceiba_translate(locale, label));
    set_colour(COLOUR_PLAIN);
    char *message;
    if (vasprintf(&message, ceiba_translate(locale, english), arguments) < 0)
        message = NULL;
    print_harmlessly(message ? message : error_reason(locale, ENOMEM));
    free(message);
    fputc('\n', stderr);
}

bool complain(CeibaLocale locale, const char *english, ...) {
    va_list arguments;
    va_start(arguments, english);
    print_line(locale, COLOUR_RED, N_("error"), english, arguments);
    va_end(arguments);
    return false;
}

void remark(CeibaLocale locale, const char *english, ...) {
    va_list arguments;
    va_start(arguments, english);
    print_line(locale, COLOUR_BOLD, N_("note"), english, arguments);
    va_end(arguments);
}

const char *error_reason(CeibaLocale locale, int error_number) {
    if (error_number == EPIPE)
        return ceiba_translate(locale, N_("the pipe was closed"));
    return file_failure_reason(file_failure_from_errno(error_number), locale);
}

void complain_of_lost_output(CeibaLocale locale, int error_number) {
    complain(locale, N_("cannot write to standard output: %s"), error_reason(locale, error_number));
}

Status finish_printing(CeibaLocale locale, Status status) {
    if (!ferror(stdout) && fflush(stdout) == 0)
        return status;
    complain_of_lost_output(locale, errno);
    return STATUS_TROUBLE;
}
