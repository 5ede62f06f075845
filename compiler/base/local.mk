libceiba_a_SOURCES += \
	compiler/base/arena.c compiler/base/arena.h \
	compiler/base/builder.c compiler/base/builder.h \
	compiler/base/characters.h \
	compiler/base/diagnostics.c compiler/base/diagnostics.h \
	compiler/base/encoding.c compiler/base/encoding.h \
	compiler/base/fault.c compiler/base/fault.h \
	compiler/base/lookalikes.c compiler/base/lookalikes.h \
	compiler/base/map.c compiler/base/map.h \
	compiler/base/names.c compiler/base/names.h \
	compiler/base/real.c compiler/base/real.h \
	compiler/base/saving_faults.c compiler/base/saving_faults.h \
	compiler/base/source.c compiler/base/source.h \
	compiler/base/translate.c \
	compiler/base/vector.h

check_PROGRAMS += tests/unit/test_arena
tests_unit_test_arena_LDADD = $(UNIT_LIBS)
