#include "report/earley.h"

enum { MAX_ITEMS = 4000000, NONE = 0 };

// A production with a dot in it. Items name each other by index, and no item has index NONE.
typedef struct {
    uint16_t production, dot;
    uint32_t origin;          // the set in which it was predicted
    uint32_t previous, child; // itself before the last symbol, and the item that completed that symbol if it is a rule
    uint32_t same_origin;     // the last one before it in its set
} Item;

// The items after a number of words. Those before `kernel_end` came from reading the last word.
typedef struct {
    uint32_t start, kernel_end;
    uint32_t last_with_origin, round; // the newest item that has this set as origin, and when it was added
    bool starts_statement;
} Set;

struct Chart {
    Arena *arena;
    const Bnf *bnf;
    VECTOR(Item) items;
    Set *sets;
    uint32_t current;
    uint32_t round;        // counts the sets that have been closed, also those that were forgotten
    uint32_t *empty_match; // by rule: the item that completed it with no words, in the current set
    uint32_t work, accepted;
};

Chart *chart_new(Arena *arena, const Bnf *bnf, uint32_t most_words) {
    Chart *chart = arena_new(arena, Chart);
    *chart = (Chart){
        .arena = arena,
        .bnf = bnf,
        .sets = arena_array(arena, Set, most_words + 1),
        .empty_match = arena_array(arena, uint32_t, bnf->symbols.count),
    };
    vector_push(arena, &chart->items, (Item){0});
    chart->sets[0].start = chart->sets[0].kernel_end = chart->items.count;
    return chart;
}

static const Production *production_of(const Chart *chart, Item item) {
    return &chart->bnf->productions.items[item.production];
}

// BNF_END when the item is complete.
static uint32_t next_symbol(const Chart *chart, Item item) {
    const Production *production = production_of(chart, item);
    return item.dot < production->symbols.count ? production->symbols.items[item.dot] : BNF_END;
}

static bool has_word(const bool *set, Word word) {
    return set[word.terminals[0]] || set[word.terminals[1]];
}

// Of two readings of a rule, takes the one that starts where a statement does, else the one that leaves more to what
// comes before it, else the earlier alternative.
static bool is_better_child(const Chart *chart, Item child, Item rival) {
    if (child.origin == rival.origin)
        return child.production < rival.production;
    bool is_earlier = child.origin < rival.origin;
    return chart->sets[is_earlier ? child.origin : rival.origin].starts_statement == is_earlier;
}

static void link_item(Chart *chart, uint32_t index) {
    Set *origin = &chart->sets[chart->items.items[index].origin];
    chart->items.items[index].same_origin = origin->round == chart->round ? origin->last_with_origin : NONE;
    origin->last_with_origin = index;
    origin->round = chart->round;
}

static void add_item(Chart *chart, Item item) {
    const Set *origin = &chart->sets[item.origin];
    Item *items = chart->items.items;
    for (uint32_t i = origin->round == chart->round ? origin->last_with_origin : NONE; i; i = items[i].same_origin) {
        if (items[i].production != item.production || items[i].dot != item.dot)
            continue;
        if (item.child && is_better_child(chart, items[item.child], items[items[i].child])) {
            items[i].previous = item.previous;
            items[i].child = item.child;
        }
        return;
    }
    vector_push(chart->arena, &chart->items, item);
    link_item(chart, chart->items.count - 1);
    chart->work++;
}

static Item advanced(const Chart *chart, uint32_t index, uint32_t child) {
    Item item = chart->items.items[index];
    return (Item){item.production, item.dot + 1, item.origin, .previous = index, .child = child};
}

static void predict(Chart *chart, uint32_t rule, Word word) {
    const BnfSymbol *symbols = chart->bnf->symbols.items;
    for (uint32_t i = 0; i < symbols[rule].alternatives.count; i++) {
        Item item = {.production = (uint16_t)symbols[rule].alternatives.items[i], .origin = chart->current};
        uint32_t first = next_symbol(chart, item);
        if (first == BNF_END || symbols[first].is_nullable || has_word(symbols[first].first, word))
            add_item(chart, item);
    }
}

// Looking at the next word keeps a list that recurs on the right from being completed again after each element.
static void complete(Chart *chart, uint32_t index, Word word) {
    Item item = chart->items.items[index];
    uint32_t rule = production_of(chart, item)->rule;
    if (!has_word(chart->bnf->symbols.items[rule].follow, word))
        return;
    if (rule == BNF_START && item.origin == 0)
        chart->accepted = index;
    bool is_empty = item.origin == chart->current;
    if (is_empty)
        chart->empty_match[rule] = index;
    uint32_t end = is_empty ? index : chart->sets[item.origin + 1].start;
    for (uint32_t i = chart->sets[item.origin].start; i < end; i++)
        if (next_symbol(chart, chart->items.items[i]) == rule)
            add_item(chart, advanced(chart, i, index));
}

static void close_set(Chart *chart, Word word) {
    Set *set = &chart->sets[chart->current];
    set->starts_statement = word.starts_statement;
    chart->round++;
    chart->accepted = NONE;
    for (uint32_t i = 0; i < chart->bnf->symbols.count; i++)
        chart->empty_match[i] = NONE;
    for (uint32_t i = set->start; i < set->kernel_end; i++)
        link_item(chart, i);
    if (chart->current == 0)
        predict(chart, BNF_START, word);
    for (uint32_t i = set->start; i < chart->items.count; i++) {
        uint32_t next = next_symbol(chart, chart->items.items[i]);
        if (next == BNF_END)
            complete(chart, i, word);
        else
            predict(chart, next, word);
        if (chart->empty_match[next])
            add_item(chart, advanced(chart, i, chart->empty_match[next]));
    }
}

void chart_rewind(Chart *chart, uint32_t word_count) {
    chart->current = word_count;
    chart->items.count = chart->sets[word_count].kernel_end;
}

bool chart_take(Chart *chart, Word word) {
    close_set(chart, word);
    if (word.terminals[0] == BNF_END && chart->accepted)
        return true;
    uint32_t end = chart->items.count;
    for (uint32_t i = chart->sets[chart->current].start; i < end; i++) {
        uint32_t next = next_symbol(chart, chart->items.items[i]);
        if (next != BNF_END && !chart->bnf->symbols.items[next].alternatives.count &&
            (next == word.terminals[0] || next == word.terminals[1]))
            vector_push(chart->arena, &chart->items, advanced(chart, i, NONE));
    }
    if (chart->items.count == end) {
        chart_rewind(chart, chart->current);
        return false;
    }
    chart->sets[++chart->current] = (Set){.start = end, .kernel_end = chart->items.count};
    return true;
}

bool chart_is_spent(const Chart *chart) {
    return chart->work > MAX_ITEMS;
}

Derivation chart_derivation(const Chart *chart) {
    const Item *items = chart->items.items;
    Derivation derivation = {0};
    VECTOR(uint32_t) pending = {0};
    vector_push(chart->arena, &pending, chart->accepted);
    while (pending.count) {
        uint32_t index = vector_pop(&pending);
        vector_push(chart->arena, &derivation, (Use){items[index].production, items[index].origin});
        for (; index != NONE; index = items[index].previous)
            if (items[index].child)
                vector_push(chart->arena, &pending, items[index].child);
    }
    return derivation;
}
