libtui_a_SOURCES += \
	tui/ide/debugging/breakpoints.c tui/ide/debugging/breakpoints.h \
	tui/ide/debugging/debugging.c tui/ide/debugging/debugging.h \
	tui/ide/debugging/inspection.c tui/ide/debugging/inspection.h \
	tui/ide/debugging/session.c tui/ide/debugging/session.h \
	tui/ide/debugging/tape.c tui/ide/debugging/tape.h \
	tui/ide/debugging/watches.c tui/ide/debugging/watches.h
