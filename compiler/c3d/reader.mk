libceiba_a_SOURCES += compiler/c3d/code.h
