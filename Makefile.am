# Each folder lists its own files in a local.mk.

WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 \
	-Wno-format-nonliteral -Wwrite-strings -Wvla -Wundef -Wpointer-arith
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/compiler -I$(srcdir)/tui $(UTF8PROC_CFLAGS) $(TUI_CFLAGS)
AM_CFLAGS = -std=c17 -ffp-contract=off $(WARNINGS)
EMBED = $(MKDIR_P) generated && $(srcdir)/scripts/embed

bin_PROGRAMS = ceiba
noinst_LIBRARIES = libceiba.a libtui.a
check_PROGRAMS =
EXTRA_PROGRAMS =
TEST_BINARIES =
EXTRA_DIST = .ci .clang-format .clang-tidy CONTRIBUTING.md LICENSE docs examples scripts setup.cfg tests
CLEANFILES = $(nodist_libceiba_a_SOURCES) $(nodist_libtui_a_SOURCES)

libceiba_a_SOURCES = compiler/ceiba.h
nodist_libceiba_a_SOURCES =
libtui_a_SOURCES =
nodist_libtui_a_SOURCES =

ceiba_SOURCES = tui/main.c
LDADD = libtui.a libceiba.a $(TUI_LIBS) $(UTF8PROC_LIBS) -lm
UNIT_LIBS = $(LDADD) $(CMOCKA_LIBS)

include compiler/local.mk
include compiler/base/local.mk
include compiler/syntax/local.mk
include compiler/sema/local.mk
include compiler/lang/oakland/local.mk
include compiler/lang/compinterpreter/local.mk
include compiler/lang/tswift/local.mk
include compiler/lang/quetzal/local.mk
include compiler/ir/local.mk
include compiler/lower/local.mk
include compiler/opt/local.mk
include compiler/runtime/local.mk
include compiler/riscv/local.mk
include compiler/c3d/local.mk
include compiler/assembler/local.mk
include compiler/listing/local.mk
include compiler/machine/local.mk
include compiler/report/local.mk
include compiler/names/local.mk
include tui/local.mk
include tui/cli/local.mk
include tui/standalone/local.mk
include compiler/inspect/local.mk
include po/local.mk
include tests/fuzz/local.mk

.PHONY: test-programs print-c-flags print-version
test-programs: $(check_PROGRAMS) $(TEST_BINARIES)

check-local: ceiba$(EXEEXT) test-programs
	cd $(srcdir) && CEIBA='$(abs_builddir)/ceiba' /usr/bin/python3 -B -m pytest -q --numprocesses auto

# Whole folders are distributed, and building or running the tests and examples leaves files in them.
dist-hook:
	chmod -R u+w $(distdir)
	find $(distdir) \( -name __pycache__ -o -name .deps -o -name .dirstamp -o -name '*.o' -o -name '*.gc[nd][oa]' \) \
		-prune -exec rm -r {} +
	cd $(distdir) && rm -f $(check_PROGRAMS) $(EXTRA_PROGRAMS) examples/*.s

LIST_DOCUMENTS = cd $(srcdir) && find CONTRIBUTING.md README.md docs examples -type f ! -name '*.[1s]'

dist_man_MANS = docs/ceiba.1
completiondir = $(datadir)/bash-completion/completions

install-data-local:
	$(MKDIR_P) "$(DESTDIR)$(completiondir)"
	$(INSTALL_DATA) $(srcdir)/scripts/completion.bash "$(DESTDIR)$(completiondir)/ceiba"
	for file in $$($(LIST_DOCUMENTS)); do \
		$(MKDIR_P) "$(DESTDIR)$(docdir)/$$(dirname $$file)" && \
		$(INSTALL_DATA) $(srcdir)/$$file "$(DESTDIR)$(docdir)/$$file" || exit; \
	done

uninstall-local:
	rm -f "$(DESTDIR)$(completiondir)/ceiba"
	for file in $$($(LIST_DOCUMENTS)); do rm -f "$(DESTDIR)$(docdir)/$$file"; done

print-version:
	@echo $(PACKAGE_VERSION)

# For the linters.
print-c-flags:
	@echo $(AM_CPPFLAGS) $(AM_CFLAGS) $(CMOCKA_CFLAGS) -DPACKAGE_VERSION='"$(PACKAGE_VERSION)"'

# A file may join the list of those embedded without being newer than the result.
$(nodist_libceiba_a_SOURCES) $(nodist_libtui_a_SOURCES): Makefile
