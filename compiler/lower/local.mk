libceiba_a_SOURCES += \
	compiler/lower/aggregate.c \
	compiler/lower/call.c \
	compiler/lower/data.c \
	compiler/lower/debug.c compiler/lower/debug.h \
	compiler/lower/deep_copy.c \
	compiler/lower/effects.c \
	compiler/lower/expression.c \
	compiler/lower/frames.c compiler/lower/frames.h \
	compiler/lower/function.c \
	compiler/lower/growth.c \
	compiler/lower/item.c \
	compiler/lower/keeping.c \
	compiler/lower/list.c compiler/lower/list.h \
	compiler/lower/lower.h \
	compiler/lower/lowerer.h \
	compiler/lower/operator.c \
	compiler/lower/path.c \
	compiler/lower/place.c \
	compiler/lower/sharing.c \
	compiler/lower/statement.c \
	compiler/lower/text.c \
	compiler/lower/value.c
