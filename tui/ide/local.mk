libtui_a_SOURCES += \
	tui/ide/bars.c tui/ide/bars.h \
	tui/ide/build.c tui/ide/build.h \
	tui/ide/commands.c tui/ide/commands.h \
	tui/ide/dialogs.c \
	tui/ide/feature.h \
	tui/ide/files.c tui/ide/files.h \
	tui/ide/help.c tui/ide/help.h \
	tui/ide/ide.c tui/ide/ide.h \
	tui/ide/language.c tui/ide/language.h \
	tui/ide/layout.c tui/ide/layout.h \
	tui/ide/menu.c tui/ide/menu.h \
	tui/ide/mouse.c tui/ide/mouse.h \
	tui/ide/navigate.c tui/ide/navigate.h \
	tui/ide/optimize.c tui/ide/optimize.h \
	tui/ide/palette.c tui/ide/palette.h \
	tui/ide/panels.c tui/ide/panels.h \
	tui/ide/run.c tui/ide/run.h \
	tui/ide/runner.c tui/ide/runner.h \
	tui/ide/screen.c tui/ide/screen.h \
	tui/ide/scrollback.c tui/ide/scrollback.h \
	tui/ide/state.c tui/ide/state.h \
	tui/ide/syntax.c tui/ide/syntax.h

include tui/ide/browsing/local.mk
include tui/ide/debugging/local.mk
include tui/ide/editing/local.mk
include tui/ide/linked/local.mk
include tui/ide/live/local.mk
include tui/ide/preferences/local.mk
include tui/ide/safety/local.mk
