libceiba_a_SOURCES += compiler/c3d/writer.c compiler/c3d/writer.h compiler/c3d/writer_blocks.c \
	compiler/c3d/writer_calls.c compiler/c3d/writer_legalize.c compiler/c3d/writer_methods.c \
	compiler/c3d/writer_operations.c compiler/c3d/writer_ranges.c compiler/c3d/writer_state.h \
	compiler/c3d/writer_text.c compiler/c3d/writer_uses.c

C3D_RUNTIME = compiler/runtime/cells.oak compiler/runtime/double_words.oak compiler/runtime/operators.oak
EXTRA_DIST += $(C3D_RUNTIME)
nodist_libceiba_a_SOURCES += generated/c3d_runtime.c

generated/c3d_runtime.c: $(C3D_RUNTIME)
	$(AM_V_GEN)$(EMBED) c3d_runtime_files $(C3D_RUNTIME:%=$(srcdir)/%) >$@.tmp && mv $@.tmp $@
