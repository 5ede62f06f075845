libtui_a_SOURCES += \
	tui/ide/linked/counts.c tui/ide/linked/counts.h \
	tui/ide/linked/linked.c tui/ide/linked/linked.h
