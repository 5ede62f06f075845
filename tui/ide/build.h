// The commands that save and compile the current tab, write its output and fill the panel.
#ifndef CEIBA_IDE_BUILD_H
#define CEIBA_IDE_BUILD_H

#include "ide/state.h"

// A tab of assembly or three-address C is only saved and checked.
void build_compile(Ide *ide);
void build_three_address(Ide *ide);

// The step takes the path of the output, if it is written.
void build_three_address_then(Ide *ide, TextStep then);

// Ends any run, compiles the current tab's text, fills the tables and empties the console. The caller frees the result.
// When it is null, the user has been told why.
CeibaCompilation *build_current(Ide *ide, CeibaEmit emit);

// The same, for a program whose calls and variables can be inspected.
CeibaCompilation *build_for_debugging(Ide *ide);

// Checks again each text that has tables, so that they are in the present locale. That of a running program waits.
void build_translate_findings(Ide *ide);

// Frees the compilation whose output was never written, if there is one.
void build_discard(Ide *ide);

// Checks the current tab, which has a language, and shows nothing. The caller frees the result, which may be null.
CeibaCompilation *build_quietly(const Ide *ide);

#endif
