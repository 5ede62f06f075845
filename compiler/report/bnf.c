#include "report/bnf.h"

#include <string.h>

#include "base/builder.h"
#include "ceiba.h"

extern const CeibaEmbeddedFile grammar_files[];

#define SPACES " \t\r\n"

// ---- Reading

static uint32_t symbol_named(Arena *arena, Bnf *bnf, const char *text, size_t size) {
    for (uint32_t i = 0; i < bnf->symbols.count; i++)
        if (strncmp(bnf->symbols.items[i].text, text, size) == 0 && bnf->symbols.items[i].text[size] == '\0')
            return i;
    vector_push(arena, &bnf->symbols, (BnfSymbol){.text = arena_copy(arena, text, size)});
    return bnf->symbols.count - 1;
}

static void start_production(Arena *arena, Bnf *bnf, uint32_t rule) {
    vector_push(arena, &bnf->symbols.items[rule].alternatives, bnf->productions.count);
    vector_push(arena, &bnf->productions, (Production){.rule = rule});
}

static size_t word_size(const char *text) {
    const char *end = *text == '{' ? strchr(text, '}') : *text == '"' ? strchr(text + 1, '"') : NULL;
    return end ? (size_t)(end + 1 - text) : strcspn(text, *text == '#' ? "\n" : SPACES);
}

static const char *between_braces(Arena *arena, const char *word, size_t size) {
    size_t start = 1 + strspn(word + 1, SPACES), end = size - 1;
    while (end > start && word[end - 1] == ' ')
        end--;
    return arena_copy(arena, word + start, end - start);
}

static void read_productions(Arena *arena, Bnf *bnf, const char *text) {
    for (text += strspn(text, SPACES); *text; text += strspn(text, SPACES)) {
        const char *word = text;
        size_t size = word_size(word);
        text += size + strspn(word + size, SPACES);
        if (*word == '#' || strncmp(word, "\"\"", size) == 0)
            continue;
        if (strncmp(text, "::=", 3) == 0) {
            start_production(arena, bnf, symbol_named(arena, bnf, word, size));
            text += 3;
        } else if (*word == '|') {
            start_production(arena, bnf, vector_last(&bnf->productions).rule);
        } else if (*word == '{') {
            vector_last(&bnf->productions).action = between_braces(arena, word, size);
        } else {
            vector_push(arena, &vector_last(&bnf->productions).symbols, symbol_named(arena, bnf, word, size));
        }
    }
}

// ---- FIRST and FOLLOW

static bool add_all(const Bnf *bnf, bool *set, const bool *more) {
    bool has_grown = false;
    for (uint32_t i = 0; i < bnf->symbols.count; i++) {
        has_grown |= more[i] && !set[i];
        set[i] |= more[i];
    }
    return has_grown;
}

// Adds what the production can go on with from one of its symbols. Returns whether all of the rest can be empty.
static bool add_first(const Bnf *bnf, const Production *production, uint32_t from, bool *set, bool *has_grown) {
    for (uint32_t i = from; i < production->symbols.count; i++) {
        const BnfSymbol *symbol = &bnf->symbols.items[production->symbols.items[i]];
        *has_grown |= add_all(bnf, set, symbol->first);
        if (!symbol->is_nullable)
            return false;
    }
    return true;
}

static bool grow_sets(Bnf *bnf, const Production *production) {
    BnfSymbol *rule = &bnf->symbols.items[production->rule];
    bool has_grown = false;
    if (add_first(bnf, production, 0, rule->first, &has_grown) && !rule->is_nullable)
        rule->is_nullable = has_grown = true;
    for (uint32_t i = 0; i < production->symbols.count; i++) {
        BnfSymbol *symbol = &bnf->symbols.items[production->symbols.items[i]];
        if (symbol->alternatives.count && add_first(bnf, production, i + 1, symbol->follow, &has_grown))
            has_grown |= add_all(bnf, symbol->follow, rule->follow);
    }
    return has_grown;
}

static void find_sets(Arena *arena, Bnf *bnf) {
    for (uint32_t i = 0; i < bnf->symbols.count; i++) {
        BnfSymbol *symbol = &bnf->symbols.items[i];
        symbol->first = arena_array(arena, bool, bnf->symbols.count);
        symbol->follow = arena_array(arena, bool, bnf->symbols.count);
        symbol->first[i] = symbol->alternatives.count == 0;
    }
    bnf->symbols.items[BNF_START].follow[BNF_END] = true;
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (uint32_t i = 0; i < bnf->productions.count; i++)
            has_grown |= grow_sets(bnf, &bnf->productions.items[i]);
    }
}

Bnf *bnf_of_language(Arena *arena, const char *name) {
    const CeibaEmbeddedFile *file = grammar_files;
    while (file->name && strcmp(file->name, name) != 0)
        file++;
    if (!file->name)
        return NULL;
    Bnf *bnf = arena_new(arena, Bnf);
    vector_push(arena, &bnf->symbols, (BnfSymbol){.text = ""});
    read_productions(arena, bnf, file->text);
    find_sets(arena, bnf);
    return bnf;
}

// ---- Showing

static const char *symbol_text(const Bnf *bnf, const Production *production, uint32_t index) {
    return bnf->symbols.items[production->symbols.items[index]].text;
}

const char *bnf_production_text(Arena *arena, const Bnf *bnf, const Production *production) {
    Builder text = {.arena = arena};
    builder_format(&text, "%s ::=%s", bnf->symbols.items[production->rule].text,
                   production->symbols.count ? "" : " \"\"");
    for (uint32_t i = 0; i < production->symbols.count; i++)
        builder_format(&text, " %s", symbol_text(bnf, production, i));
    return builder_text(&text);
}

const char *bnf_semantic_rule(Arena *arena, const Bnf *bnf, const Production *production) {
    if (production->action)
        return production->action;
    if (production->symbols.count <= 1)
        return production->symbols.count ? "$$ = $1" : "$$ = null";
    const char *name = bnf->symbols.items[production->rule].text, *separator = "";
    Builder text = {.arena = arena};
    builder_format(&text, "$$ = %.*s(", (int)strlen(name) - 2, name + 1);
    for (uint32_t i = 0; i < production->symbols.count; i++)
        if (*symbol_text(bnf, production, i) != '"') {
            builder_format(&text, "%s$%u", separator, i + 1);
            separator = ", ";
        }
    builder_add(&text, ")");
    return builder_text(&text);
}
