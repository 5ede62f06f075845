// One binary: with no command it opens the IDE, and with one it does the same work without a screen.
#include <signal.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/interruption.h"

int main(int argc, char **argv) {
    // A closed pipe or a limit on file size then fails the write, which is reported, instead of ending the process.
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    // Messages are printed a character at a time.
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);

    Request request;
    if (!request_parse(&request, argc, argv))
        return STATUS_TROUBLE;
    if (request.given[FLAG_HELP])
        return run_help(&request);
    if (request.given[FLAG_VERSION])
        return run_version(&request);
    Status status = request.command->run(&request);
    interruption_pass_on();
    return status;
}
