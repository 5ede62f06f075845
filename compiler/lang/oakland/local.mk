libceiba_a_SOURCES += \
	compiler/lang/oakland/builtins.c \
	compiler/lang/oakland/parser.h \
	compiler/lang/oakland/parser_expressions.c \
	compiler/lang/oakland/parser_statements.c \
	compiler/lang/oakland/rules.c compiler/lang/oakland/rules.h \
	compiler/lang/oakland/syntax.c compiler/lang/oakland/syntax.h

nodist_libceiba_a_SOURCES += generated/oakland.c
EXTRA_DIST += compiler/lang/oakland/grammar.bnf compiler/lang/oakland/library.oak

generated/oakland.c: compiler/lang/oakland/library.oak
	$(AM_V_GEN)$(EMBED) oakland_files $(srcdir)/compiler/lang/oakland/library.oak >$@.tmp && mv $@.tmp $@

OAKLAND_REFERENCES = compiler/lang/oakland/reference.en.oak compiler/lang/oakland/reference.es.oak
nodist_libceiba_a_SOURCES += generated/oakland_references.c
EXTRA_DIST += $(OAKLAND_REFERENCES)

generated/oakland_references.c: $(OAKLAND_REFERENCES)
	$(AM_V_GEN)$(MKDIR_P) generated && (cd $(srcdir) && scripts/embed oakland_references $(OAKLAND_REFERENCES)) \
		>$@.tmp && mv $@.tmp $@
