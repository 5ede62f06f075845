libtui_a_SOURCES += \
	tui/ide/editing/clipboard.c tui/ide/editing/clipboard.h \
	tui/ide/editing/editing.c tui/ide/editing/editing.h \
	tui/ide/editing/searching.c tui/ide/editing/searching.h
