libceiba_a_SOURCES += \
	compiler/listing/compiled.h \
	compiler/listing/explain.c compiler/listing/explain.h \
	compiler/listing/listing.c \
	compiler/listing/profile.c

check_PROGRAMS += tests/unit/test_listing
tests_unit_test_listing_LDADD = $(UNIT_LIBS)
