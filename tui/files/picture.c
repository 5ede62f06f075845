#include "files/picture.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAX_DRAWN_NODES = 10000, PATIENCE_MILLISECONDS = 20000 };

static const char *const failed = N_("Graphviz could not draw the tree");

bool write_to_stream(void *stream, const char *bytes, size_t size) {
    return fwrite(bytes, 1, size, stream) == size;
}

// Returns an error number, or 0.
static int start_dot(int input, int output, pid_t *child) {
    char name[] = "dot", format[] = "-Tsvg", *arguments[] = {name, format, NULL};
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    bool is_ready = posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO) == 0 &&
                    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO) == 0 &&
                    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0) == 0;
    error = is_ready ? posix_spawnp(child, name, &actions, NULL, arguments, environ) : ENOMEM;
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

// Returns false when the writer falls silent for too long.
static bool copy_to_end(int input, FILE *copy) {
    for (;;) {
        char bytes[BUFSIZ];
        int ready = poll(&(struct pollfd){.fd = input, .events = POLLIN}, 1, PATIENCE_MILLISECONDS);
        ssize_t size = ready > 0 ? read(input, bytes, sizeof bytes) : -1;
        if (size == 0)
            return true;
        if (size > 0 ? !write_to_stream(copy, bytes, (size_t)size) : ready == 0 || errno != EINTR)
            return false;
    }
}

static bool ends_well(pid_t child) {
    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            return false;
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

// Each of these two returns the problem, or null.
static const char *run_dot(FILE *graph, FILE *picture) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return failed;
    pid_t child;
    int error = start_dot(fileno(graph), ends[1], &child);
    close(ends[1]);
    bool is_whole = !error && copy_to_end(ends[0], picture);
    close(ends[0]);
    if (error)
        return error == ENOENT ? N_("Graphviz is not installed") : failed;
    if (!is_whole)
        kill(child, SIGKILL);
    return ends_well(child) && is_whole ? NULL : failed;
}

static const char *draw(const CeibaTree *tree, char **svg, size_t *size) {
    size_t count;
    ceiba_tree_nodes(tree, &count);
    if (count > MAX_DRAWN_NODES)
        return N_("The tree is too large to draw");
    FILE *graph = tmpfile(), *picture = open_memstream(svg, size);
    bool is_ready = graph && picture && ceiba_tree_write(tree, CEIBA_FORMAT_DOT, (CeibaSink){write_to_stream, graph}) &&
                    fflush(graph) == 0 && lseek(fileno(graph), 0, SEEK_SET) == 0;
    const char *problem = is_ready ? run_dot(graph, picture) : failed;
    if (graph)
        (void)fclose(graph);
    return picture && fclose(picture) != 0 ? failed : problem;
}

bool picture_write_tree(const CeibaTree *tree, CeibaFormat format, CeibaSink sink, const char **problem) {
    *problem = NULL;
    if (format != CEIBA_FORMAT_SVG && format != CEIBA_FORMAT_HTML)
        return ceiba_tree_write(tree, format, sink);
    char *svg = NULL;
    size_t size = 0;
    *problem = draw(tree, &svg, &size);
    bool is_written = *problem                     ? ceiba_tree_write(tree, CEIBA_FORMAT_DOT, sink)
                      : format == CEIBA_FORMAT_SVG ? sink.write(sink.context, svg, size)
                                                   : ceiba_tree_write_page(tree, svg, sink);
    free(svg);
    return is_written;
}
