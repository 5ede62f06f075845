libtui_a_SOURCES += \
	tui/cli/build.c \
	tui/cli/check.c \
	tui/cli/choices.c tui/cli/choices.h \
	tui/cli/commands.c tui/cli/commands.h \
	tui/cli/delivery.c tui/cli/delivery.h \
	tui/cli/diagnostics.c tui/cli/diagnostics.h \
	tui/cli/execution.c tui/cli/execution.h \
	tui/cli/flags.c tui/cli/flags.h \
	tui/cli/help.c \
	tui/cli/input.c tui/cli/input.h \
	tui/cli/interruption.c tui/cli/interruption.h \
	tui/cli/messages.c tui/cli/messages.h \
	tui/cli/optimize.c \
	tui/cli/printer.c tui/cli/printer.h \
	tui/cli/report.c \
	tui/cli/request.c tui/cli/request.h \
	tui/cli/run.c
