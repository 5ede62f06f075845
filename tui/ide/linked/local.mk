libtui_a_SOURCES += \
	tui/ide/linked/linked.c tui/ide/linked/linked.h
