#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <ftw.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "files/save.h"
#include "text/storage.h"

#define BYTES(literal) literal, sizeof(literal) - 1

enum { ORDINARY_USER = 65534 };

static char folder[32];
static FileFailure failure;

// Root may write anywhere, so it takes the part of another user.
static int enter_folder(void **state) {
    (void)state;
    stpcpy(folder, "/tmp/ceiba-test-XXXXXX");
    if (getuid() == 0 && seteuid(ORDINARY_USER) != 0)
        return -1;
    return mkdtemp(folder) ? chdir(folder) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    return remove(path);
}

static int remove_folder(void **state) {
    (void)state;
    chmod(folder, 0700);
    return nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS) || seteuid(getuid());
}

static void put(const char *path, const char *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    fclose(file);
}

static void assert_file(const char *path, const char *bytes, size_t size) {
    char found[64];
    FILE *file = fopen(path, "rb");
    assert_int_equal(fread(found, 1, sizeof found, file), size);
    assert_memory_equal(found, bytes, size);
    fclose(file);
    glob_t leftovers;
    assert_int_equal(glob(".ceiba*", 0, NULL, &leftovers), GLOB_NOMATCH);
}

static struct stat status_of(const char *path) {
    struct stat status;
    assert_int_equal(lstat(path, &status), 0);
    return status;
}

static void save(const char *path, const char *text) {
    assert_true(write_file_atomically(path, text, strlen(text), &failure));
}

static void assert_not_saved(const char *path, FileProblem problem) {
    assert_false(write_file_atomically(path, BYTES("a longer text"), &failure));
    assert_int_equal(failure.problem, problem);
}

static void assert_not_loaded(const char *path, FileProblem problem) {
    assert_null(buffer_load(path, &failure));
    assert_int_equal(failure.problem, problem);
}

static void every_byte_survives_loading_and_saving(void **state) {
    (void)state;
    const struct {
        const char *bytes;
        size_t size;
        const char *first_line;
    } files[] = {
        {BYTES(""), ""},
        {BYTES("ñ\r\nb\nc\r\0d"), "ñ"},
        {BYTES("\xEF\xBB\xBFñ\n"), "ñ"},
        {BYTES("\xF1\xFF\r\n\x81"), "ñÿ"},
        {BYTES("\xFF\xFE\xF1\0\r\0\n\0"), "ñ"},
        {BYTES("\xFE\xFF\0\xF1\0\n"), "ñ"},
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        put("in", files[i].bytes, files[i].size);
        Buffer *buffer = buffer_load("in", &failure);
        size_t size;
        const char *line = buffer_line(buffer, 0, &size);
        assert_int_equal(size, strlen(files[i].first_line));
        assert_memory_equal(line, files[i].first_line, size);
        assert_true(buffer_save(buffer, "out", &failure));
        assert_file("out", files[i].bytes, files[i].size);
        buffer_free(buffer);
    }
}

static void a_character_that_the_encoding_lacks_stops_the_save(void **state) {
    (void)state;
    put("a", BYTES("\xF1"));
    Buffer *buffer = buffer_load("a", &failure);
    TextPosition cursor = {0};
    buffer_replace(buffer, cursor, cursor, BYTES("λ"), EDIT_ALONE, &cursor);
    assert_false(buffer_save(buffer, "a", &failure));
    assert_int_equal(failure.problem, FILE_UNENCODABLE);
    assert_true(buffer_is_modified(buffer));
    assert_file("a", BYTES("\xF1"));
    buffer_set_encoding(buffer, CEIBA_UTF8);
    assert_true(buffer_save(buffer, "a", &failure));
    assert_false(buffer_is_modified(buffer));
    assert_file("a", BYTES("λñ"));
    buffer_free(buffer);
}

static void refusals_say_why(void **state) {
    (void)state;
    put("large", BYTES(""));
    put("locked", BYTES("old"));
    assert_false(truncate("large", CEIBA_MAX_SOURCE_BYTES + 1) || mkfifo("pipe", 0600) || symlink("loop", "loop") ||
                 chmod("locked", 0444));
    assert_not_loaded("none", FILE_MISSING);
    assert_not_loaded(".", FILE_IS_FOLDER);
    assert_not_loaded("pipe", FILE_NOT_REGULAR);
    assert_not_loaded("large", FILE_TOO_LARGE);
    assert_not_saved(".", FILE_IS_FOLDER);
    assert_not_saved("pipe", FILE_NOT_REGULAR);
    assert_not_saved("loop", FILE_LINK_LOOP);
    assert_not_saved("none/a", FILE_FOLDER_MISSING);
    assert_not_saved("locked", FILE_READ_ONLY);
    assert_file("locked", BYTES("old"));
    assert_string_equal(file_failure_reason(failure, CEIBA_SPANISH), "es de solo lectura");
}

static void saving_replaces_the_file_and_keeps_its_mode(void **state) {
    (void)state;
    umask(027);
    save("a", "old");
    assert_int_equal(status_of("a").st_mode & ALLPERMS, 0640);
    chmod("a", 0705);
    ino_t before = status_of("a").st_ino;
    save("a", "new");
    assert_int_equal(status_of("a").st_mode & ALLPERMS, 0705);
    assert_int_not_equal(status_of("a").st_ino, before);
}

static void saving_keeps_the_owner(void **state) {
    (void)state;
    if (seteuid(0) != 0)
        skip(); // only root can make a file for another user
    put("a", BYTES("old"));
    assert_false(chown("a", 1, 2) || chmod("a", 0666));
    const uid_t savers[] = {0, ORDINARY_USER};
    for (size_t i = 0; i < 2; i++) {
        assert_false(seteuid(savers[i]));
        save("a", i ? "two" : "one");
        assert_file("a", i ? "two" : "one", 3);
        assert_int_equal(status_of("a").st_uid, 1);
        assert_int_equal(status_of("a").st_gid, 2);
    }
}

static void saving_keeps_links(void **state) {
    (void)state;
    assert_false(mkdir("sub", 0700) || symlink("../real", "sub/near") || symlink("sub/near", "far"));
    save("far", "the first");
    assert_true(S_ISLNK(status_of("far").st_mode) && S_ISLNK(status_of("sub/near").st_mode));
    assert_file("real", BYTES("the first"));
    assert_false(link("real", "twin"));
    save("far", "second");
    assert_file("twin", BYTES("second"));
}

static void a_file_in_a_closed_folder_is_saved_in_place(void **state) {
    (void)state;
    put("a", BYTES("old"));
    chmod(".", 0500);
    save("a", "longer");
    assert_file("a", BYTES("longer"));
    assert_not_saved("b", FILE_DENIED);
}

static void a_full_disk_leaves_the_old_text(void **state) {
    (void)state;
    put("single", BYTES("old"));
    put("linked", BYTES("old"));
    assert_false(link("linked", "twin"));
    const char *paths[] = {"single", "linked"};
    for (size_t i = 0; i < 2; i++) {
        struct rlimit usual;
        getrlimit(RLIMIT_FSIZE, &usual);
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){5, usual.rlim_max});
        bool saved = write_file_atomically(paths[i], BYTES("a longer text"), &failure);
        setrlimit(RLIMIT_FSIZE, &usual);
        assert_false(saved);
        assert_int_equal(failure.problem, FILE_DISK_FULL);
        assert_file(paths[i], BYTES("old"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(every_byte_survives_loading_and_saving, enter_folder, remove_folder),
        cmocka_unit_test_setup_teardown(a_character_that_the_encoding_lacks_stops_the_save, enter_folder,
                                        remove_folder),
        cmocka_unit_test_setup_teardown(refusals_say_why, enter_folder, remove_folder),
        cmocka_unit_test_setup_teardown(saving_replaces_the_file_and_keeps_its_mode, enter_folder, remove_folder),
        cmocka_unit_test_setup_teardown(saving_keeps_the_owner, enter_folder, remove_folder),
        cmocka_unit_test_setup_teardown(saving_keeps_links, enter_folder, remove_folder),
        cmocka_unit_test_setup_teardown(a_file_in_a_closed_folder_is_saved_in_place, enter_folder, remove_folder),
        cmocka_unit_test_setup_teardown(a_full_disk_leaves_the_old_text, enter_folder, remove_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
