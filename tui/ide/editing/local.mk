libtui_a_SOURCES += \
	tui/edit/block.c tui/edit/block.h \
	tui/edit/document.c tui/edit/document.h \
	tui/edit/findings.c tui/edit/findings.h \
	tui/edit/highlight.c tui/edit/highlight.h \
	tui/edit/indent.c tui/edit/indent.h \
	tui/edit/motion.c tui/edit/motion.h \
	tui/edit/trail.c tui/edit/trail.h \
	tui/edit/typing.c tui/edit/typing.h \
	tui/edit/view.c tui/edit/view.h \
	tui/panes/action.h \
	tui/panes/editor.c tui/panes/editor.h \
	tui/panes/field.c tui/panes/field.h \
	tui/panes/searcher.c tui/panes/searcher.h tui/panes/searcher_bar.c \
	tui/panes/page.c tui/panes/page.h \
	tui/panes/scroll.c tui/panes/scroll.h \
	tui/ide/editing/clipboard.c tui/ide/editing/clipboard.h \
	tui/ide/editing/searching.c tui/ide/editing/searching.h \
	tui/ide/editing/editing.c tui/ide/editing/editing.h
