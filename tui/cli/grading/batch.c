#include "cli/grading/batch.h"

#include <errno.h>
#include <fts.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/stat.h>

#include "cli/input.h"
#include "cli/messages.h"
#include "common/array.h"

static const char *const endings[][2] = {[COMPANION_ANSWER] = {".out", ".OUT"}, [COMPANION_INPUT] = {".in", ".IN"}};

// Empty, at the end of the path, when it has none.
static const char *extension_of(const char *path) {
    const char *dot = strrchr(basename(path), '.');
    return dot ? dot : path + strlen(path);
}

static bool exists_with(const char *path, const char *ending, Companion *companion) {
    struct stat status;
    int size =
        snprintf(companion->path, sizeof companion->path, "%.*s%s", (int)(extension_of(path) - path), path, ending);
    return size < (int)sizeof companion->path && lstat(companion->path, &status) == 0;
}

bool find_companion(const char *path, CompanionKind kind, Companion *companion) {
    Companion upper;
    if (exists_with(path, endings[kind][0], companion))
        return true;
    if (!exists_with(path, endings[kind][1], &upper))
        return false;
    *companion = upper;
    return true;
}

static bool cannot_read(const Batch *batch, const char *path, int error_number) {
    CeibaLocale locale = batch->request->locale;
    return complain(locale, N_("cannot read '%s': %s"), path, error_reason(locale, error_number));
}

// ---- One answer and one input for all

static bool read_sample(const Batch *batch, const char *path, Sample *sample) {
    sample->bytes = read_whole_input(batch->request->locale, path, &sample->size);
    return sample->bytes && (sample_normalize(sample) || cannot_read(batch, path, ENOMEM));
}

static bool read_shared_samples(Batch *batch) {
    const char *answer = batch->request->given[FLAG_EXPECT], *input = batch->request->given[FLAG_INPUT];
    Companion companion;
    if (answer && !input && !is_standard_stream(answer) && find_companion(answer, COMPANION_INPUT, &companion))
        input = companion.path;
    return (!answer || read_sample(batch, answer, &batch->answer)) &&
           (!input || read_sample(batch, input, &batch->input));
}

// ---- Finding the submissions

static bool add(Batch *batch, const char *path) {
    char **paths = grow_array(batch->paths, &batch->capacity, batch->count + 1, sizeof *paths);
    if (!paths)
        return cannot_read(batch, path, ENOMEM);
    batch->paths = paths;
    paths[batch->count] = strdup(path);
    return paths[batch->count++] || cannot_read(batch, path, ENOMEM);
}

static bool has_answer(const Batch *batch, const char *path, Companion *companion) {
    return batch->answer.bytes || find_companion(path, COMPANION_ANSWER, companion);
}

static bool is_same_file(const struct stat *file, const char *path) {
    struct stat other;
    return path && stat(path, &other) == 0 && other.st_dev == file->st_dev && other.st_ino == file->st_ino;
}

static bool is_sample(const Request *request, const char *path, const struct stat *status) {
    const char *extension = extension_of(path);
    return strcasecmp(extension, endings[COMPANION_ANSWER][0]) == 0 ||
           strcasecmp(extension, endings[COMPANION_INPUT][0]) == 0 ||
           is_same_file(status, request->given[FLAG_EXPECT]) || is_same_file(status, request->given[FLAG_INPUT]);
}

// A tutor must hear of each file that may be a student's work and gets no grade.
static bool consider(Batch *batch, const FTSENT *entry) {
    const Request *request = batch->request;
    const char *path = entry->fts_path;
    const CeibaLanguage *by_extension = ceiba_language_for_path(path), *asked = request_language(request);
    Companion answer;
    if (is_sample(request, path, entry->fts_statp) || (asked && by_extension && asked != by_extension))
        return true;
    if ((asked || by_extension) && has_answer(batch, path, &answer))
        return add(batch, path);
    if (by_extension)
        remark(request->locale, N_("'%s' is left out, since there is no '%s'"), path, basename(answer.path));
    else if (batch->answer.bytes)
        remark(request->locale, N_("'%s' is left out, since its extension names no language"), path);
    return true;
}

static int by_name(const FTSENT **a, const FTSENT **b) {
    return strverscmp((*a)->fts_name, (*b)->fts_name);
}

// Links to folders are not followed, so a submission cannot lead the walk in circles or out of the tree.
static bool walk_folder(Batch *batch, char *folder) {
    FTS *walk = fts_open((char *[]){folder, NULL}, FTS_PHYSICAL | FTS_COMFOLLOW | FTS_NOCHDIR, by_name);
    if (!walk)
        return cannot_read(batch, folder, errno);
    bool is_fine = true;
    while (is_fine) {
        FTSENT *entry = fts_read(walk);
        if (!entry) {
            is_fine = errno == 0 || cannot_read(batch, folder, errno);
            break;
        }
        if (entry->fts_level > 0 && entry->fts_name[0] == '.')
            fts_set(walk, entry, FTS_SKIP);
        else if (entry->fts_errno) // it gets a row that says why, and the rest are graded
            is_fine = add(batch, entry->fts_path);
        else if (!S_ISDIR(entry->fts_statp->st_mode))
            is_fine = consider(batch, entry);
    }
    fts_close(walk);
    return is_fine;
}

static bool gather_path(Batch *batch, char *path) {
    const Request *request = batch->request;
    struct stat status;
    Companion answer;
    if (is_standard_stream(path))
        return complain(request->locale, N_("'test' takes files and folders, not standard input"));
    if (stat(path, &status) != 0)
        return cannot_read(batch, path, errno);
    if (S_ISDIR(status.st_mode))
        return walk_folder(batch, path);
    // A shell's * names the answers too.
    if (is_sample(request, path, &status))
        return true;
    if (!input_language(request, path)) {
        remark(request->locale, N_("'%s' is left out, since its extension names no language"), path);
        return true;
    }
    if (has_answer(batch, path, &answer))
        return add(batch, path);
    return complain(request->locale, N_("there is no '%s' to compare '%s' with; write it, or add --expect FILE"),
                    answer.path, path);
}

bool batch_gather(Batch *batch, const Request *request) {
    *batch = (Batch){.request = request};
    if (!read_shared_samples(batch))
        return false;
    for (int i = 0; i < request->file_count; i++)
        if (!gather_path(batch, request->files[i]))
            return false;
    return batch->count > 0 ||
           complain(request->locale,
                    N_("found no program to grade; each needs a NAME.out beside it, or --expect FILE"));
}

void batch_free(Batch *batch) {
    for (size_t i = 0; i < batch->count; i++)
        free(batch->paths[i]);
    free(batch->paths);
    free(batch->answer.bytes);
    free(batch->input.bytes);
}
