libceiba_a_SOURCES += \
	compiler/c3d/peephole/algebra.c \
	compiler/c3d/peephole/copies.c \
	compiler/c3d/peephole/facts.c compiler/c3d/peephole/facts.h \
	compiler/c3d/peephole/jumps.c \
	compiler/c3d/peephole/listing.c compiler/c3d/peephole/listing.h \
	compiler/c3d/peephole/peephole.c compiler/c3d/peephole/peephole.h \
	compiler/c3d/peephole/rules.h \
	compiler/c3d/peephole/window.c compiler/c3d/peephole/window.h
