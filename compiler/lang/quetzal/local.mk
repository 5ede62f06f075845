libceiba_a_SOURCES += \
	compiler/lang/quetzal/builtins.c \
	compiler/lang/quetzal/interpolation.c \
	compiler/lang/quetzal/parser.h \
	compiler/lang/quetzal/parser_declarations.c \
	compiler/lang/quetzal/parser_expressions.c \
	compiler/lang/quetzal/parser_statements.c \
	compiler/lang/quetzal/rules.c compiler/lang/quetzal/rules.h \
	compiler/lang/quetzal/syntax.c compiler/lang/quetzal/syntax.h

nodist_libceiba_a_SOURCES += generated/quetzal.c
EXTRA_DIST += compiler/lang/quetzal/grammar.bnf compiler/lang/quetzal/library.oak

generated/quetzal.c: compiler/lang/quetzal/library.oak
	$(AM_V_GEN)$(EMBED) quetzal_files $(srcdir)/compiler/lang/quetzal/library.oak >$@.tmp && mv $@.tmp $@

QUETZAL_REFERENCES = compiler/lang/quetzal/reference.en.qtz compiler/lang/quetzal/reference.es.qtz
nodist_libceiba_a_SOURCES += generated/quetzal_references.c
EXTRA_DIST += $(QUETZAL_REFERENCES)

generated/quetzal_references.c: $(QUETZAL_REFERENCES)
	$(AM_V_GEN)$(MKDIR_P) generated && (cd $(srcdir) && scripts/embed quetzal_references $(QUETZAL_REFERENCES)) \
		>$@.tmp && mv $@.tmp $@
