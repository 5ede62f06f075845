libtui_a_SOURCES += \
	tui/text/buffer.c tui/text/buffer.h \
	tui/text/find.c tui/text/find.h \
	tui/text/history.c tui/text/history.h \
	tui/text/lines.c tui/text/lines.h \
	tui/text/loose.c tui/text/loose.h \
	tui/text/milestones.c tui/text/milestones.h \
	tui/text/pattern.c tui/text/pattern.h \
	tui/text/position.c tui/text/position.h \
	tui/text/search.c tui/text/search.h \
	tui/text/storage.c tui/text/storage.h \
	tui/text/stored.c tui/text/stored.h \
	tui/text/transcript.c tui/text/transcript.h \
	tui/text/unicode.c tui/text/unicode.h

check_PROGRAMS += tests/unit/test_buffer tests/unit/test_storage
tests_unit_test_buffer_LDADD = $(UNIT_LIBS)
tests_unit_test_buffer_LDFLAGS = -Wl,--wrap=reallocarray
tests_unit_test_storage_LDADD = $(UNIT_LIBS)
