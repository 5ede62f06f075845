libceiba_a_SOURCES += \
	compiler/assembler/assembler.c compiler/assembler/assembler.h \
	compiler/assembler/directives.c \
	compiler/assembler/disassembler.c compiler/assembler/disassembler.h \
	compiler/assembler/emit.c \
	compiler/assembler/errors.c \
	compiler/assembler/expressions.c \
	compiler/assembler/highlight.c compiler/assembler/highlight.h \
	compiler/assembler/literals.c \
	compiler/assembler/macros.c \
	compiler/assembler/operands.c \
	compiler/assembler/reader.c \
	compiler/assembler/ripes.c \
	compiler/assembler/scanner.c compiler/assembler/scanner.h \
	compiler/assembler/sections.c \
	compiler/assembler/spellings.c \
	compiler/assembler/state.h \
	compiler/assembler/symbols.c
