libceiba_a_SOURCES += \
	compiler/names/assembly.c \
	compiler/names/completion.c \
	compiler/names/description.c \
	compiler/names/index.c compiler/names/index.h \
	compiler/names/source.c

check_PROGRAMS += tests/unit/test_names
tests_unit_test_names_LDADD = $(UNIT_LIBS)
