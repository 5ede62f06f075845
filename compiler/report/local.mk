libceiba_a_SOURCES += \
	compiler/report/bnf.c compiler/report/bnf.h \
	compiler/report/csv.c \
	compiler/report/earley.c compiler/report/earley.h \
	compiler/report/grammar.c compiler/report/grammar.h \
	compiler/report/html.c \
	compiler/report/json.c \
	compiler/report/parsed.h \
	compiler/report/showing.c \
	compiler/report/table.c compiler/report/table.h \
	compiler/report/text.c \
	compiler/report/tree.c compiler/report/tree.h \
	compiler/report/tree_writer.c \
	compiler/report/writer.c compiler/report/writer.h

# Each grammar is embedded under the name of its folder, which is that of its language.
GRAMMARS = $(srcdir)/compiler/lang/*/grammar.bnf
nodist_libceiba_a_SOURCES += generated/grammars.c
EXTRA_DIST += $(GRAMMARS)

generated/grammars.c: $(GRAMMARS) compiler/lang/language.c
	$(AM_V_GEN)$(MKDIR_P) $@.d && \
		for file in $(GRAMMARS); do cat $$file >$@.d/$$(basename $$(dirname $$file)); done && \
		$(EMBED) grammar_files $@.d/* >$@.tmp && rm -r $@.d && mv $@.tmp $@

check_PROGRAMS += tests/unit/test_report
tests_unit_test_report_LDADD = $(UNIT_LIBS)
