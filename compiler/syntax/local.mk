libceiba_a_SOURCES += \
	compiler/syntax/declarations.c \
	compiler/syntax/errors.c \
	compiler/syntax/expressions.c \
	compiler/syntax/highlight.c \
	compiler/syntax/interpolation.c \
	compiler/syntax/lexer.c compiler/syntax/lexer.h \
	compiler/syntax/literals.c \
	compiler/syntax/misspelling.c \
	compiler/syntax/node.h \
	compiler/syntax/parser.c compiler/syntax/parser.h \
	compiler/syntax/recovery.c compiler/syntax/recovery.h \
	compiler/syntax/scanning.h \
	compiler/syntax/simple_statements.c \
	compiler/syntax/statements.c \
	compiler/syntax/syntax.h \
	compiler/syntax/token.h

check_PROGRAMS += tests/unit/test_lexer tests/unit/test_parser
tests_unit_test_lexer_LDADD = $(UNIT_LIBS)
tests_unit_test_parser_LDADD = $(UNIT_LIBS)
