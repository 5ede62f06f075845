#include "term/screen.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

#include "common/array.h"

#define PASTE_MODE_ON "\033[?2004h"
#define PASTE_MODE_OFF "\033[?2004l"
#define MOUSE_MODE_ON "\033[?1002h\033[?1006h"
#define MOUSE_MODE_OFF "\033[?1006l\033[?1002l"

// Curses keeps three copies of the screen, so a size that no display has is not believed.
enum { MAX_SCREEN_SIDE = 2000, RESCUE_BYTES = 256 };

// What undoes our changes to the terminal, made ready for a signal handler.
static struct {
    struct termios modes;
    char bytes[RESCUE_BYTES];
    size_t size;
} rescue;

static void send(const char *bytes, size_t size) {
    // A terminal that is gone shows on the next read.
    for (ssize_t sent; size > 0 && (sent = write(STDOUT_FILENO, bytes, size)) > 0; size -= (size_t)sent)
        bytes += sent;
}

void screen_send(const char *sequence) {
    send(sequence, strlen(sequence));
}

static int add_to_rescue(int byte) {
    if (byte != '\0' && rescue.size < sizeof rescue.bytes)
        rescue.bytes[rescue.size++] = (char)byte;
    return byte;
}

static void prepare_rescue(void) {
    // The first, CAN, ends a sequence that the crash may have cut short.
    const char *steps[] = {"\030",        MOUSE_MODE_OFF, PASTE_MODE_OFF, exit_attribute_mode,
                           cursor_normal, keypad_local,   exit_ca_mode};
    for (size_t i = 0; i < COUNT_OF(steps); i++)
        if (steps[i])
            tputs(steps[i], 1, add_to_rescue);
}

void screen_rescue(void) {
    if (rescue.size == 0)
        return;
    send(rescue.bytes, rescue.size);
    tcsetattr(STDIN_FILENO, TCSANOW, &rescue.modes);
}

// ---- Colours

static ColorDepth start_colors(void) {
    const char *refused = getenv("NO_COLOR");
    if ((refused && *refused) || !has_colors() || max_colors < 8 || max_pairs <= ROLE_COUNT || start_color() == ERR)
        return DEPTH_NONE;
    use_default_colors();
    // Past 256, numbers are red, green and blue, and only the first eight are still a palette.
    if (COLORS == 256)
        return DEPTH_256;
    return COLORS >= 16 && COLORS < 256 ? DEPTH_16 : DEPTH_8;
}

void screen_set_theme(Screen *screen, const Theme *theme) {
    for (int role = 0; role < ROLE_COUNT; role++) {
        Look look = theme->looks[screen->depth][role];
        // The terminal's own colours are pair 0, which costs no bytes to select.
        bool colored = look.foreground != LOOK_DEFAULT_COLOR || look.background != LOOK_DEFAULT_COLOR;
        short pair = (short)(colored ? role + 1 : 0);
        if (colored)
            init_pair(pair, look.foreground, look.background);
        attr_t attributes = (look.attributes & LOOK_BOLD ? A_BOLD : 0) |
                            (look.attributes & LOOK_UNDERLINE ? A_UNDERLINE : 0) |
                            (look.attributes & LOOK_REVERSE ? A_REVERSE : 0);
        setcchar(&screen->blanks[role], L" ", attributes, pair, NULL);
    }
}

// ---- Opening and closing

// SSH forwards LANG and TERM, which this machine may not know.
static bool start_curses(Screen *screen) {
    if (!setlocale(LC_CTYPE, ""))
        (void)setlocale(LC_CTYPE, "C.UTF-8");
    screen->is_utf8 = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;

    // Many terminals that call themselves xterm cannot repeat a character, which curses asks of them unless it starts
    // in a Unicode locale. What it writes still follows the user's locale.
    if (!screen->is_utf8)
        (void)setlocale(LC_CTYPE, "C.UTF-8");

    // LINES and COLUMNS in the environment go stale.
    use_env(false);
    use_tioctl(true);
    const char *types[] = {getenv("TERM"), "xterm-256color", "vt100"};
    for (size_t i = 0; i < COUNT_OF(types) && !screen->curses; i++) {
        // Asked first because a newterm that fails leaks.
        int status;
        if (!types[i] || !*types[i] || setupterm(types[i], STDOUT_FILENO, &status) == ERR)
            continue;
        del_curterm(cur_term);
        screen->type = types[i];
        screen->curses = newterm(types[i], stdout, stdin);
    }
    if (!screen->is_utf8)
        (void)setlocale(LC_CTYPE, "");
    return screen->curses != NULL;
}

// It ends every coloured word, and on xterm also leaves the line-drawing set, which is never entered. Only tigetstr
// gives the copy that curses sends.
static void shorten_attribute_reset(void) {
    static const char short_reset[] = "\033[m";
    char *reset = tigetstr("sgr0");
    if (reset && strcmp(reset, "\033(B\033[m") == 0)
        memcpy(reset, short_reset, sizeof short_reset);
}

const char *screen_open(Screen *screen, const Theme *theme) {
    if (!isatty(STDOUT_FILENO) || tcgetattr(STDIN_FILENO, &rescue.modes) != 0)
        return N_("The editor needs a terminal. Over SSH, try 'ssh -t'.");
    if (!start_curses(screen))
        return N_("This machine has no description of the terminal. Install the package ncurses-base.");
    if (!cursor_address) {
        delscreen(screen->curses);
        tcsetattr(STDIN_FILENO, TCSANOW, &rescue.modes);
        return N_("This terminal cannot move its cursor. Set TERM to its real type, such as xterm-256color.");
    }
    prepare_rescue();
    shorten_attribute_reset();
    raw();
    noecho();
    nonl();
    typeahead(-1);
    idlok(stdscr, true);
    screen->depth = start_colors();
    screen_set_theme(screen, theme);
    screen->cursor_shown = true;
    screen->has_mouse = true;
    screen_enter(screen);
    keypad(stdscr, true);
    return NULL;
}

void screen_close(Screen *screen) {
    screen_leave();
    // Curses does this through the output, which may have been given up.
    tcsetattr(STDIN_FILENO, TCSANOW, &rescue.modes);
    rescue.size = 0;
    delscreen(screen->curses);
}

void screen_leave(void) {
    screen_send(MOUSE_MODE_OFF PASTE_MODE_OFF);
    endwin();
}

void screen_enter(const Screen *screen) {
    reset_prog_mode();
    screen_resize();
    // After endwin, this is what makes curses switch its own modes on again.
    if (isendwin())
        doupdate();
    screen_send(screen->has_mouse ? MOUSE_MODE_ON PASTE_MODE_ON : PASTE_MODE_ON);
}

void screen_set_mouse(Screen *screen, bool is_on) {
    if (is_on != screen->has_mouse)
        screen_send(is_on ? MOUSE_MODE_ON : MOUSE_MODE_OFF);
    screen->has_mouse = is_on;
}

static int believable(int side) {
    return side < MAX_SCREEN_SIDE ? side : MAX_SCREEN_SIDE;
}

void screen_resize(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(believable(size.ws_row), believable(size.ws_col));
    clearok(curscr, true);
}
