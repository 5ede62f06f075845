libtui_a_SOURCES += \
	tui/ide/live/checking.c tui/ide/live/checking.h \
	tui/ide/live/live.c tui/ide/live/live.h \
	tui/ide/live/naming.c tui/ide/live/naming.h \
	tui/ide/live/origins.c tui/ide/live/origins.h
