libceiba_a_SOURCES += \
	compiler/report/csv.c \
	compiler/report/html.c \
	compiler/report/json.c \
	compiler/report/showing.c \
	compiler/report/table.c compiler/report/table.h \
	compiler/report/text.c \
	compiler/report/writer.c compiler/report/writer.h

check_PROGRAMS += tests/unit/test_report
tests_unit_test_report_LDADD = $(UNIT_LIBS)
