// The open files of one IDE, with their unsaved text, and the form in which a recovery file holds them:
//
//     ceiba-recovery 1
//     file /home/ana/sort.oak      or "untitled NAME"; starts a tab
//     current
//     cursor 11 4                  line and byte, from 0
//     top 3                        the first line in view
//     language oakland
//     encoding UTF-8
//     disk 120 1700000000 5        the size and time of the file that was edited
//     |one line of unsaved text    none when the tab had no changes
//     end
//
// \xNN stands for a byte. Lines that start with an unknown word are passed over. A Session owns all its parts.
#ifndef CEIBA_IDE_SAFETY_SESSION_H
#define CEIBA_IDE_SAFETY_SESSION_H

#include <stdio.h>

#include "ceiba.h"
#include "files/stamp.h"
#include "text/position.h"

typedef struct {
    char *path;
    bool has_file, is_current;
    TextPosition cursor;
    size_t top_line;
    const CeibaLanguage *language;
    CeibaEncoding encoding;
    FileStamp on_disk;
    char *text; // null when it had no changes
    size_t size, capacity;
} SessionTab;

typedef struct {
    SessionTab *tabs;
    size_t count, capacity;
} Session;

// The caller checks the stream for errors.
void session_write_start(FILE *file);
void session_write_tab(FILE *file, const SessionTab *tab);
void session_write_end(FILE *file);

typedef enum {
    SESSION_WHOLE,
    SESSION_DAMAGED, // the Session holds what could be read, if anything
    SESSION_TOO_NEW, // a later release wrote it
    SESSION_NO_MEMORY,
} SessionResult;

// Call session_free whatever the result.
SessionResult session_read(Session *session, const char *bytes, size_t size);
void session_free(Session *session);

#endif
