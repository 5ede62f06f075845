libceiba_a_SOURCES += \
	compiler/ir/build.c compiler/ir/build.h \
	compiler/ir/edges.c compiler/ir/edges.h \
	compiler/ir/flow.c compiler/ir/flow.h \
	compiler/ir/fold.c compiler/ir/fold.h \
	compiler/ir/inspect.h \
	compiler/ir/ir.c compiler/ir/ir.h \
	compiler/ir/print.c \
	compiler/ir/ssa.c compiler/ir/ssa.h \
	compiler/ir/storage.c compiler/ir/storage.h \
	compiler/ir/verify.c

IR_FIXTURE = tests/unit/ir_fixture.c tests/unit/ir_fixture.h

check_PROGRAMS += tests/unit/test_ir
tests_unit_test_ir_SOURCES = tests/unit/test_ir.c $(IR_FIXTURE)
tests_unit_test_ir_LDADD = $(UNIT_LIBS)
