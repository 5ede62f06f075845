libceiba_a_SOURCES += \
	compiler/ir/build.c compiler/ir/build.h \
	compiler/ir/flow.c compiler/ir/flow.h \
	compiler/ir/fold.c compiler/ir/fold.h \
	compiler/ir/inspect.h compiler/ir/print.c compiler/ir/verify.c \
	compiler/ir/ir.c compiler/ir/ir.h \
	compiler/ir/ssa.c compiler/ir/ssa.h
