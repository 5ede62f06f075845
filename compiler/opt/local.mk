libceiba_a_SOURCES += \
	compiler/opt/blocks.c \
	compiler/opt/calls.c compiler/opt/calls.h \
	compiler/opt/constants.c \
	compiler/opt/counting.c \
	compiler/opt/cuts.c compiler/opt/cuts.h \
	compiler/opt/dead.c \
	compiler/opt/duplicate.c compiler/opt/duplicate.h \
	compiler/opt/forecast.c compiler/opt/forecast.h \
	compiler/opt/globals.c \
	compiler/opt/growth.h \
	compiler/opt/hoisting.c \
	compiler/opt/induction.c \
	compiler/opt/inlining.c \
	compiler/opt/intervals.c compiler/opt/intervals.h \
	compiler/opt/joining.c compiler/opt/joining.h \
	compiler/opt/knowledge.h \
	compiler/opt/linear.c compiler/opt/linear.h \
	compiler/opt/memory.c compiler/opt/memory.h \
	compiler/opt/numbering.c \
	compiler/opt/passes.h \
	compiler/opt/phis.c \
	compiler/opt/pipeline.c compiler/opt/pipeline.h \
	compiler/opt/ranges.c \
	compiler/opt/reals.c compiler/opt/reals.h \
	compiler/opt/recursion.c \
	compiler/opt/repeats.c \
	compiler/opt/rotation.c \
	compiler/opt/separation.c \
	compiler/opt/simplify.c compiler/opt/simplify.h \
	compiler/opt/slices.c compiler/opt/slices.h \
	compiler/opt/summaries.c compiler/opt/summaries.h \
	compiler/opt/threading.c \
	compiler/opt/versioning.c

check_PROGRAMS += tests/unit/test_random_ir
tests_unit_test_random_ir_SOURCES = tests/unit/test_random_ir.c $(IR_FIXTURE)
tests_unit_test_random_ir_LDADD = $(UNIT_LIBS)

check_PROGRAMS += tests/unit/test_passes
tests_unit_test_passes_SOURCES = tests/unit/test_passes.c $(IR_FIXTURE)
tests_unit_test_passes_LDADD = $(UNIT_LIBS)
