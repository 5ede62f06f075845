libtui_a_SOURCES += \
	tui/ide/preferences/apply.c tui/ide/preferences/apply.h \
	tui/ide/preferences/keys.c tui/ide/preferences/keys.h \
	tui/ide/preferences/preferences.c tui/ide/preferences/preferences.h
