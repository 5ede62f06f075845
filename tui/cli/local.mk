libtui_a_SOURCES += \
	tui/cli/build.c \
	tui/cli/check.c \
	tui/cli/choices.c tui/cli/choices.h \
	tui/cli/commands.c tui/cli/commands.h \
	tui/cli/delivery.c tui/cli/delivery.h \
	tui/cli/diagnostics.c tui/cli/diagnostics.h \
	tui/cli/execution.c tui/cli/execution.h \
	tui/cli/flags.c tui/cli/flags.h \
	tui/cli/grading/batch.c tui/cli/grading/batch.h \
	tui/cli/grading/difference.c tui/cli/grading/difference.h \
	tui/cli/grading/judge.c tui/cli/grading/judge.h \
	tui/cli/grading/outcome.h \
	tui/cli/grading/results.c tui/cli/grading/results.h \
	tui/cli/grading/sample.c tui/cli/grading/sample.h \
	tui/cli/grading/workers.c tui/cli/grading/workers.h \
	tui/cli/help.c \
	tui/cli/input.c tui/cli/input.h \
	tui/cli/interruption.c tui/cli/interruption.h \
	tui/cli/messages.c tui/cli/messages.h \
	tui/cli/optimize.c \
	tui/cli/printer.c tui/cli/printer.h \
	tui/cli/report.c \
	tui/cli/request.c tui/cli/request.h \
	tui/cli/run.c \
	tui/cli/test.c
