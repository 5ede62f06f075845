# ceiba-static is ceiba with these files, which stand in for the locale and terminfo files of the machine.
# The linker sends them each call to a function named here, from Ceiba or from a library.
EXTRA_PROGRAMS += ceiba-static
ceiba_static_SOURCES = $(ceiba_SOURCES) tui/standalone/locale.c tui/standalone/terminfo.c tui/standalone/wrap.h
nodist_ceiba_static_SOURCES = generated/terminfo.c
ceiba_static_LDADD = libtui.a libceiba.a $(STATIC_LIBS)
ceiba_static_LDFLAGS = -static -Wl,--wrap=setupterm,--wrap=unibi_from_term \
	-Wl,--wrap=setlocale,--wrap=nl_langinfo,--wrap=wcwidth,--wrap=iswprint \
	-Wl,--wrap=wcrtomb,--wrap=__wcrtomb_chk,--wrap=wctob,--wrap=btowc
CLEANFILES += ceiba-static$(EXEEXT) generated/terminfo.c

if LINKS_STATICALLY
TEST_BINARIES += ceiba-static$(EXEEXT)
endif

# All are in Debian's ncurses-base. Any other type is taken for the first.
TERMINALS = xterm-256color xterm linux rxvt-unicode rxvt-unicode-256color screen screen-256color \
	screen.xterm-256color tmux tmux-256color vt100 vt220 dumb

generated/terminfo.c: Makefile
	$(AM_V_GEN)$(MKDIR_P) $@.d && for type in $(TERMINALS); do \
		infocmp -x $$type >$@.d/source && tic -x -o $@.d $@.d/source && cp $@.d/*/$$type $@.d || exit; \
	done
	$(AM_V_at)$(EMBED) terminfo_files $(TERMINALS:%=$@.d/%) >$@.tmp && rm -r $@.d && mv $@.tmp $@
