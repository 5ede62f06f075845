libceiba_a_SOURCES += \
	compiler/opt/blocks.c \
	compiler/opt/constants.c \
	compiler/opt/dead.c \
	compiler/opt/passes.h \
	compiler/opt/phis.c \
	compiler/opt/pipeline.c compiler/opt/pipeline.h
