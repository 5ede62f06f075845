// Decides which pages are busy, keeps their code, and passes control between it and the interpreter.
#include "machine/jit/jit.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "machine/interpreter.h"
#include "machine/jit/translation.h"

#if defined(__x86_64__) && !defined(__ILP32__)
enum { HOST_IS_X86_64 = true };
#else
enum { HOST_IS_X86_64 = false };
#endif

// To translate a page takes about as long as to interpret BUSY_STEPS. Each sample counts for the page where it starts.
enum { BUSY_STEPS = 1 << 14, SAMPLE_STEPS = 256 };

typedef struct {
    HostCode code;
    uint32_t interpreted_steps;
} Page;

struct Jit {
    Layout layout;
    HostCode gate;
    Translation *translation;
    uint32_t word_count, page_count;
    Page pages[];
};

// The copy is never writable and executable at once. It is null if the host refuses.
static HostCode make_executable(HostCode code) {
    uint8_t *bytes = mmap(NULL, code.size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (bytes == MAP_FAILED)
        return (HostCode){0};
    memcpy(bytes, code.bytes, code.size);
    if (mprotect(bytes, code.size, PROT_READ | PROT_EXEC) == 0)
        return (HostCode){bytes, code.size};
    munmap(bytes, code.size);
    return (HostCode){0};
}

static void release(HostCode code) {
    if (code.bytes)
        munmap(code.bytes, code.size);
}

void jit_free(Jit *jit) {
    if (!jit)
        return;
    for (uint32_t page = 0; page < jit->page_count; page++)
        release(jit->pages[page].code);
    release(jit->gate);
    free(jit->layout.is_target);
    free((void *)jit->layout.entries);
    free(jit->translation);
    free(jit);
}

static void clear_entries(Jit *jit, uint32_t first, uint32_t count) {
    for (uint32_t i = first; i < first + count && i < jit->word_count; i++)
        jit->layout.entries[i] = jit->layout.leave;
}

static bool start(Machine *machine) {
    uint32_t word_count = machine->word_count + 2, page_count = word_count / PAGE_WORDS + 1;
    Jit *jit = machine->jit = calloc(1, sizeof *jit + page_count * sizeof(Page));
    if (!jit)
        return false;
    jit->word_count = word_count;
    jit->page_count = page_count;
    Layout *layout = &jit->layout;
    layout->is_target = calloc(word_count, sizeof *layout->is_target);
    layout->entries = (const uint8_t **)calloc(word_count, sizeof *layout->entries);
    jit->translation = malloc(sizeof *jit->translation);
    int32_t *depths = calloc(word_count, sizeof *depths);
    if (layout->is_target && layout->entries && jit->translation && depths) {
        choose_homes(layout, machine, depths);
        HostCode gate = {jit->translation->bytes, 0};
        uint32_t leave = write_gate(&gate, layout);
        jit->gate = make_executable(gate);
        layout->leave = jit->gate.bytes ? jit->gate.bytes + leave : NULL;
        clear_entries(jit, 0, word_count);
    }
    free(depths);
    return jit->gate.bytes;
}

static bool translate(Machine *machine, uint32_t page) {
    Jit *jit = machine->jit;
    Translation *t = jit->translation;
    t->machine = machine;
    t->layout = &jit->layout;
    translate_page(t, page);
    HostCode code = jit->pages[page].code = make_executable(t->code);
    for (uint32_t i = t->first; i < t->end && code.bytes; i++)
        if (t->is_entry[i - t->first])
            jit->layout.entries[i] = code.bytes + t->starts[i - t->first];
    return code.bytes;
}

void jit_forget(Jit *jit, uint32_t index) {
    uint32_t page = index / PAGE_WORDS;
    if (!jit || !jit->pages[page].code.bytes)
        return;
    release(jit->pages[page].code);
    jit->pages[page] = (Page){0};
    clear_entries(jit, page * PAGE_WORDS, PAGE_WORDS);
}

static int64_t words_to_page_end(uint32_t index) {
    return PAGE_WORDS - index % PAGE_WORDS;
}

// The sanitizers look for a type before a function's code, and the gate has none.
__attribute__((no_sanitize("undefined"))) static void enter(Machine *machine, int64_t steps) {
    Processor *cpu = &machine->cpu;
    Gate *gate;
    memcpy((void *)&gate, (const void *)&machine->jit->gate.bytes, sizeof gate);
    int64_t left = gate(machine, machine->jit->layout.entries[cpu->next], steps - words_to_page_end(cpu->next));
    cpu->retired += (uint64_t)(steps - left - words_to_page_end(cpu->next));
}

static Stop give_up(Machine *machine) {
    jit_free(machine->jit);
    machine->jit = NULL;
    machine->jit_use = CEIBA_JIT_OFF;
    return STOP_NONE;
}

Stop jit_run(Machine *machine, uint64_t steps) {
    Processor *cpu = &machine->cpu;
    uint32_t busy_steps = machine->jit_use == CEIBA_JIT_EAGER ? 0 : BUSY_STEPS;
    if (!machine->jit && cpu->retired < busy_steps)
        return interpret(machine, steps < busy_steps ? steps : busy_steps);
    if (!machine->jit && !(HOST_IS_X86_64 && start(machine)))
        return give_up(machine);
    if (cpu->next >= machine->word_count)
        return interpret(machine, 0);

    Page *page = &machine->jit->pages[cpu->next / PAGE_WORDS];
    if (!page->code.bytes && page->interpreted_steps < busy_steps) {
        uint64_t before = cpu->retired;
        Stop stop = interpret(machine, SAMPLE_STEPS);
        page->interpreted_steps += (uint32_t)(cpu->retired - before);
        return stop;
    }
    if (!page->code.bytes && !translate(machine, cpu->next / PAGE_WORDS))
        return give_up(machine);
    if (machine->jit->layout.entries[cpu->next] != machine->jit->layout.leave)
        enter(machine, steps < INT32_MAX ? (int64_t)steps : INT32_MAX);
    // What made it leave is done here, unless that was a page that may be busy enough by now.
    return machine->jit->pages[cpu->next / PAGE_WORDS].code.bytes ? interpret(machine, 0) : STOP_NONE;
}
