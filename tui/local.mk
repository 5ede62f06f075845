include tui/text/local.mk
include tui/term/local.mk

libtui_a_SOURCES += \
	tui/edit/document.c tui/edit/document.h \
	tui/edit/findings.c tui/edit/findings.h \
	tui/edit/highlight.c tui/edit/highlight.h \
	tui/edit/indent.c tui/edit/indent.h \
	tui/edit/trail.c tui/edit/trail.h \
	tui/edit/typing.c tui/edit/typing.h \
	tui/edit/view.c tui/edit/view.h

libtui_a_SOURCES += \
	tui/panes/completion.c tui/panes/completion.h \
	tui/panes/console.c tui/panes/console.h \
	tui/panes/editor.c tui/panes/editor.h \
	tui/panes/field.c tui/panes/field.h \
	tui/panes/paint.c tui/panes/paint.h \
	tui/panes/pane.h \
	tui/panes/prompt.c tui/panes/prompt.h \
	tui/panes/question.c tui/panes/question.h \
	tui/panes/scroll.c tui/panes/scroll.h \
	tui/panes/table.c tui/panes/table.h

libtui_a_SOURCES += \
	tui/ide/bars.c tui/ide/bars.h \
	tui/ide/build.c tui/ide/build.h \
	tui/ide/commands.c tui/ide/commands.h \
	tui/ide/files.c tui/ide/files.h \
	tui/ide/help.c tui/ide/help.h \
	tui/ide/ide.c tui/ide/ide.h \
	tui/ide/navigate.c tui/ide/navigate.h \
	tui/ide/run.c tui/ide/run.h \
	tui/ide/runner.c tui/ide/runner.h \
	tui/ide/screen.c tui/ide/screen.h \
	tui/ide/scrollback.c tui/ide/scrollback.h \
	tui/ide/state.c tui/ide/state.h
