libtui_a_SOURCES += \
	tui/ide/safety/keeping.c tui/ide/safety/keeping.h \
	tui/ide/safety/recovery.c tui/ide/safety/recovery.h \
	tui/ide/safety/safety.c tui/ide/safety/safety.h \
	tui/ide/safety/session.c tui/ide/safety/session.h \
	tui/ide/safety/shelf.c tui/ide/safety/shelf.h
