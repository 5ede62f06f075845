libceiba_a_SOURCES += compiler/lang/oakland/builtins.c compiler/lang/oakland/rules.c compiler/lang/oakland/rules.h
nodist_libceiba_a_SOURCES += generated/oakland.c
EXTRA_DIST += compiler/lang/oakland/library.oak

generated/oakland.c: compiler/lang/oakland/library.oak
	$(AM_V_GEN)$(EMBED) oakland_files $(srcdir)/compiler/lang/oakland/library.oak >$@.tmp && mv $@.tmp $@
