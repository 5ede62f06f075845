libceiba_a_SOURCES += \
	compiler/compilation.c \
	compiler/ceiba/debug.h \
	compiler/ceiba/inspect.h \
	compiler/ceiba/listing.h \
	compiler/ceiba/names.h

include compiler/lang/local.mk
