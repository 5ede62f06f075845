libceiba_a_SOURCES += compiler/ir/build.h compiler/ir/inspect.h compiler/ir/ir.c compiler/ir/ir.h
