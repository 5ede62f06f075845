libtui_a_SOURCES += \
	tui/panes/completion.c tui/panes/completion.h \
	tui/panes/prompt.c tui/panes/prompt.h \
	tui/panes/table.c tui/panes/table.h \
	tui/ide/browsing/browsing.c tui/ide/browsing/browsing.h
