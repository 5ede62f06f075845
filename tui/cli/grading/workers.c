#include "cli/grading/workers.h"

#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/grading/judge.h"
#include "cli/messages.h"

_Static_assert(sizeof(Outcome) <= PIPE_BUF, "a worker must be able to write its outcome before anyone reads");

enum { DEFAULT_SECONDS = 30, LONGEST_SECONDS = 1000000 };

// What a worker may use beside the program's heap: the compiler, the stack, the data and the output.
#define SPARE_ADDRESS_SPACE (2ULL << 30)

// AddressSanitizer reserves terabytes of addresses.
#ifndef __has_feature
#define __has_feature(feature) 0 // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
enum { CAPS_ADDRESS_SPACE = false };
#else
enum { CAPS_ADDRESS_SPACE = true };
#endif

static size_t allowed_seconds(const Request *request) {
    uint64_t seconds = request->amount[FLAG_MAX_SECONDS];
    return seconds == 0 ? DEFAULT_SECONDS : seconds < LONGEST_SECONDS ? seconds : LONGEST_SECONDS;
}

// ---- In a worker

// The time is the processor's, so that a busy machine changes no grade. A worker waits for nothing.
static void confine(const Request *request) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGPROF, SIG_DFL);
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = (time_t)allowed_seconds(request)}, NULL);

    struct rlimit space;
    uint64_t heap = request->amount[FLAG_MEMORY] ? request->amount[FLAG_MEMORY] : CEIBA_DEFAULT_MEMORY_BYTES;
    uint64_t cap = heap + request->amount[FLAG_MAX_OUTPUT] + SPARE_ADDRESS_SPACE;
    if (CAPS_ADDRESS_SPACE && getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur > cap) {
        space.rlim_cur = cap;
        setrlimit(RLIMIT_AS, &space);
    }
}

static _Noreturn void work(const Batch *batch, size_t submission, int channel) {
    confine(batch->request);
    Outcome outcome = {0};
    judge(batch, batch->paths[submission], &outcome);
    exit(write(channel, &outcome, sizeof outcome) == sizeof outcome ? EXIT_SUCCESS : EXIT_FAILURE);
}

// ---- In their parent

static size_t processor_count(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? (size_t)CPU_COUNT(&allowed) : 1;
}

void workers_open(Workers *workers, const Batch *batch) {
    uint64_t jobs = batch->request->amount[FLAG_JOBS] ? batch->request->amount[FLAG_JOBS] : processor_count();
    *workers = (Workers){.batch = batch, .most = jobs < MAX_WORKERS ? jobs : MAX_WORKERS};
    // If whoever started us ignores it, the workers' statuses would be lost.
    signal(SIGCHLD, SIG_DFL);
}

// Returns an errno value, or 0.
static int start_worker(Workers *workers) {
    int ends[2];
    if (pipe(ends) != 0)
        return errno;
    pid_t process = fork();
    if (process == 0) {
        // It needs descriptors of its own, and the user may be allowed few.
        close(ends[0]);
        for (size_t i = 0; i < workers->busy_count; i++)
            close(workers->busy[i].channel);
        work(workers->batch, workers->started, ends[1]);
    }
    int error_number = process < 0 ? errno : 0;
    close(ends[1]);
    if (process < 0)
        close(ends[0]);
    else
        workers->busy[workers->busy_count++] = (Worker){process, ends[0], workers->started++};
    return error_number;
}

static void take_outcome(const Request *request, int channel, int status, Outcome *outcome) {
    if (status == 0 && read(channel, outcome, sizeof *outcome) == sizeof *outcome)
        return;
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF)
        reject(outcome, request->locale, VERDICT_TIME_LIMIT,
               N_("the program was stopped at its limit of %zu s of processor time"), allowed_seconds(request));
    else if (WIFSIGNALED(status))
        reject(outcome, request->locale, VERDICT_NOT_GRADED, N_("its worker was ended by signal %d"), WTERMSIG(status));
    else
        reject(outcome, request->locale, VERDICT_NOT_GRADED, N_("its worker ended with status %d"),
               WEXITSTATUS(status));
}

// A child that is no worker was left to us by a shell.
static Worker wait_for_worker(Workers *workers, int *status) {
    for (;;) {
        pid_t process = wait(status);
        for (size_t i = 0; i < workers->busy_count; i++) {
            Worker worker = workers->busy[i];
            if (worker.process == process) {
                workers->busy[i] = workers->busy[--workers->busy_count];
                return worker;
            }
        }
    }
}

size_t workers_next(Workers *workers, Outcome *outcome) {
    const Request *request = workers->batch->request;
    *outcome = (Outcome){0};
    // Where the system allows fewer processes than were asked for, those do the work.
    int error_number = 0;
    while (!error_number && workers->busy_count < workers->most && workers->started < workers->batch->count)
        error_number = start_worker(workers);
    if (workers->busy_count == 0) {
        reject(outcome, request->locale, VERDICT_NOT_GRADED, N_("cannot start a worker: %s"),
               error_reason(request->locale, error_number));
        return workers->started++;
    }
    int status = 0;
    Worker worker = wait_for_worker(workers, &status);
    take_outcome(request, worker.channel, status, outcome);
    close(worker.channel);
    return worker.submission;
}

void workers_close(Workers *workers) {
    for (size_t i = 0; i < workers->busy_count; i++) {
        kill(workers->busy[i].process, SIGKILL);
        waitpid(workers->busy[i].process, NULL, 0);
        close(workers->busy[i].channel);
    }
}
