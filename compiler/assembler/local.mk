libceiba_a_SOURCES += compiler/assembler/assembler.h
