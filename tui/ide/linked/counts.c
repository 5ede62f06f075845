#include "ide/linked/counts.h"

#include <stdio.h>

#include "ide/commands.h"

enum { FIRST_SHORTENED = 10000 };

bool counts_are_on(const Ide *ide) {
    return ide->linked.counts.is_on;
}

void counts_forget(Ide *ide, const Document *document) {
    Counts *counts = &ide->linked.counts;
    if (!document || document != counts->document)
        return;
    buffer_remove_listener(counts->document->buffer, &counts->listener);
    ceiba_profile_free(counts->profile);
    ide->runner.profile = NULL;
    *counts = (Counts){.is_on = counts->is_on};
}

void counts_switch(Ide *ide) {
    Counts *counts = &ide->linked.counts;
    char key[KEY_NAME_SIZE];
    counts_forget(ide, counts->document);
    counts->is_on = !counts->is_on;
    if (counts->is_on)
        ide_say(ide, ROLE_HINT, N_("%s now counts the instructions of each line."), command_key_name(ide, "run", key));
}

static void note_change(void *counts, const TextChange *change) {
    (void)change;
    ((Counts *)counts)->is_outdated = true;
}

void counts_start(Ide *ide) {
    Counts *counts = &ide->linked.counts;
    counts_forget(ide, counts->document);
    if (!counts->is_on)
        return;
    ide->runner.profile = counts->profile = ceiba_profile_new(ide->runner.run);
    if (!counts->profile) {
        ide_say_out_of_memory(ide);
        return;
    }
    counts->document = ide->runner.document;
    counts->listener = (BufferListener){.changed = note_change, .context = counts};
    buffer_add_listener(counts->document->buffer, &counts->listener);
}

bool counts_are_shown(const Ide *ide, const Document *document) {
    return document == ide->linked.counts.document && !ide->linked.counts.is_outdated;
}

void counts_mark_line(const Ide *ide, const Document *document, size_t line, LineMarks *marks) {
    static const char *const units[] = {"", "k", "M", "G", "T", "P", "E"};
    uint64_t count = counts_are_shown(ide, document) ? ceiba_profile_count(ide->linked.counts.profile, line + 1) : 0;
    size_t unit = 0;
    for (; count >= FIRST_SHORTENED; count /= 1000)
        unit++;
    if (count)
        (void)snprintf(marks->margin, sizeof marks->margin, "%u%.1s", (unsigned)count, units[unit]);
}
