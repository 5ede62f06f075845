libceiba_a_SOURCES += \
	compiler/riscv/allocate.c \
	compiler/riscv/arithmetic.c \
	compiler/riscv/blocks.c \
	compiler/riscv/branches.c \
	compiler/riscv/call_graph.c \
	compiler/riscv/calls.c \
	compiler/riscv/coalesce.c \
	compiler/riscv/comment.c \
	compiler/riscv/convention.c compiler/riscv/convention.h \
	compiler/riscv/data.c \
	compiler/riscv/doubles.c \
	compiler/riscv/flags.c \
	compiler/riscv/floats.c \
	compiler/riscv/frame.c \
	compiler/riscv/instructions.c compiler/riscv/instructions.h \
	compiler/riscv/labels.c \
	compiler/riscv/layout.c \
	compiler/riscv/legalize.c \
	compiler/riscv/liveness.c \
	compiler/riscv/moves.c \
	compiler/riscv/multiply.c \
	compiler/riscv/near.c \
	compiler/riscv/occupancy.c compiler/riscv/occupancy.h \
	compiler/riscv/origins.h \
	compiler/riscv/program.c compiler/riscv/program.h \
	compiler/riscv/returns.c \
	compiler/riscv/rewrite.c compiler/riscv/rewrite.h \
	compiler/riscv/riscv.c compiler/riscv/riscv.h \
	compiler/riscv/routine.h \
	compiler/riscv/select.c \
	compiler/riscv/selector.h \
	compiler/riscv/shrink_wrap.c \
	compiler/riscv/support.c \
	compiler/riscv/switches.c \
	compiler/riscv/text.c \
	compiler/riscv/words.c

check_PROGRAMS += tests/unit/test_occupancy
tests_unit_test_occupancy_LDADD = $(UNIT_LIBS)
