libtui_a_SOURCES += \
	tui/files/recent.c tui/files/recent.h \
	tui/text/loose.c tui/text/loose.h \
	tui/panes/completion.c tui/panes/completion.h \
	tui/panes/prompt.c tui/panes/prompt.h \
	tui/panes/record.c tui/panes/record.h \
	tui/panes/rows.c tui/panes/rows.h \
	tui/panes/table.c tui/panes/table.h \
	tui/panes/welcome.c tui/panes/welcome.h \
	tui/ide/browsing/browsing.c tui/ide/browsing/browsing.h \
	tui/ide/browsing/finder.c tui/ide/browsing/finder.h \
	tui/ide/browsing/start.c tui/ide/browsing/start.h \
	tui/ide/browsing/tables.c tui/ide/browsing/tables.h

# In the order in which the start screen offers them.
EXAMPLES = \
	$(srcdir)/examples/hello.oak \
	$(srcdir)/examples/mistakes.oak \
	$(srcdir)/examples/sort.oak \
	$(srcdir)/examples/hanoi.oak \
	$(srcdir)/examples/matrices.oak \
	$(srcdir)/examples/library.oak \
	$(srcdir)/examples/mandelbrot.oak \
	$(srcdir)/examples/primes.swift \
	$(srcdir)/examples/inventory.swift \
	$(srcdir)/examples/grades.ci \
	$(srcdir)/examples/gradebook.qtz
nodist_libtui_a_SOURCES += generated/examples.c

generated/examples.c: $(EXAMPLES)
	$(AM_V_GEN)$(EMBED) example_files $(EXAMPLES) >$@.tmp && mv $@.tmp $@
