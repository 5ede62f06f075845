// Takes what a program prints to standard output. A file or a pipe gets the exact bytes. A terminal gets text alone:
// a character that could command it is shown by its stand-in.
#ifndef CEIBA_CLI_PRINTER_H
#define CEIBA_CLI_PRINTER_H

#include "ceiba.h"

typedef struct {
    bool is_terminal;
    bool line_is_open; // on the terminal
    int error_number;  // of the first write that failed, or 0
    char held[4];      // the start of a character whose other bytes are still to come
    size_t held_size;
} Printer;

Printer printer_new(void);
CeibaSink printer_sink(Printer *printer);
void printer_flush(Printer *printer);

// Flushes, and moves the terminal to a new line, for a message or the shell's prompt.
void printer_end_line(Printer *printer);

#endif
