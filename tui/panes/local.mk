libtui_a_SOURCES += \
	tui/panes/action.h \
	tui/panes/completion.c tui/panes/completion.h \
	tui/panes/console.c tui/panes/console.h \
	tui/panes/editor.c tui/panes/editor.h \
	tui/panes/field.c tui/panes/field.h \
	tui/panes/list.c tui/panes/list.h \
	tui/panes/listing.c tui/panes/listing.h \
	tui/panes/marks.h \
	tui/panes/memory.c tui/panes/memory.h \
	tui/panes/page.c tui/panes/page.h \
	tui/panes/paint.c tui/panes/paint.h \
	tui/panes/pane.h \
	tui/panes/picker.c tui/panes/picker.h \
	tui/panes/prompt.c tui/panes/prompt.h \
	tui/panes/question.c tui/panes/question.h \
	tui/panes/record.c tui/panes/record.h \
	tui/panes/registers.c tui/panes/registers.h \
	tui/panes/rows.c tui/panes/rows.h \
	tui/panes/scroll.c tui/panes/scroll.h \
	tui/panes/searcher.c tui/panes/searcher.h \
	tui/panes/searcher_bar.c \
	tui/panes/table.c tui/panes/table.h \
	tui/panes/tree.c tui/panes/tree.h \
	tui/panes/variables.c tui/panes/variables.h \
	tui/panes/welcome.c tui/panes/welcome.h
