#include "c3d/peephole/listing.h"

#include <string.h>

static void add_function(Listing *listing, const C3dFunction *function) {
    Item *items = listing->items + listing->count;
    uint32_t count = function->statements.count;
    Item *next_label = NULL;
    for (uint32_t i = 0; i < count; i++) {
        const C3dStatement *code = &function->statements.items[i];
        items[i] = (Item){
            .code = *code,
            .line = source_line(listing->program->source, code->span.start),
            .previous = i > 0 ? &items[i - 1] : NULL,
            .next = i + 1 < count ? &items[i + 1] : NULL,
            .label = code->kind == C3D_GOTO || code->kind == C3D_IF ? &items[code->destination] : NULL,
        };
    }
    for (uint32_t i = count; i-- > 0;) {
        items[i].next_label = next_label;
        if (items[i].code.kind == C3D_LABEL)
            next_label = &items[i];
    }
    listing->count += count;
}

Listing listing_new(Arena *arena, const C3dProgram *program) {
    size_t count = 0;
    for (uint32_t i = 0; i < program->functions.count; i++)
        count += program->functions.items[i].statements.count;
    Listing listing = {arena, program, arena_array(arena, Item, count), 0};
    for (uint32_t i = 0; i < program->functions.count; i++)
        add_function(&listing, &program->functions.items[i]);
    return listing;
}

bool listing_can_remove(const Item *item) {
    bool follows_label = item->previous && item->previous->code.kind == C3D_LABEL;
    return !follows_label || item->next;
}

void listing_remove(Item *item) {
    item->is_removed = true;
    if (item->previous)
        item->previous->next = item->next;
    if (item->next)
        item->next->previous = item->previous;
}

Span listing_removed_span(const Listing *listing, const Item *item) {
    const char *text = listing->program->source->text;
    Span span = item->code.span;
    while (span.start > 0 && (text[span.start - 1] == ' ' || text[span.start - 1] == '\t'))
        span.start--;
    span.end += (uint32_t)strspn(text + span.end, " \t");
    bool is_alone = span.start > 0 && text[span.start - 1] == '\n' && text[span.end] == '\n';
    return (Span){is_alone ? span.start : item->code.span.start, span.end + is_alone};
}

const char *listing_source(const Listing *listing, Span span) {
    return arena_copy(listing->arena, listing->program->source->text + span.start, span.end - span.start);
}

const char *listing_text(const Listing *listing, const Item *item) {
    return item->text ? item->text : listing_source(listing, item->code.span);
}

void listing_write(const Listing *listing, Builder *output) {
    const Source *source = listing->program->source;
    uint32_t written = 0;
    for (const Item *item = listing->items; item < listing->items + listing->count; item++) {
        if (!item->is_removed && !item->text)
            continue;
        Span span = item->is_removed ? listing_removed_span(listing, item) : item->code.span;
        builder_add_bytes(output, source->text + written, span.start - written);
        if (!item->is_removed)
            builder_add(output, item->text);
        written = span.end;
    }
    builder_add_bytes(output, source->text + written, source->size - written);
}
