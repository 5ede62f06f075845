FUZZ_TARGETS = \
	tests/fuzz/outcome.c tests/fuzz/outcome.h \
	tests/fuzz/own_files.c \
	tests/fuzz/programs.c \
	tests/fuzz/targets.c tests/fuzz/targets.h

check_PROGRAMS += tests/fuzz/replay
tests_fuzz_replay_SOURCES = tests/fuzz/replay.c $(FUZZ_TARGETS)

# It needs clang and instrumented libraries: scripts/fuzz builds it.
EXTRA_PROGRAMS += tests/fuzz/fuzzer
tests_fuzz_fuzzer_SOURCES = tests/fuzz/fuzzer.c $(FUZZ_TARGETS)
tests_fuzz_fuzzer_LDFLAGS = -fsanitize=fuzzer
