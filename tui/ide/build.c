#include "ide/build.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files/output.h"
#include "files/save.h"
#include "ide/commands.h"
#include "ide/files.h"

void build_discard(Ide *ide) {
    if (ide->build.unwritten)
        ceiba_compilation_free(ide->build.unwritten);
    ide->build.unwritten = NULL;
}

// ---- Showing the result

static Role role_of_line(const char *line, size_t size) {
    const char *start = line + strspn(line, " \t");
    if (*start == '#' || strncmp(start, "//", 2) == 0)
        return (Role)CEIBA_STYLE_COMMENT;
    return size > 0 && line[size - 1] == ':' ? (Role)CEIBA_STYLE_FUNCTION : ROLE_TEXT;
}

static bool show_output(Console *console, const CeibaCompilation *compilation) {
    size_t size;
    const char *text = ceiba_output(compilation, &size);
    for (size_t start = 0; text && start < size;) {
        const char *line = text + start, *end = memchr(line, '\n', size - start);
        size_t line_size = end ? (size_t)(end - line) : size - start;
        if (!console_write(console, role_of_line(line, line_size), line, line_size + (end != NULL)))
            return false;
        start += line_size + 1;
    }
    return true;
}

static bool show_result(Ide *ide, const CeibaCompilation *compilation) {
    Document *document = ide->tab->document;
    CeibaLocale locale = ide->options->locale;
    bool is_whole = findings_collect(&document->errors, compilation, CEIBA_REPORT_ERRORS, locale, document->buffer) &&
                    findings_collect(&document->symbols, compilation, CEIBA_REPORT_SYMBOLS, locale, document->buffer);
    console_clear(&ide->console);
    ide_show_findings(ide);
    ide_show_panel(ide, ceiba_diagnostic_total(compilation, CEIBA_ERROR) ? PANE_ERRORS : PANE_CONSOLE);
    ide_focus(ide, PANE_EDITOR);
    return is_whole;
}

static void announce(Ide *ide, const char *path) {
    size_t errors = ceiba_diagnostic_total(ide->build.unwritten, CEIBA_ERROR);
    size_t warnings = ceiba_diagnostic_total(ide->build.unwritten, CEIBA_WARNING);
    char key[KEY_NAME_SIZE];
    command_key_name(ide, "errors", key);
    if (errors == 1)
        ide_say(ide, ROLE_ERROR, N_("1 error: %s goes to it. Wrote %s from the rest."), key, path);
    else if (errors > 1)
        ide_say(ide, ROLE_ERROR, N_("%zu errors: %s goes to them. Wrote %s from the rest."), errors, key, path);
    else if (warnings > 0)
        ide_say(ide, ROLE_WARNING, N_("Wrote %s, with warnings: %s goes to them."), path, key);
    else
        ide_say(ide, ROLE_SUCCESS, N_("Wrote %s."), path);
}

// ---- Writing the output

// A tab that shows the old output follows the file, unless the user has changed it.
static void refresh_tab(Tab *tab, const char *text, size_t size) {
    if (!tab || buffer_is_modified(tab->document->buffer))
        return;
    Buffer *buffer = tab->document->buffer;
    size_t line = tab->view.cursor.line;
    TextPosition cursor = tab->view.cursor;
    if (buffer_replace(buffer, (TextPosition){0}, buffer_end(buffer), text, size, EDIT_ALONE, &cursor) == EDIT_DONE)
        buffer_mark_saved(buffer);
    view_jump_to_character(&tab->view, line, 0);
}

static char *output_path(const Ide *ide) {
    return output_path_beside(ide->tab->document->path, ide->build.emit == CEIBA_EMIT_C3D ? ".c" : ".s");
}

static void write_output(Ide *ide) {
    size_t size;
    const char *text = ceiba_output(ide->build.unwritten, &size);
    char *path = output_path(ide);
    FileFailure failure;
    if (!path) {
        ide_say_out_of_memory(ide);
    } else if (!write_file_atomically(path, text, size, &failure)) {
        ide_say(ide, ROLE_ERROR, N_("Cannot write %s: %s."), path, file_failure_reason(failure, ide->options->locale));
    } else {
        refresh_tab(ide_find_tab(ide, path), text, size);
        announce(ide, path);
        if (ide->build.then)
            ide->build.then(ide, path);
    }
    free(path);
    build_discard(ide);
}

static void write_output_if_safe(Ide *ide) {
    char *path = output_path(ide);
    if (!path) {
        ide_say_out_of_memory(ide);
        return;
    }
    switch (output_inspect(path, ide->tab->document->path)) {
    case OUTPUT_FREE: write_output(ide); break;
    case OUTPUT_FOREIGN: ide_ask(ide, write_output, NULL, N_("Ceiba did not write %s. Replace it?"), path); break;
    case OUTPUT_IS_SOURCE: ide_say(ide, ROLE_ERROR, N_("Cannot write %s: it is the source file itself."), path); break;
    }
    free(path);
}

// ---- Compiling

static CeibaCompilation *compile(const IdeOptions *ide_options, const Document *document, CeibaEmit emit,
                                 CeibaKeeping keeping) {
    CeibaOptions options = {
        .language = document->language,
        // With no heading, the optimised text lines up with the original.
        .file_name = emit == CEIBA_EMIT_PEEPHOLE ? NULL : document_name(document),
        .locale = ide_options->locale,
        .emit = emit,
        .march = ide_options->march,
        .optimization = ide_options->optimization,
        .keeping = keeping,
        .passes = document->passes,
    };
    size_t size;
    char *source = buffer_copy(document->buffer, (TextPosition){0}, buffer_end(document->buffer), &size);
    CeibaCompilation *compilation = source ? ceiba_compile(&options, source, size) : NULL;
    free(source);
    return compilation;
}

CeibaCompilation *build_quietly(const Ide *ide) {
    return compile(ide->options, ide->tab->document, CEIBA_EMIT_NOTHING, CEIBA_KEEP_CHEAP_VALUES);
}

void build_translate_findings(Ide *ide) {
    CeibaLocale locale = ide->options->locale;
    for (const Tab *tab = ide->first_tab; tab; tab = tab->next) {
        Document *document = tab->document;
        if (!document->errors.table || !document->language || document == ide->runner.document)
            continue;
        bool is_optimized = document->optimizations.table != NULL;
        CeibaCompilation *compilation = compile(
            ide->options, document, is_optimized ? CEIBA_EMIT_PEEPHOLE : CEIBA_EMIT_NOTHING, CEIBA_KEEP_CHEAP_VALUES);
        if (!compilation ||
            (is_optimized && !findings_collect(&document->optimizations, compilation, CEIBA_REPORT_OPTIMIZATIONS,
                                               locale, document->buffer)) ||
            !findings_collect(&document->errors, compilation, CEIBA_REPORT_ERRORS, locale, document->buffer) ||
            !findings_collect(&document->symbols, compilation, CEIBA_REPORT_SYMBOLS, locale, document->buffer))
            ide_say_out_of_memory(ide);
        if (compilation)
            ceiba_compilation_free(compilation);
    }
    ide_show_findings(ide);
}

static CeibaCompilation *build_keeping(Ide *ide, CeibaEmit emit, CeibaKeeping keeping) {
    const Document *document = ide->tab->document;
    if (!document->language) {
        ide_say(ide, ROLE_ERROR, N_("Cannot tell the language of %s. Choose it in the Options menu."),
                document_name(document));
        ide_focus(ide, PANE_EDITOR);
        return NULL;
    }
    ide_end_run(ide);
    build_discard(ide);
    CeibaCompilation *compilation = compile(ide->options, document, emit, keeping);
    if (compilation && show_result(ide, compilation))
        return compilation;
    if (compilation)
        ceiba_compilation_free(compilation);
    ide_say_out_of_memory(ide);
    return NULL;
}

CeibaCompilation *build_current(Ide *ide, CeibaEmit emit) {
    return build_keeping(ide, emit, CEIBA_KEEP_CHEAP_VALUES);
}

CeibaCompilation *build_for_debugging(Ide *ide) {
    return build_keeping(ide, CEIBA_EMIT_PROGRAM, CEIBA_KEEP_FRAMES);
}

static void check_saved(Ide *ide) {
    CeibaCompilation *compilation = build_current(ide, CEIBA_EMIT_NOTHING);
    if (!compilation)
        return;
    const char *name = document_name(ide->tab->document);
    bool is_three_address = ide->tab->document->language == ceiba_three_address_language();
    size_t errors = ceiba_diagnostic_total(compilation, CEIBA_ERROR);
    char key[KEY_NAME_SIZE];
    command_key_name(ide, "errors", key);
    if (errors == 1)
        ide_say(ide, ROLE_ERROR, N_("1 error: %s goes to it."), key);
    else if (errors > 1)
        ide_say(ide, ROLE_ERROR, N_("%zu errors: %s goes to them."), errors, key);
    else if (ceiba_diagnostic_total(compilation, CEIBA_WARNING) > 0)
        ide_say(ide, ROLE_WARNING,
                is_three_address ? N_("%s departs from the three-address format: %s shows where.")
                                 : N_("%s assembles, with warnings: %s goes to them."),
                name, key);
    else
        ide_say(ide, ROLE_SUCCESS,
                is_three_address ? N_("%s follows the three-address format: %s runs it.")
                                 : N_("%s assembles: %s runs it."),
                name, command_key_name(ide, "run", key));
    ceiba_compilation_free(compilation);
}

static void compile_saved(Ide *ide) {
    const CeibaLanguage *language = ide->tab->document->language;
    if (language && !ceiba_language_is_source(language)) {
        check_saved(ide);
        return;
    }
    CeibaCompilation *compilation = build_current(ide, ide->build.emit);
    if (!compilation)
        return;
    ide->build.unwritten = compilation;
    char key[KEY_NAME_SIZE];
    size_t size;
    if (!show_output(&ide->console, compilation))
        ide_say_out_of_memory(ide);
    else if (!ceiba_output(ide->build.unwritten, &size))
        ide_say(ide, ROLE_ERROR,
                ide->build.emit == CEIBA_EMIT_C3D ? N_("No three-address C was written: %s shows why.")
                                                  : N_("No assembly was written: %s shows why."),
                command_key_name(ide, "errors", key));
    else
        write_output_if_safe(ide);
}

// An unchanged file is left alone, so that a read-only one can be compiled.
static void save_and_compile(Ide *ide, CeibaEmit emit, TextStep then) {
    const Document *document = ide->tab->document;
    ide->build.emit = emit;
    ide->build.then = then;
    if (!document->has_file || buffer_is_modified(document->buffer) || access(document->path, F_OK) != 0)
        files_save_then(ide, compile_saved);
    else
        compile_saved(ide);
}

void build_compile(Ide *ide) {
    save_and_compile(ide, CEIBA_EMIT_ASSEMBLY, NULL);
}

void build_three_address(Ide *ide) {
    save_and_compile(ide, CEIBA_EMIT_C3D, NULL);
}

void build_three_address_then(Ide *ide, TextStep then) {
    save_and_compile(ide, CEIBA_EMIT_C3D, then);
}
