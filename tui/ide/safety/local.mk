libtui_a_SOURCES += \
	tui/ide/files.c tui/ide/files.h \
	tui/ide/safety/safety.c tui/ide/safety/safety.h
