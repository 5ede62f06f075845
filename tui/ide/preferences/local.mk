libtui_a_SOURCES += \
	tui/ide/preferences/preferences.c tui/ide/preferences/preferences.h
