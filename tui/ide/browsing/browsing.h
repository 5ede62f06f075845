// The commands that find a file to open, and those of the tables.
#ifndef CEIBA_IDE_BROWSING_H
#define CEIBA_IDE_BROWSING_H

#include "files/recent.h"
#include "ide/feature.h"
#include "panes/record.h"
#include "panes/welcome.h"

typedef struct {
    Recent used;      // in this run of the IDE
    char *noted_path; // the last that joined them, as its tab names it
    Recent offered;   // by the start screen
    Welcome welcome;
    bool is_welcoming; // the start screen stands in for the editor
    Record record;
    char *export_path; // of an export that may be waiting for an answer
    CeibaFormat export_format;
} Browsing;

extern const Feature browsing_feature;

#endif
