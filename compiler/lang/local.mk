libceiba_a_SOURCES += \
	compiler/lang/language.c compiler/lang/language.h

ASSEMBLY_REFERENCES = compiler/lang/assembly/reference.en.s compiler/lang/assembly/reference.es.s
nodist_libceiba_a_SOURCES += generated/assembly_references.c
EXTRA_DIST += $(ASSEMBLY_REFERENCES)

generated/assembly_references.c: $(ASSEMBLY_REFERENCES)
	$(AM_V_GEN)$(MKDIR_P) generated && (cd $(srcdir) && scripts/embed assembly_references $(ASSEMBLY_REFERENCES)) \
		>$@.tmp && mv $@.tmp $@
