libtui_a_SOURCES += \
	tui/ide/debugging/debugging.c tui/ide/debugging/debugging.h
