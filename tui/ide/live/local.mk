libtui_a_SOURCES += \
	tui/edit/background.c tui/edit/background.h \
	tui/edit/nesting.c tui/edit/nesting.h \
	tui/ide/live/checking.c tui/ide/live/checking.h \
	tui/ide/live/live.c tui/ide/live/live.h \
	tui/ide/live/naming.c tui/ide/live/naming.h \
	tui/ide/live/origins.c tui/ide/live/origins.h
