libceiba_a_SOURCES += compiler/ir/build.h compiler/ir/inspect.h compiler/ir/ir.c compiler/ir/ir.h
libceiba_a_SOURCES += compiler/ir/flow.c compiler/ir/flow.h compiler/ir/fold.c compiler/ir/fold.h
