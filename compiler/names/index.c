// The questions that a host asks about names, whichever reader found them.
#include "names/index.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static int compare_mentions(const void *left, const void *right) {
    const Mention *a = left, *b = right;
    return (a->span.start > b->span.start) - (a->span.start < b->span.start);
}

void sort_mentions(CeibaNames *index) {
    Mention *items = index->mentions.items;
    if (index->mentions.count == 0)
        return;
    qsort(items, index->mentions.count, sizeof *items, compare_mentions);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < index->mentions.count; i++)
        if (items[i].span.start != items[kept - 1].span.start)
            items[kept++] = items[i];
    index->mentions.count = kept;
}

static bool read_within_memory(CeibaNames *index, const char *bytes, size_t size) {
    if (setjmp(index->out_of_memory))
        return false;
    bool is_readable = size <= CEIBA_MAX_SOURCE_BYTES && !index->language->is_three_address;
    index->source = source_load(&index->arena, bytes, is_readable ? size : 0);
    index->diagnostics = (Diagnostics){.arena = &index->arena, .source = index->source};
    index->reader->read(index);
    return true;
}

CeibaNames *ceiba_names_new(const CeibaLanguage *language, const char *bytes, size_t size) {
    CeibaNames *index = calloc(1, sizeof *index);
    if (!index)
        return NULL;
    index->arena.on_failure = &index->out_of_memory;
    index->names.arena = &index->arena;
    index->language = language;
    index->reader = language->syntax ? &source_names : &assembly_names;
    if (read_within_memory(index, bytes, size))
        return index;
    ceiba_names_free(index);
    return NULL;
}

void ceiba_names_free(CeibaNames *names) {
    if (names)
        arena_free(&names->arena);
    free(names);
}

// ---- Meanings

static uint32_t offset_of(const Source *source, CeibaSpot spot) {
    if (spot.line == 0 || spot.line > source->line_starts.count)
        return source->size;
    Span line = source_line_span(source, spot.line);
    for (uint32_t column = 1; column < spot.column && line.start < line.end; column++)
        line.start += ceiba_next_glyph(source->text + line.start, line.end - line.start).size;
    return line.start;
}

static const Entity *entity_at(const CeibaNames *index, CeibaSpot spot) {
    uint32_t offset = offset_of(index->source, spot);
    for (uint32_t i = index->mentions.count; i-- > 0;)
        if (index->mentions.items[i].span.start <= offset)
            return offset <= index->mentions.items[i].span.end ? index->mentions.items[i].entity : NULL;
    return NULL;
}

static CeibaMeaning meaning_of(CeibaNames *index, const Entity *entity) {
    const Source *source = index->source;
    VECTOR(CeibaMention) found = {0};
    uint32_t definition = UINT32_MAX;
    for (uint32_t i = 0; i < index->mentions.count; i++) {
        Span span = index->mentions.items[i].span;
        if (index->mentions.items[i].entity != entity)
            continue;
        if (span.end == entity->definition.end)
            definition = found.count;
        CeibaSpot start = {source_line(source, span.start), source_column(source, span.start)};
        vector_push(&index->arena, &found, (CeibaMention){start, source_count_characters(source, span)});
    }
    CeibaCandidate text = entity->description.name ? entity->description : describe(index, entity->referent);
    return (CeibaMeaning){text.name,   text.kind,
                          text.detail, definition < found.count ? &found.items[definition] : NULL,
                          found.items, found.count};
}

bool ceiba_names_meaning(CeibaNames *names, CeibaSpot spot, CeibaMeaning *meaning) {
    if (setjmp(names->out_of_memory))
        return false;
    const Entity *entity = entity_at(names, spot);
    *meaning = entity ? meaning_of(names, entity) : (CeibaMeaning){0};
    return true;
}

// ---- Completing

bool is_wanted(const CeibaNames *index, const Offers *offers, const char *name) {
    Span typed = offers->typed;
    return strncasecmp(name, index->source->text + typed.start, typed.end - typed.start) == 0;
}

void offer(CeibaNames *index, Offers *offers, CeibaCandidate candidate) {
    if (!is_wanted(index, offers, candidate.name))
        return;
    offers->is_whole_word |= strcmp(candidate.name, name_in(index, offers->typed)->text) == 0;
    vector_push(&index->arena, &offers->items, candidate);
}

bool ceiba_names_complete(CeibaNames *names, CeibaSpot spot, CeibaCompletions *completions) {
    if (setjmp(names->out_of_memory))
        return false;
    uint32_t offset = offset_of(names->source, spot);
    Offers offers = {.typed = {offset, offset}};
    if (!names->language->is_three_address)
        names->reader->complete(names, offset, &offers);
    *completions = (CeibaCompletions){offers.items.items, offers.items.count,
                                      source_count_characters(names->source, offers.typed), offers.is_whole_word};
    return true;
}

// ---- Renaming

static Builder renamed_text(CeibaNames *index, const Entity *entity, const char *new_name) {
    Builder text = {.arena = &index->arena};
    uint32_t copied = 0;
    for (uint32_t i = 0; i < index->mentions.count; i++) {
        const Mention *mention = &index->mentions.items[i];
        if (mention->entity != entity)
            continue;
        builder_add_bytes(&text, index->source->text + copied, mention->span.start - copied);
        builder_add(&text, new_name);
        copied = mention->span.end;
    }
    builder_add_bytes(&text, index->source->text + copied, index->source->size - copied);
    builder_text(&text);
    return text;
}

// Which mention declares what another means; their count for a built-in.
static uint32_t definition_of(const CeibaNames *index, uint32_t mention) {
    Mention key = {index->mentions.items[mention].entity->definition, NULL};
    const Mention *found = bsearch(&key, index->mentions.items, index->mentions.count, sizeof key, compare_mentions);
    return found && key.span.end ? (uint32_t)(found - index->mentions.items) : index->mentions.count;
}

static bool mean_the_same(const CeibaNames *before, const CeibaNames *after) {
    if (before->mentions.count != after->mentions.count ||
        after->diagnostics.totals[CEIBA_ERROR] > before->diagnostics.totals[CEIBA_ERROR])
        return false;
    for (uint32_t i = 0; i < before->mentions.count; i++)
        if (definition_of(before, i) != definition_of(after, i))
            return false;
    return true;
}

CeibaRenaming ceiba_names_try_rename(CeibaNames *names, CeibaSpot spot, const char *new_name) {
    if (setjmp(names->out_of_memory))
        return CEIBA_RENAME_NO_MEMORY;
    const Source *word = source_load(&names->arena, new_name, strlen(new_name));
    if (word->size == 0 || word->size != strlen(new_name) || !names->reader->is_name(names, word->text, word->size))
        return CEIBA_RENAME_NOT_A_NAME;
    Builder text = renamed_text(names, entity_at(names, spot), new_name);
    CeibaNames *after = ceiba_names_new(names->language, text.bytes, text.size);
    if (!after)
        return CEIBA_RENAME_NO_MEMORY;
    bool is_safe = mean_the_same(names, after);
    ceiba_names_free(after);
    return is_safe ? CEIBA_RENAME_SAFE : CEIBA_RENAME_CLASHES;
}
