libceiba_a_SOURCES += \
	compiler/lang/oakland/parser.h \
	compiler/lang/oakland/parser_expressions.c \
	compiler/lang/oakland/parser_statements.c \
	compiler/lang/oakland/syntax.c compiler/lang/oakland/syntax.h

EXTRA_DIST += compiler/lang/oakland/grammar.bnf
