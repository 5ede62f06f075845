libtui_a_SOURCES += \
	tui/settings/settings.c tui/settings/settings.h \
	tui/settings/themes.c tui/settings/themes.h

check_PROGRAMS += tests/unit/test_settings
tests_unit_test_settings_LDADD = $(UNIT_LIBS)
