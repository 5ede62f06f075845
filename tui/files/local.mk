libtui_a_SOURCES += \
	tui/files/failure.c tui/files/failure.h \
	tui/files/ini_file.c tui/files/ini_file.h \
	tui/files/load.c tui/files/load.h \
	tui/files/output.c tui/files/output.h \
	tui/files/picture.c tui/files/picture.h \
	tui/files/private.c tui/files/private.h \
	tui/files/recent.c tui/files/recent.h \
	tui/files/save.c tui/files/save.h \
	tui/files/stamp.h
