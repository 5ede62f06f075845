libceiba_a_SOURCES += \
	compiler/lang/compinterpreter/builtins.c \
	compiler/lang/compinterpreter/casts.c \
	compiler/lang/compinterpreter/parser.h \
	compiler/lang/compinterpreter/parser_declarations.c \
	compiler/lang/compinterpreter/parser_expressions.c \
	compiler/lang/compinterpreter/parser_statements.c \
	compiler/lang/compinterpreter/program.c \
	compiler/lang/compinterpreter/rules.c compiler/lang/compinterpreter/rules.h \
	compiler/lang/compinterpreter/syntax.c compiler/lang/compinterpreter/syntax.h

nodist_libceiba_a_SOURCES += generated/compinterpreter.c
EXTRA_DIST += compiler/lang/compinterpreter/grammar.bnf compiler/lang/compinterpreter/library.oak

generated/compinterpreter.c: compiler/lang/compinterpreter/library.oak
	$(AM_V_GEN)$(EMBED) compinterpreter_files $(srcdir)/compiler/lang/compinterpreter/library.oak >$@.tmp && mv $@.tmp $@

COMPINTERPRETER_REFERENCES = compiler/lang/compinterpreter/reference.en.ci compiler/lang/compinterpreter/reference.es.ci
nodist_libceiba_a_SOURCES += generated/compinterpreter_references.c
EXTRA_DIST += $(COMPINTERPRETER_REFERENCES)

generated/compinterpreter_references.c: $(COMPINTERPRETER_REFERENCES)
	$(AM_V_GEN)$(MKDIR_P) generated && \
		(cd $(srcdir) && scripts/embed compinterpreter_references $(COMPINTERPRETER_REFERENCES)) \
		>$@.tmp && mv $@.tmp $@
