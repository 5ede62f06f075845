# One catalogue for each part of the program; they are merged, compiled and built into the binary.
SPANISH = po/es/assembler.po po/es/browsing.po po/es/cli.po po/es/debugging.po \
	po/es/editing.po po/es/grading.po po/es/ide.po po/es/lists.po po/es/machine.po \
	po/es/peephole.po po/es/preferences.po po/es/report.po po/es/safety.po po/es/sema.po po/es/syntax.po po/es/term.po \
	po/es/tswift.po
SPANISH += po/es/linked.po
SPANISH += po/es/values.po
SPANISH += po/es/call_check.po
SPANISH += po/es/inspect.po
SPANISH += po/es/three_address.po
SPANISH += po/es/compinterpreter.po
SPANISH += po/es/live.po
SPANISH += po/es/quetzal.po
SPANISH += po/es/trees.po
EXTRA_DIST += $(SPANISH)
CLEANFILES += generated/es.mo generated/es.po
nodist_libceiba_a_SOURCES += generated/catalogues.c

generated/es.mo: $(SPANISH)
	$(AM_V_GEN)$(MKDIR_P) generated && (cd $(srcdir) && msgcat --use-first $(SPANISH)) >generated/es.po && \
		$(MSGFMT) --check-format --no-hash -o $@ generated/es.po

generated/catalogues.c: generated/es.mo
	$(AM_V_GEN)$(EMBED) catalogue_files generated/es.mo >$@.tmp && mv $@.tmp $@
