// Stores are not watched, so that the machine runs at full speed: a checkpoint finds the pages that changed by
// comparing them with those of the one before, and shares the rest.
#include "machine/history.h"

#include <stdlib.h>
#include <string.h>

enum { PAGE_BYTES = 4096, SHORTEST_INTERVAL = 1 << 20 };

// So many instructions run between checkpoints for each page, which keeps their cost a small part of the run's.
enum { STEPS_PER_COMPARED_PAGE = 4096, STEPS_PER_COPIED_PAGE = 28672 };

enum { DATA, STACK, REGION_COUNT };

typedef struct {
    size_t users;
    uint8_t bytes[PAGE_BYTES];
} Page;

struct Checkpoint {
    Processor cpu;
    Progress progress;
    bool has_overflowed_stack;
    uint32_t used[REGION_COUNT];
    size_t size;
    Page *pages[]; // those of the data, then those of the stack; null for zeros
};

static const uint8_t zeros[PAGE_BYTES];

// ---- Pages

// An access that starts in the used part may end just past it, so there is always one more.
static size_t page_count(uint32_t used) {
    return ((size_t)used + PAGE_BYTES + sizeof(uint64_t) - 1) / PAGE_BYTES;
}

// The stack's are counted downwards, from its margin.
static uint8_t *live_page(const Memory *memory, int region, size_t number) {
    return region == DATA ? memory->data.bytes + number * PAGE_BYTES
                          : memory->stack.bytes + STACK_BYTES - number * PAGE_BYTES;
}

static size_t slot_of(const Checkpoint *checkpoint, int region, size_t number) {
    return number + (region == DATA ? 0 : page_count(checkpoint->used[DATA]));
}

static Page *kept_page(const Checkpoint *checkpoint, int region, size_t number) {
    if (!checkpoint || number >= page_count(checkpoint->used[region]))
        return NULL;
    return checkpoint->pages[slot_of(checkpoint, region, number)];
}

static const uint8_t *bytes_of(const Page *page) {
    return page ? page->bytes : zeros;
}

static void release(History *history, Checkpoint *checkpoint) {
    size_t count = slot_of(checkpoint, STACK, page_count(checkpoint->used[STACK]));
    for (size_t i = 0; i < count; i++) {
        Page *page = checkpoint->pages[i];
        if (page && --page->users == 0) {
            history->bytes -= sizeof *page;
            free(page);
        }
    }
    history->bytes -= checkpoint->size;
    free(checkpoint);
}

// ---- The list

static uint64_t present(const History *history) {
    return history->run->machine.cpu.retired;
}

static uint64_t moment_at(const History *history, size_t index) {
    return history->checkpoints[index]->cpu.retired;
}

static size_t latest_index(const History *history, uint64_t moment) {
    size_t index = history->count - 1;
    while (moment_at(history, index) > moment)
        index--;
    return index;
}

uint64_t history_latest(const History *history, uint64_t moment) {
    return moment_at(history, latest_index(history, moment));
}

// The gap that its loss would leave, against its distance: so checkpoints stay dense near the present.
static double worth(const History *history, size_t index) {
    double now = (double)present(history), moment = (double)moment_at(history, index);
    double next = index + 1 < history->count ? (double)moment_at(history, index + 1) : moment;
    return (next - (double)moment_at(history, index - 1)) / (1 + (moment < now ? now - moment : moment - now));
}

static bool drop_one(History *history) {
    if (history->count <= 1)
        return false;
    size_t least = 1;
    for (size_t i = 2; i < history->count; i++)
        if (worth(history, i) < worth(history, least))
            least = i;
    release(history, history->checkpoints[least]);
    history->count--;
    memmove(&history->checkpoints[least], &history->checkpoints[least + 1],
            (history->count - least) * sizeof(Checkpoint *));
    return true;
}

static void *allocate(History *history, size_t size) {
    while (history->bytes + size > HISTORY_BYTES)
        if (!drop_one(history))
            return NULL;
    void *memory = malloc(size);
    history->bytes += memory ? size : 0;
    return memory;
}

// ---- Keeping and restoring

static const Checkpoint *previous(const History *history) {
    return history->count ? history->checkpoints[latest_index(history, present(history))] : NULL;
}

static bool keep_region(History *history, Checkpoint *checkpoint, int region) {
    const Checkpoint *base = previous(history);
    for (size_t number = 0; number < page_count(checkpoint->used[region]); number++) {
        const uint8_t *live = live_page(&history->run->machine.memory, region, number);
        Page *page = kept_page(base, region, number);
        history->interval += STEPS_PER_COMPARED_PAGE;
        if (memcmp(live, bytes_of(page), PAGE_BYTES) != 0) {
            size_t count = history->count;
            page = allocate(history, sizeof *page);
            if (!page)
                return false;
            page->users = 0;
            memcpy(page->bytes, live, PAGE_BYTES);
            history->interval += STEPS_PER_COPIED_PAGE;
            if (history->count != count)
                base = previous(history);
        }
        if (page)
            page->users++;
        checkpoint->pages[slot_of(checkpoint, region, number)] = page;
    }
    return true;
}

static Checkpoint *capture(History *history) {
    const CeibaRun *run = history->run;
    const Memory *memory = &run->machine.memory;
    size_t size =
        sizeof(Checkpoint) + (page_count(memory->data.used) + page_count(memory->stack.used)) * sizeof(Page *);
    Checkpoint *checkpoint = allocate(history, size);
    if (!checkpoint)
        return NULL;
    memset(checkpoint, 0, size);
    *checkpoint = (Checkpoint){run->machine.cpu, run->environment.progress, run->has_overflowed_stack,
                               .used = {memory->data.used, memory->stack.used}, .size = size};
    if (keep_region(history, checkpoint, DATA) && keep_region(history, checkpoint, STACK))
        return checkpoint;
    release(history, checkpoint);
    return NULL;
}

static void insert(History *history, Checkpoint *checkpoint) {
    if (history->count == MOST_CHECKPOINTS)
        drop_one(history);
    size_t index = history->count++;
    for (; index > 0 && moment_at(history, index - 1) > checkpoint->cpu.retired; index--)
        history->checkpoints[index] = history->checkpoints[index - 1];
    history->checkpoints[index] = checkpoint;
}

void history_keep(History *history) {
    if (history->count == 0 || history_latest(history, present(history)) != present(history)) {
        history->interval = 0;
        Checkpoint *checkpoint = capture(history);
        if (checkpoint)
            insert(history, checkpoint);
        if (history->interval < SHORTEST_INTERVAL)
            history->interval = SHORTEST_INTERVAL;
    }
    history->due = present(history) + history->interval;
}

// Only pages that differ are written, so that the host need not back those that were never touched.
static void restore_region(Memory *memory, const Checkpoint *checkpoint, int region) {
    uint32_t *used = region == DATA ? &memory->data.used : &memory->stack.used;
    size_t count = page_count(*used > checkpoint->used[region] ? *used : checkpoint->used[region]);
    for (size_t number = 0; number < count; number++) {
        uint8_t *live = live_page(memory, region, number);
        const uint8_t *kept = bytes_of(kept_page(checkpoint, region, number));
        if (memcmp(live, kept, PAGE_BYTES) != 0)
            memcpy(live, kept, PAGE_BYTES);
    }
    *used = checkpoint->used[region];
}

void history_restore(History *history, uint64_t moment) {
    CeibaRun *run = history->run;
    const Checkpoint *checkpoint = history->checkpoints[latest_index(history, moment)];
    restore_region(&run->machine.memory, checkpoint, DATA);
    restore_region(&run->machine.memory, checkpoint, STACK);
    run->machine.cpu = checkpoint->cpu;
    run->environment.progress = checkpoint->progress;
    run->has_overflowed_stack = checkpoint->has_overflowed_stack;
    run->state = CEIBA_RUN_READY;
    history->due = present(history) + history->interval;
}

bool history_open(History *history, CeibaRun *run) {
    *history = (History){.run = run};
    history_keep(history);
    return history->count > 0 && clock_record(&run->environment.clock);
}

void history_close(History *history) {
    while (history->count > 0)
        release(history, history->checkpoints[--history->count]);
}
