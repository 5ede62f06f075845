libtui_a_SOURCES += \
	tui/term/clipboard.c \
	tui/term/draw.c tui/term/draw.h \
	tui/term/input.c tui/term/input.h \
	tui/term/key.c tui/term/key.h \
	tui/term/mouse.c tui/term/mouse.h \
	tui/term/screen.c tui/term/screen.h \
	tui/term/sequences.c tui/term/sequences.h \
	tui/term/signals.c tui/term/signals.h \
	tui/term/terminal.c tui/term/terminal.h \
	tui/term/theme.c tui/term/theme.h

# The first is the default.
THEMES = $(srcdir)/themes/dark.ini $(srcdir)/themes/light.ini $(srcdir)/themes/high-contrast.ini \
	$(srcdir)/themes/colour-blind.ini $(srcdir)/themes/turbo.ini $(srcdir)/themes/monochrome.ini
EXTRA_DIST += $(THEMES)
nodist_libtui_a_SOURCES += generated/themes.c

generated/themes.c: $(THEMES)
	$(AM_V_GEN)$(EMBED) theme_files $(THEMES) >$@.tmp && mv $@.tmp $@

check_PROGRAMS += tests/unit/test_input tests/unit/test_theme
tests_unit_test_input_LDADD = $(UNIT_LIBS)
tests_unit_test_theme_LDADD = $(UNIT_LIBS)
