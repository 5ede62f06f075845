// The inside of a CeibaNames: each mention of a name, tied to what it means. It all lives in the index's arena.
#ifndef CEIBA_NAMES_INDEX_H
#define CEIBA_NAMES_INDEX_H

#include "base/builder.h"
#include "lang/language.h"
#include "sema/checker.h"

// Something that has a name.
typedef struct {
    Referent referent;          // all null in assembly,
    CeibaCandidate description; // where this is set instead
    Span definition;            // empty for a built-in
} Entity;

typedef struct {
    Span span;
    Entity *entity;
} Mention;

// A dot, and the type of what stands before it.
typedef struct {
    uint32_t end;
    Type *type;
} Receiver;

// The word that is being completed, and what has been found for it.
typedef struct {
    Span typed;
    VECTOR(CeibaCandidate) items;
    bool is_whole_word;
} Offers;

// What differs between a source and assembly.
typedef struct {
    void (*read)(CeibaNames *index);
    void (*complete)(CeibaNames *index, uint32_t offset, Offers *offers);
    bool (*is_name)(const CeibaNames *index, const char *text, uint32_t size);
} NameReader;

struct CeibaNames {
    jmp_buf out_of_memory;
    Arena arena;
    const CeibaLanguage *language;
    const NameReader *reader;
    Names names;
    Source *source;
    Diagnostics diagnostics;
    VECTOR(Mention) mentions; // in source order

    // Of a source.
    Library library; // has no program when the text passes a limit
    NameLog log;
    Map entities; // by referent
    VECTOR(Receiver) receivers;
};

extern const NameReader source_names, assembly_names;

// ---- index.c

// Also drops all but one of those that start at one place.
void sort_mentions(CeibaNames *index);

// Whether `name` starts with what was typed.
bool is_wanted(const CeibaNames *index, const Offers *offers, const char *name);
void offer(CeibaNames *index, Offers *offers, CeibaCandidate candidate);

static inline const Name *name_in(CeibaNames *index, Span span) {
    return names_intern(&index->names, index->source->text + span.start, span.end - span.start);
}

// ---- source.c

// A checker that sees what a statement at `offset` would.
Checker checker_at(CeibaNames *index, uint32_t offset);

// What a name means there, or after a dot when `receiver` is not null. All null when it means nothing.
Referent look_up(Checker *c, const Type *receiver, const Name *name, bool is_called);

// ---- completion.c

void complete_source(CeibaNames *index, uint32_t offset, Offers *offers);

// ---- description.c

const char *referent_name(Referent referent);
CeibaCandidate describe(CeibaNames *index, Referent referent);

#endif
