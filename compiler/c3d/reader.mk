libceiba_a_SOURCES += \
	compiler/c3d/code.h \
	compiler/c3d/execution.c compiler/c3d/execution.h \
	compiler/c3d/highlight.c \
	compiler/c3d/lexer.c compiler/c3d/lexer.h \
	compiler/c3d/read_file.c \
	compiler/c3d/read_links.c \
	compiler/c3d/read_operands.c \
	compiler/c3d/read_statements.c \
	compiler/c3d/reader.c compiler/c3d/reader.h \
	compiler/c3d/symbols.c

C3D_REFERENCES = compiler/lang/c3d/reference.en.c3d compiler/lang/c3d/reference.es.c3d
nodist_libceiba_a_SOURCES += generated/c3d_references.c
EXTRA_DIST += $(C3D_REFERENCES)

generated/c3d_references.c: $(C3D_REFERENCES)
	$(AM_V_GEN)$(MKDIR_P) generated && (cd $(srcdir) && scripts/embed c3d_references $(C3D_REFERENCES)) \
		>$@.tmp && mv $@.tmp $@
