// The passes.
#include "c3d/peephole/rules.h"

void peephole_report(Peephole *p, PeepholeRule rule, const Item *item, const char *original, const char *optimized) {
    uint32_t column = source_column(p->listing.program->source, item->code.span.start);
    vector_push(p->listing.arena, &p->rewrites, (CeibaRewrite){p->pass, rule, original, optimized, item->line, column});
}

void peephole_remove(Peephole *p, Item *item) {
    listing_remove(item);
    vector_push(p->listing.arena, &p->removed, item);
}

void peephole_drop(Peephole *p, PeepholeRule rule, Item *item) {
    peephole_report(p, rule, item, listing_text(&p->listing, item), "");
    peephole_remove(p, item);
}

void peephole_rewrite(Peephole *p, PeepholeRule rule, Item *item, const char *text) {
    peephole_report(p, rule, item, listing_text(&p->listing, item), text);
    item->text = text;
    wake_by(item, WAKE_NEXT_PASS);
}

static void try_rules(Peephole *p, Item *item) {
    item->wake = WAKE_NEVER;
    if (item->is_removed)
        return;
    switch (item->code.kind) {
    case C3D_COPY: remove_copy_back(p, item); break;
    case C3D_GOTO: simplify_goto(p, item); break;
    case C3D_IF: simplify_if(p, item); break;
    case C3D_BINARY: simplify_operation(p, item); break;
    default: break;
    }
    if (item->wake != WAKE_NEVER && !item->is_removed)
        window_put_to_sleep(&p->window, item);
}

static void close_gaps(Peephole *p) {
    const Source *source = p->listing.program->source;
    while (p->removed.count > 0) {
        const Item *item = vector_pop(&p->removed);
        uint32_t line_after = source_line(source, listing_removed_span(&p->listing, item).end);
        window_remove_lines(&p->window, line_after, line_after - item->line);
    }
}

// Only the first pass changes the kind of a statement, or what follows a label: the rules that do so need no window.
// So from the third on, only a statement that has asked to be woken can be of use.
static void run_pass(Peephole *p, Items *awake) {
    Listing *listing = &p->listing;
    awake->count = 0;
    if (p->pass <= 2) {
        link_writes(listing);
        link_labels(listing);
        p->window.sleeping.count = 0;
        for (uint32_t i = 0; i < listing->count; i++)
            vector_push(listing->arena, awake, &listing->items[i]);
    } else {
        window_wake(&p->window, awake);
    }
    for (uint32_t i = 0; i < awake->count; i++)
        try_rules(p, awake->items[i]);
    close_gaps(p);
}

static void learn_facts(Peephole *p) {
    Listing *listing = &p->listing;
    ProgramFacts facts = facts_of_program(listing->arena, listing->program, listing->count);
    p->zero_sign_shows = facts.zero_sign_shows;
    for (uint32_t i = 0; i < listing->count; i++) {
        listing->items[i].left_facts = facts.statements[i].left;
        listing->items[i].right_facts = facts.statements[i].right;
    }
}

Rewrites peephole_optimize(const C3dProgram *program, uint32_t passes, Builder *output) {
    Peephole p = {
        .listing = listing_new(output->arena, program),
        .window = window_new(output->arena, program->source->line_starts.count),
    };
    learn_facts(&p);
    Items awake = {0};
    while ((passes == 0 || p.pass < passes) && (p.pass < 2 || p.window.sleeping.count > 0)) {
        uint32_t count_before = p.rewrites.count;
        p.pass++;
        run_pass(&p, &awake);
        if (p.rewrites.count == count_before)
            p.window.size += WINDOW_STEP;
    }
    listing_write(&p.listing, output);
    return p.rewrites;
}
