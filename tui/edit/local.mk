libtui_a_SOURCES += \
	tui/edit/background.c tui/edit/background.h \
	tui/edit/block.c tui/edit/block.h \
	tui/edit/document.c tui/edit/document.h \
	tui/edit/findings.c tui/edit/findings.h \
	tui/edit/highlight.c tui/edit/highlight.h \
	tui/edit/indent.c tui/edit/indent.h \
	tui/edit/motion.c tui/edit/motion.h \
	tui/edit/nesting.c tui/edit/nesting.h \
	tui/edit/outline.c tui/edit/outline.h \
	tui/edit/trail.c tui/edit/trail.h \
	tui/edit/typing.c tui/edit/typing.h \
	tui/edit/view.c tui/edit/view.h
