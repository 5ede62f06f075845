libceiba_a_SOURCES += \
	compiler/inspect/expression.c \
	compiler/inspect/inspector.c compiler/inspect/inspector.h \
	compiler/inspect/terms.c compiler/inspect/terms.h \
	compiler/inspect/unwinding.c compiler/inspect/unwinding.h \
	compiler/inspect/variables.c

check_PROGRAMS += tests/unit/test_inspector
tests_unit_test_inspector_LDADD = $(UNIT_LIBS)
