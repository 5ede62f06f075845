#include "ir/storage.h"

#include <string.h>

// A longer list of arguments lives in the module's arena, and never moves.
enum { PAGE_ROOM = 1016, MOST_ARGUMENTS_IN_PAGE = 16 };

// Someone who reads a small function's IR pass by pass follows its values by their ids.
enum { MOST_VALUES_KEEPING_IDS = 4096 };

struct IrPage {
    IrPage *next;
    char bytes[];
};

static void add_small_page(IrFunction *function) {
    IrModule *module = function->module;
    IrPages *pages = &function->pages;
    IrPage *page = module->spare_pages;
    if (page) {
        module->spare_pages = page->next;
        ASAN_UNPOISON_MEMORY_REGION(page->bytes, PAGE_ROOM);
        memset(page, 0, sizeof *page + PAGE_ROOM);
    } else {
        page = arena_allocate(module->arena, sizeof *page + PAGE_ROOM);
    }
    *(pages->last ? &pages->last->next : &pages->first) = page;
    pages->last = page;
    pages->next = page->bytes;
    pages->room = PAGE_ROOM;
}

// No other function would need so many spare pages, so these go back to the system.
static void add_large_page(const IrModule *module, IrPages *pages) {
    IrPage *page = arena_allocate_apart(module->arena);
    page->next = pages->large;
    pages->large = page;
    pages->next = page->bytes;
    pages->room = ARENA_APART_SIZE - sizeof *page;
}

static void *take(IrPages *pages, size_t size) {
    void *memory = pages->next;
    pages->next += size;
    pages->room -= size;
    return memory;
}

static IrValue *take_from_page(IrFunction *function, uint32_t argument_count) {
    IrPages *pages = &function->pages;
    size_t size = sizeof(IrValue) + (argument_count <= MOST_ARGUMENTS_IN_PAGE ? argument_count * sizeof(IrValue *) : 0);
    size += -size % ARENA_ALIGNMENT;
    if (size > pages->room && ir_is_huge(function))
        add_large_page(function->module, pages);
    else if (size > pages->room)
        add_small_page(function);
    return take(pages, size);
}

IrValue *ir_allocate_value(IrFunction *function, uint32_t argument_count) {
    IrValue *value = take_from_page(function, argument_count);
    value->argument_count = argument_count;
    value->arguments = argument_count <= MOST_ARGUMENTS_IN_PAGE
                           ? (IrValue **)(value + 1)
                           : arena_array(function->module->arena, IrValue *, argument_count);
    return value;
}

typedef struct {
    IrBlock block;
    IrBlock *predecessors[2];
} BlockSlot;

// Blocks lie side by side, apart from the values, so that a walk over the flow reads dense memory.
static BlockSlot *take_block_slot(IrFunction *function) {
    enum { BATCH_SIZE = 128 * sizeof(BlockSlot) };
    IrModule *module = function->module;
    IrPages *pages = ir_is_huge(function) ? &function->block_pages : &module->block_batch;
    if (pages->room < sizeof(BlockSlot) && ir_is_huge(function))
        add_large_page(module, pages);
    else if (pages->room < sizeof(BlockSlot))
        *pages = (IrPages){.next = arena_allocate(module->arena, BATCH_SIZE), .room = BATCH_SIZE};
    return take(pages, sizeof(BlockSlot));
}

IrBlock *ir_allocate_block(IrFunction *function) {
    BlockSlot *slot = take_block_slot(function);
    slot->block.predecessors = (IrBlocks){.items = slot->predecessors, .capacity = COUNT_OF(slot->predecessors)};
    return &slot->block;
}

// The old value's `replacement` says where it went.
static IrValue *move_value(IrFunction *function, IrValue *old, bool renumbers) {
    IrValue *moved = take_from_page(function, old->argument_count);
    *moved = *old;
    if (renumbers)
        moved->id = function->value_count++;
    if (old->argument_count <= MOST_ARGUMENTS_IN_PAGE) {
        moved->arguments = (IrValue **)(moved + 1);
        for (uint32_t i = 0; i < old->argument_count; i++)
            moved->arguments[i] = old->arguments[i];
    }
    return old->replacement = moved;
}

static void move_arguments(IrFunction *function, IrValue *user, bool renumbers) {
    for (uint32_t i = 0; i < user->argument_count; i++) {
        IrValue *old = user->arguments[i];
        user->arguments[i] = old->replacement ? old->replacement : move_value(function, old, renumbers);
    }
}

static void free_large_pages(const IrModule *module, IrPages pages) {
    for (IrPage *page = pages.large, *next; page; page = next) {
        next = page->next;
        arena_give_back(module->arena, page);
    }
}

static void free_values(const IrFunction *function) {
    IrPages pages = function->pages;
    free_large_pages(function->module, pages);
#ifdef __SANITIZE_ADDRESS__
    for (IrPage *page = pages.first; page; page = page->next)
        ASAN_POISON_MEMORY_REGION(page->bytes, PAGE_ROOM);
#endif
    pages.last->next = function->module->spare_pages;
    function->module->spare_pages = pages.first;
}

// A value moves when its turn comes, or sooner if it is a constant or a phi's argument from further down.
static void move_blocks(IrFunction *function, const IrFunction *from, bool renumbers) {
    for (uint32_t b = 0; b < from->blocks.count; b++) {
        IrBlock *block = from->blocks.items[b];
        IrValue *old = ir_first_value(block);
        if (renumbers)
            block->id = function->block_count++;
        block->function = function;
        block->first = block->last = NULL;
        for (; old; old = ir_next_value(old)) {
            IrValue *moved = old->replacement ? old->replacement : move_value(function, old, renumbers);
            move_arguments(function, moved, renumbers);
            ir_append(block, moved);
        }
    }
    free_values(from);
}

void ir_free_body(const IrFunction *function) {
    free_values(function);
    free_large_pages(function->module, function->block_pages);
}

void ir_compact(IrFunction *function) {
    ir_apply_replacements(function);
    const IrFunction old = *function;
    function->pages = (IrPages){0};
    bool renumbers = function->value_count > MOST_VALUES_KEEPING_IDS;
    if (renumbers)
        function->value_count = function->block_count = 0;
    move_blocks(function, &old, renumbers);
}

void ir_take_over(IrFunction *function, IrFunction *from) {
    ir_apply_replacements(from);
    move_blocks(function, from, true);
}
