libtui_a_SOURCES += \
	tui/ide/live/live.c tui/ide/live/live.h
