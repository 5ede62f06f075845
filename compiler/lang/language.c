#include "lang/language.h"

#include <string.h>
#include <strings.h>

#include "assembler/highlight.h"
#include "c3d/lexer.h"
#include "lang/compinterpreter/rules.h"
#include "lang/compinterpreter/syntax.h"
#include "lang/oakland/rules.h"
#include "lang/oakland/syntax.h"
#include "lang/quetzal/rules.h"
#include "lang/quetzal/syntax.h"
#include "lang/tswift/rules.h"
#include "lang/tswift/syntax.h"

extern const CeibaEmbeddedFile runtime_files[], oakland_files[], oakland_references[], assembly_references[];
extern const CeibaEmbeddedFile tswift_files[], tswift_references[], c3d_references[];
extern const CeibaEmbeddedFile compinterpreter_files[], compinterpreter_references[];
extern const CeibaEmbeddedFile quetzal_files[], quetzal_references[];

static const CeibaLanguage languages[] = {
    {"oakland", "OakLand", ".oak", &oakland_syntax, &oakland_rules, oakland_files, .references = oakland_references},
    {"tswift", "T-Swift", ".swift", &tswift_syntax, &tswift_rules, tswift_files, .references = tswift_references},
    {"compinterpreter", "CompInterpreter", ".ci", &compinterpreter_syntax, &compinterpreter_rules,
     compinterpreter_files, .references = compinterpreter_references},
    {"quetzal", "Quetzal", ".qtz", &quetzal_syntax, &quetzal_rules, quetzal_files, .references = quetzal_references},
    {"assembly", "RISC-V", ".s", .references = assembly_references, .other_extension = ".asm"},
    {"c3d", "C3D", ".c", .references = c3d_references, .is_three_address = true},
};

const CeibaLanguage runtime_language = {
    .syntax = &oakland_runtime_syntax, .rules = &oakland_runtime_rules, .library = runtime_files};

const CeibaLanguage *ceiba_language_at(size_t index) {
    return index < COUNT_OF(languages) ? &languages[index] : NULL;
}

const CeibaLanguage *ceiba_language_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(languages); i++)
        if (strcasecmp(languages[i].name, name) == 0)
            return &languages[i];
    return NULL;
}

const CeibaLanguage *ceiba_language_for_path(const char *path) {
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension && i < COUNT_OF(languages); i++)
        if (strcasecmp(languages[i].extension, extension) == 0 ||
            (languages[i].other_extension && strcasecmp(languages[i].other_extension, extension) == 0))
            return &languages[i];
    return NULL;
}

const CeibaLanguage *ceiba_three_address_language(void) {
    return ceiba_language_named("c3d");
}

const char *ceiba_language_name(const CeibaLanguage *language) {
    return language->name;
}

const char *ceiba_language_title(const CeibaLanguage *language) {
    return language->title;
}

const char *ceiba_language_reference(const CeibaLanguage *language, CeibaLocale locale) {
    return language->references[locale].text;
}

const char *ceiba_language_extension(const CeibaLanguage *language) {
    return language->extension;
}

bool ceiba_language_is_source(const CeibaLanguage *language) {
    return language->syntax != NULL;
}

CeibaLineState ceiba_highlight_line(const CeibaLanguage *language, CeibaLineState state, const char *line, size_t size,
                                    uint8_t *styles) {
    if (language->is_three_address)
        return c3d_highlight_line(state, line, size, styles);
    if (!ceiba_language_is_source(language))
        return assembly_highlight_line(state, line, size, styles);
    return syntax_highlight_line(language->syntax, state, line, size, styles);
}
