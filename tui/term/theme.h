// Colour themes: how each role on the screen looks. A theme is a plain value, read from an INI file; those in themes/
// are built in.
#ifndef CEIBA_TERM_THEME_H
#define CEIBA_TERM_THEME_H

#include "files/ini_file.h"

// The first roles are the CeibaStyle values, so what ceiba_highlight_line sets can be drawn as it is.
typedef enum {
    ROLE_TEXT = CEIBA_STYLE_PLAIN,
    ROLE_GUTTER = CEIBA_STYLE_COUNT,
    ROLE_GUTTER_ERROR,
    ROLE_GUTTER_WARNING,
    ROLE_UNPRINTABLE,
    ROLE_TAB_BAR, // the rows of buffer tabs and pane tabs
    ROLE_TAB_ACTIVE,
    ROLE_TAB_FOCUSED,
    ROLE_BORDER,
    ROLE_STATUS,
    ROLE_STATUS_KEY,
    ROLE_HEADING,
    ROLE_SELECTED, // the chosen row of a table or a list
    ROLE_SELECTED_UNFOCUSED,
    ROLE_HINT,
    ROLE_ERROR,
    ROLE_WARNING,
    ROLE_SUCCESS,
    ROLE_DIALOG,
    ROLE_DIALOG_KEY,
    ROLE_INPUT,
    ROLE_SELECTION, // selected text
    ROLE_MATCH,     // what a search or a filter has found
    ROLE_BRACKET,   // the partner of the bracket at the cursor
    ROLE_MENU_BAR,
    ROLE_MENU,
    ROLE_MENU_KEY,
    ROLE_MENU_SELECTED,
    ROLE_UNDERLINE_ERROR,
    ROLE_UNDERLINE_WARNING,
    ROLE_BREAKPOINT,
    ROLE_EXECUTING, // the line at which the debugger has stopped
    ROLE_CHANGED,   // a value that the last step changed
    ROLE_LINK_1,    // a source line and what it becomes share one of these
    ROLE_LINK_2,
    ROLE_LINK_3,
    ROLE_LINK_4,
    ROLE_COUNT,
} Role;

typedef enum { DEPTH_256, DEPTH_16, DEPTH_8, DEPTH_NONE, DEPTH_COUNT } ColorDepth;

enum { LOOK_BOLD = 1, LOOK_UNDERLINE = 2, LOOK_REVERSE = 4, LOOK_DEFAULT_COLOR = -1 };

typedef struct {
    short foreground, background; // numbers of the terminal's palette, or LOOK_DEFAULT_COLOR
    unsigned attributes;
} Look;

typedef struct {
    Look looks[DEPTH_COUNT][ROLE_COUNT];
} Theme;

// The first is the default, and the last has no name.
extern const CeibaEmbeddedFile theme_files[];

// Lines with no mistake apply, and what they leave out falls back as docs/settings.md says.
Mistakes theme_parse(Theme *theme, const char *ini);

#endif
