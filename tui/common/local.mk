libtui_a_SOURCES += \
	tui/common/amount.c tui/common/amount.h \
	tui/common/array.h \
	tui/common/clock.h \
	tui/common/march.h
