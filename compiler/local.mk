libceiba_a_SOURCES += compiler/compilation.c compiler/lang/language.c compiler/lang/language.h
