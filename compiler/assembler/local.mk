libceiba_a_SOURCES += compiler/assembler/assembler.h compiler/assembler/disassembler.c \
	compiler/assembler/disassembler.h compiler/riscv/words.c
