#include "edit/background.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>

// As much as the main thread usually has; some C libraries give far less.
enum { STACK_BYTES = 8 << 20 };

struct BackgroundCheck {
    CeibaOptions options;
    char *text;
    size_t size;
    CeibaCompilation *compilation;
    atomic_int holders; // the thread and its caller; the last to let go frees it
};

void background_release(BackgroundCheck *check) {
    if (!check || atomic_fetch_sub(&check->holders, 1) > 1)
        return;
    ceiba_compilation_free(check->compilation);
    free(check->text);
    free(check);
}

static void *work(void *context) {
    BackgroundCheck *check = context;
    check->compilation = ceiba_compile(&check->options, check->text, check->size);
    background_release(check);
    return NULL;
}

// The thread takes no signals, which must wake the event loop.
static bool start_thread(BackgroundCheck *check) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t all, usual;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    pthread_t thread;
    bool has_started = pthread_create(&thread, &attributes, work, check) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    pthread_attr_destroy(&attributes);
    return has_started;
}

BackgroundCheck *background_start(const Document *document, CeibaLocale locale) {
    BackgroundCheck *check = calloc(1, sizeof *check);
    if (!check)
        return NULL;
    check->options = (CeibaOptions){.language = document->language, .locale = locale, .emit = CEIBA_EMIT_NOTHING};
    check->text = buffer_copy(document->buffer, (TextPosition){0}, buffer_end(document->buffer), &check->size);
    atomic_init(&check->holders, 2);
    if (check->text && start_thread(check))
        return check;
    free(check->text);
    free(check);
    return NULL;
}

bool background_is_done(const BackgroundCheck *check) {
    return atomic_load(&check->holders) == 1;
}

const CeibaCompilation *background_result(const BackgroundCheck *check) {
    return check->compilation;
}
