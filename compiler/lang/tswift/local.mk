libceiba_a_SOURCES += \
	compiler/lang/tswift/builtins.c \
	compiler/lang/tswift/parser.h \
	compiler/lang/tswift/parser_declarations.c \
	compiler/lang/tswift/parser_expressions.c \
	compiler/lang/tswift/parser_statements.c \
	compiler/lang/tswift/rules.c compiler/lang/tswift/rules.h \
	compiler/lang/tswift/syntax.c compiler/lang/tswift/syntax.h

nodist_libceiba_a_SOURCES += generated/tswift.c
EXTRA_DIST += compiler/lang/tswift/grammar.bnf compiler/lang/tswift/library.oak

generated/tswift.c: compiler/lang/tswift/library.oak
	$(AM_V_GEN)$(EMBED) tswift_files $(srcdir)/compiler/lang/tswift/library.oak >$@.tmp && mv $@.tmp $@

TSWIFT_REFERENCES = compiler/lang/tswift/reference.en.swift compiler/lang/tswift/reference.es.swift
nodist_libceiba_a_SOURCES += generated/tswift_references.c
EXTRA_DIST += $(TSWIFT_REFERENCES)

generated/tswift_references.c: $(TSWIFT_REFERENCES)
	$(AM_V_GEN)$(MKDIR_P) generated && (cd $(srcdir) && scripts/embed tswift_references $(TSWIFT_REFERENCES)) \
		>$@.tmp && mv $@.tmp $@
