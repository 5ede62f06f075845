// Preloaded into Ceiba, this makes memory run out at a chosen moment.
//   FAIL_AT=N      the Nth allocation fails, counted from 1
//   FAIL_COUNT=N   so many fail in a row; by default, one
//   FAIL_MARK=FILE is created when the first one does, so that a test knows when N is past the last allocation
#include <dlfcn.h>
#include <errno.h>
#include <execinfo.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

// NOLINTBEGIN: this file takes the place of a part of the C library, and uses its inner names.
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *memory, size_t size);

static atomic_long made;
static atomic_bool is_watching_exit, is_exiting;

// A build for scripts/coverage writes its counts at exit, with allocations that it does not check.
static void note_exit(void) {
    is_exiting = true;
}

static long setting(const char *name) {
    const char *value = getenv(name);
    return value ? strtol(value, NULL, 10) : 1;
}

// The terminal's libraries do not check all of their allocations, so theirs never fail here.
static bool is_for_terminal(void) {
    static const char *const libraries[] = {"libncurses", "libtinfo", "libtermkey", "libunibilium"};
    void *callers[6];
    for (int i = backtrace(callers, sizeof callers / sizeof *callers); i-- > 0;) {
        Dl_info found;
        if (!dladdr(callers[i], &found))
            continue;
        for (size_t j = 0; j < sizeof libraries / sizeof *libraries; j++)
            if (strstr(found.dli_fname, libraries[j]))
                return true;
    }
    return false;
}

static bool fails(void) {
    static _Thread_local bool is_looking; // a first backtrace allocates
    if (is_looking || is_exiting || made >= setting("FAIL_AT") - 1 + setting("FAIL_COUNT"))
        return false;
    is_looking = true;
    if (!atomic_exchange(&is_watching_exit, true))
        atexit(note_exit);
    bool is_spared = is_for_terminal();
    is_looking = false;
    if (is_spared)
        return false;
    long since = ++made - setting("FAIL_AT");
    if (since < 0 || since >= setting("FAIL_COUNT"))
        return false;
    close(creat(getenv("FAIL_MARK"), 0600));
    errno = ENOMEM;
    return true;
}

void *malloc(size_t size) {
    return fails() ? NULL : __libc_malloc(size);
}

void *calloc(size_t count, size_t size) {
    return fails() ? NULL : __libc_calloc(count, size);
}

void *realloc(void *memory, size_t size) {
    return fails() ? NULL : __libc_realloc(memory, size);
}

void *mmap(void *address, size_t size, int protection, int flags, int file, off_t offset) {
    return fails() ? MAP_FAILED : mmap64(address, size, protection, flags, file, offset);
}
// NOLINTEND
