libceiba_a_SOURCES += \
	compiler/c3d/code.h \
	compiler/c3d/highlight.c \
	compiler/c3d/lexer.c compiler/c3d/lexer.h \
	compiler/c3d/read_file.c \
	compiler/c3d/read_links.c \
	compiler/c3d/read_operands.c \
	compiler/c3d/read_statements.c \
	compiler/c3d/reader.c compiler/c3d/reader.h
