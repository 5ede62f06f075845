#include "cli/printer.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

Printer printer_new(void) {
    return (Printer){.is_terminal = isatty(STDOUT_FILENO)};
}

static void put(Printer *printer, const char *bytes, size_t size) {
    if (printer->error_number == 0 && fwrite(bytes, 1, size, stdout) != size)
        printer->error_number = errno;
}

static bool is_layout(uint32_t code_point) {
    return code_point == '\n' || code_point == '\r' || code_point == '\t';
}

static void show_held(Printer *printer) {
    for (size_t at = 0; at < printer->held_size;) {
        CeibaGlyph glyph = ceiba_next_glyph(printer->held + at, printer->held_size - at);
        if (glyph.stand_in && !is_layout(glyph.code_point))
            put(printer, glyph.stand_in, strlen(glyph.stand_in));
        else
            put(printer, printer->held + at, glyph.size);
        printer->line_is_open = glyph.code_point != '\n';
        at += glyph.size;
    }
    printer->held_size = 0;
}

static size_t character_size(unsigned char first_byte) {
    return 1U + (first_byte >= 0xc0) + (first_byte >= 0xe0) + (first_byte >= 0xf0);
}

// A program may print one character a byte at a time.
static void show_byte(Printer *printer, char byte) {
    bool continues_a_character = ((unsigned char)byte & 0xc0) == 0x80;
    if (!continues_a_character)
        show_held(printer);
    printer->held[printer->held_size++] = byte;
    if (printer->held_size == character_size((unsigned char)printer->held[0]))
        show_held(printer);
}

static bool print(void *context, const char *bytes, size_t size) {
    Printer *printer = context;
    if (printer->is_terminal)
        for (size_t i = 0; i < size; i++)
            show_byte(printer, bytes[i]);
    else
        put(printer, bytes, size);
    return printer->error_number == 0;
}

CeibaSink printer_sink(Printer *printer) {
    return (CeibaSink){print, printer};
}

void printer_flush(Printer *printer) {
    if (printer->error_number == 0 && fflush(stdout) != 0)
        printer->error_number = errno;
}

void printer_end_line(Printer *printer) {
    show_held(printer);
    if (printer->line_is_open)
        show_byte(printer, '\n');
    printer_flush(printer);
}
