libceiba_a_SOURCES += \
	compiler/machine/call_check.c compiler/machine/call_check.h \
	compiler/machine/clock.c compiler/machine/clock.h \
	compiler/machine/debugger.c compiler/machine/debugger.h \
	compiler/machine/environment.c compiler/machine/environment.h \
	compiler/machine/errors.c \
	compiler/machine/executable.c compiler/machine/executable.h \
	compiler/machine/floats.c compiler/machine/floats.h \
	compiler/machine/history.c compiler/machine/history.h \
	compiler/machine/interpreter.c compiler/machine/interpreter.h \
	compiler/machine/landmarks.c compiler/machine/landmarks.h \
	compiler/machine/machine.c compiler/machine/machine.h \
	compiler/machine/memory.c compiler/machine/memory.h \
	compiler/machine/moves.c \
	compiler/machine/reading.c compiler/machine/reading.h \
	compiler/machine/run.c compiler/machine/run.h \
	compiler/machine/values.c \
	compiler/machine/jit/accesses.c \
	compiler/machine/jit/arithmetic.c \
	compiler/machine/jit/floats.c \
	compiler/machine/jit/jit.c compiler/machine/jit/jit.h \
	compiler/machine/jit/layout.c \
	compiler/machine/jit/page.c \
	compiler/machine/jit/translation.h \
	compiler/machine/jit/x86.c compiler/machine/jit/x86.h

check_PROGRAMS += tests/unit/test_jit tests/unit/test_kept_values
tests_unit_test_jit_LDADD = $(UNIT_LIBS)
tests_unit_test_jit_LDFLAGS = -Wl,--wrap=mprotect
tests_unit_test_kept_values_LDADD = $(UNIT_LIBS)

check_PROGRAMS += tests/unit/test_debugger tests/bench/debugging
tests_unit_test_debugger_LDADD = $(UNIT_LIBS)
