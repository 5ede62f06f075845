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
	compiler/c3d/symbols.c \
	compiler/c3d/writer.c compiler/c3d/writer.h \
	compiler/c3d/writer_blocks.c \
	compiler/c3d/writer_calls.c \
	compiler/c3d/writer_legalize.c \
	compiler/c3d/writer_methods.c \
	compiler/c3d/writer_operations.c \
	compiler/c3d/writer_ranges.c \
	compiler/c3d/writer_state.h \
	compiler/c3d/writer_text.c \
	compiler/c3d/writer_uses.c \
	compiler/c3d/peephole/algebra.c \
	compiler/c3d/peephole/copies.c \
	compiler/c3d/peephole/facts.c compiler/c3d/peephole/facts.h \
	compiler/c3d/peephole/jumps.c \
	compiler/c3d/peephole/listing.c compiler/c3d/peephole/listing.h \
	compiler/c3d/peephole/peephole.c compiler/c3d/peephole/peephole.h \
	compiler/c3d/peephole/rules.h \
	compiler/c3d/peephole/window.c compiler/c3d/peephole/window.h

C3D_REFERENCES = compiler/lang/c3d/reference.en.c3d compiler/lang/c3d/reference.es.c3d
nodist_libceiba_a_SOURCES += generated/c3d_references.c
EXTRA_DIST += $(C3D_REFERENCES)

generated/c3d_references.c: $(C3D_REFERENCES)
	$(AM_V_GEN)$(MKDIR_P) generated && (cd $(srcdir) && scripts/embed c3d_references $(C3D_REFERENCES)) \
		>$@.tmp && mv $@.tmp $@

C3D_RUNTIME = compiler/runtime/cells.oak compiler/runtime/double_words.oak compiler/runtime/operators.oak
EXTRA_DIST += $(C3D_RUNTIME)
nodist_libceiba_a_SOURCES += generated/c3d_runtime.c

generated/c3d_runtime.c: $(C3D_RUNTIME)
	$(AM_V_GEN)$(EMBED) c3d_runtime_files $(C3D_RUNTIME:%=$(srcdir)/%) >$@.tmp && mv $@.tmp $@
