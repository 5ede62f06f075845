# The runtime is built into the binary as source text.
RUNTIME = compiler/runtime/arrays.oak compiler/runtime/big.oak compiler/runtime/case.oak \
	compiler/runtime/collector.oak compiler/runtime/copy.oak compiler/runtime/pages.oak \
	compiler/runtime/decimal.oak compiler/runtime/float_arithmetic.oak compiler/runtime/float_format.oak \
	compiler/runtime/double_arithmetic.oak compiler/runtime/double_format.oak \
	compiler/runtime/double_parse.oak compiler/runtime/double_text.oak \
	compiler/runtime/float_parse.oak compiler/runtime/float_text.oak compiler/runtime/int_text.oak \
	compiler/runtime/integer_arithmetic.oak compiler/runtime/values.oak \
	compiler/runtime/memory.oak compiler/runtime/rings.oak compiler/runtime/strings.oak compiler/runtime/system.oak
RUNTIME += compiler/runtime/maths_angles.oak compiler/runtime/maths_exact.oak compiler/runtime/maths_powers.oak \
	compiler/runtime/maths_wide.oak
RUNTIME += compiler/runtime/deep_copy.oak compiler/runtime/double_quick.oak compiler/runtime/float_quick.oak \
	compiler/runtime/lists.oak
EXTRA_DIST += $(RUNTIME) compiler/runtime/README.md
nodist_libceiba_a_SOURCES += generated/runtime.c

generated/runtime.c: $(RUNTIME)
	$(AM_V_GEN)$(EMBED) runtime_files $(RUNTIME:%=$(srcdir)/%) >$@.tmp && mv $@.tmp $@
