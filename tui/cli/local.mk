libtui_a_SOURCES += tui/files/output.c tui/files/output.h
