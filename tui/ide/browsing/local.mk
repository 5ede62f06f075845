libtui_a_SOURCES += \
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
