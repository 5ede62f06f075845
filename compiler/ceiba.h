// libceiba: the compiler, as its hosts see it. It has no global state, and never prints or exits.
// Whatever a function returns belongs to the object it came from, unless its comment says that the caller frees it.
#ifndef CEIBA_H
#define CEIBA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    CEIBA_MAX_SOURCE_BYTES = 16 << 20,
    CEIBA_MAX_NESTING = 256,
    CEIBA_MAX_LISTED_ERRORS = 1000,
};

// A file that the build put in the binary. A zero byte follows its text.
typedef struct {
    const char *name;
    const char *text;
    size_t size;
} CeibaEmbeddedFile;

// Takes output piece by piece. Returning false stops the writer.
typedef struct {
    bool (*write)(void *context, const char *bytes, size_t size);
    void *context;
} CeibaSink;

// ---- Messages

typedef enum { CEIBA_ENGLISH, CEIBA_SPANISH } CeibaLocale;

// Marks English text for the catalogues in po/.
#define N_(english) english

const char *ceiba_translate(CeibaLocale locale, const char *english) __attribute__((format_arg(2)));

// One character of users' text, as reports and messages show it.
typedef struct {
    uint32_t code_point;
    uint8_t size;         // in bytes, at least 1
    uint8_t width;        // in terminal cells
    const char *stand_in; // what to show in place of a control character or a malformed byte; else null
} CeibaGlyph;

// Reads the first character of UTF-8 text that is not empty.
CeibaGlyph ceiba_next_glyph(const char *text, size_t size);

// The candidate that a misspelt word most likely meant, or null. Null candidates are skipped.
const char *ceiba_nearest_name(const char *word, const char *const *candidates, size_t count);

// A character in place of a plain one, as in text pasted from a PDF: a curly quote, a long dash, a no-break space.
typedef struct {
    const char *start; // null when there is none
    uint8_t size;
    const char *format; // the message, in English; it takes `name` and then `plain`
    char name[12];
    const char *plain;
} CeibaLookalike;

// The first one in UTF-8 text.
CeibaLookalike ceiba_find_lookalike(const char *text, size_t size);

// ---- Encodings

typedef enum {
    CEIBA_UTF8,
    CEIBA_UTF8_BOM,
    CEIBA_UTF16_LE,
    CEIBA_UTF16_BE,
    CEIBA_WINDOWS_1252,
    CEIBA_UTF16_LE_UNMARKED,
    CEIBA_UTF16_BE_UNMARKED,
} CeibaEncoding;

// Any bytes decode: UTF-16 when they are well formed and have its mark, or start as ASCII does in it; else UTF-8 when
// valid; else Windows-1252. Encoding the result again gives the same bytes.
CeibaEncoding ceiba_detect_encoding(const char *bytes, size_t size);
const char *ceiba_encoding_name(CeibaEncoding encoding);

// Both return zero-terminated memory that the caller frees, and leave line endings alone. On failure they return null
// and set errno: ENOMEM, or EILSEQ for a character that the encoding lacks.
char *ceiba_decode(CeibaEncoding encoding, const char *bytes, size_t size, size_t *utf8_size);
char *ceiba_encode(CeibaEncoding encoding, const char *utf8, size_t size, size_t *byte_count);

// ---- Languages

typedef struct CeibaLanguage CeibaLanguage;

// Each gives null when there is no such language.
const CeibaLanguage *ceiba_language_at(size_t index);
const CeibaLanguage *ceiba_language_named(const char *name);
const CeibaLanguage *ceiba_language_for_path(const char *path);

const char *ceiba_language_name(const CeibaLanguage *language);      // "oakland"
const char *ceiba_language_title(const CeibaLanguage *language);     // "OakLand"
const char *ceiba_language_extension(const CeibaLanguage *language); // ".oak"

// A summary of the language for the help, written as a program with comments.
const char *ceiba_language_reference(const CeibaLanguage *language, CeibaLocale locale);

// False for assembly and three-address C, which are checked and run, but not built.
bool ceiba_language_is_source(const CeibaLanguage *language);

// What CEIBA_EMIT_C3D writes and CEIBA_EMIT_PEEPHOLE reads.
const CeibaLanguage *ceiba_three_address_language(void);

// ---- Syntax colours

typedef enum {
    CEIBA_STYLE_PLAIN,
    CEIBA_STYLE_KEYWORD,
    CEIBA_STYLE_TYPE,
    CEIBA_STYLE_CONSTANT,
    CEIBA_STYLE_NUMBER,
    CEIBA_STYLE_STRING,
    CEIBA_STYLE_COMMENT,
    CEIBA_STYLE_OPERATOR,
    CEIBA_STYLE_FUNCTION,
    CEIBA_STYLE_INVALID,
    CEIBA_STYLE_COUNT,
} CeibaStyle;

// What a line leaves open for the next one, such as a block comment. A file starts at 0.
typedef uint8_t CeibaLineState;

// Sets one CeibaStyle for each byte of a UTF-8 line without its ending. `styles` may be null, to get the state alone.
CeibaLineState ceiba_highlight_line(const CeibaLanguage *language, CeibaLineState state, const char *line, size_t size,
                                    uint8_t *styles);

// ---- Compiling

typedef enum { CEIBA_RV32IM, CEIBA_RV32I, CEIBA_RV32IMFD } CeibaMarch;
typedef enum { CEIBA_O1, CEIBA_O0 } CeibaOptimization;
typedef enum {
    CEIBA_EMIT_ASSEMBLY,
    CEIBA_EMIT_NOTHING,
    CEIBA_EMIT_IR,
    CEIBA_EMIT_PROGRAM,  // assembly, which is also assembled, for ceiba_run_new
    CEIBA_EMIT_C3D,      // three-address C
    CEIBA_EMIT_PEEPHOLE, // only from three-address C: the same text, after the peephole optimiser
} CeibaEmit;
typedef enum { CEIBA_CELLS_DOUBLE, CEIBA_CELLS_FLOAT } CeibaCells;

// Which variables have a value for ceiba_run_value. A program that asks for snapshots keeps all, or none.
typedef enum {
    CEIBA_KEEP_NO_VALUES,
    CEIBA_KEEP_CHEAP_VALUES, // not those declared in a loop, or in a function that a loop or a recursion calls
    CEIBA_KEEP_ALL_VALUES,   // those too, unless they are arrays or structs that behave as copies; it runs slower
    CEIBA_KEEP_FRAMES,       // for ceiba/inspect.h in place of ceiba_run_value: those of every call; implies -O0
} CeibaKeeping;

// Zero is the default of every field but `language`.
typedef struct {
    const CeibaLanguage *language;
    const char *file_name; // for the heading of the output
    CeibaLocale locale;
    CeibaEmit emit;
    CeibaMarch march;
    CeibaOptimization optimization;
    CeibaCells cells;     // the type of the stack, the heap and the temporaries in three-address C
    CeibaKeeping keeping; // for CEIBA_EMIT_PROGRAM
    uint32_t passes;      // of the peephole optimiser; 0 is as many as change something
    bool strict;          // emit nothing when there is an error
    bool verify;          // check the IR after every pass; a flaw is reported as an internal error
    bool warn_of_ripes;   // in assembly, warn of what Ripes would refuse
    bool collect_always;  // the program collects its garbage at every allocation, to test the collector
    bool slice_finely;    // the optimiser takes every function in tiny slices, to test how it takes a huge one
} CeibaOptions;

typedef enum { CEIBA_LEXICAL, CEIBA_SYNTAX, CEIBA_SEMANTIC, CEIBA_RUNTIME } CeibaErrorKind;
typedef enum { CEIBA_ERROR, CEIBA_WARNING } CeibaSeverity;

// Lines and columns count from 1, columns in characters.
typedef struct {
    CeibaErrorKind kind;
    CeibaSeverity severity;
    const char *message;
    const char *scope; // the enclosing function, or "Global"
    uint32_t line, column;
    uint32_t length; // characters at fault, at least 1
} CeibaDiagnostic;

typedef enum {
    CEIBA_SYMBOL_VARIABLE,
    CEIBA_SYMBOL_CONSTANT,
    CEIBA_SYMBOL_PARAMETER,
    CEIBA_SYMBOL_FUNCTION,
    CEIBA_SYMBOL_STRUCT,
    CEIBA_SYMBOL_FIELD,
} CeibaSymbolKind;

typedef struct {
    const char *name;
    CeibaSymbolKind kind;
    const char *type;
    const char *scope;
    uint32_t line, column;
} CeibaSymbol;

// One use of a rule of the peephole optimiser, at a place in its input.
typedef struct {
    uint32_t pass, rule;
    const char *original;
    const char *optimized; // empty when the original was removed
    uint32_t line, column;
} CeibaRewrite;

typedef struct CeibaCompilation CeibaCompilation;

// Compiles the bytes of a file, in any encoding, and keeps its own copy. Returns null only when memory runs out.
CeibaCompilation *ceiba_compile(const CeibaOptions *options, const char *bytes, size_t size);
void ceiba_compilation_free(CeibaCompilation *compilation);

// The emitted text, zero-terminated. Null when none was asked for, under `strict` with errors, or past a limit.
const char *ceiba_output(const CeibaCompilation *compilation, size_t *size);

// Whether a file that starts with these bytes is one that Ceiba emitted, and so may be overwritten.
bool ceiba_is_own_output(const char *bytes, size_t size);

// The listed diagnostics and the symbols, each in source order.
const CeibaDiagnostic *ceiba_diagnostics(const CeibaCompilation *compilation, size_t *count);
const CeibaSymbol *ceiba_symbols(const CeibaCompilation *compilation, size_t *count);

// After CEIBA_EMIT_PEEPHOLE, in the order in which they were made.
const CeibaRewrite *ceiba_rewrites(const CeibaCompilation *compilation, size_t *count);

// Counts all diagnostics of a severity, also those past CEIBA_MAX_LISTED_ERRORS.
size_t ceiba_diagnostic_total(const CeibaCompilation *compilation, CeibaSeverity severity);

// One line of the source as UTF-8, without its ending. Empty past the last line.
const char *ceiba_source_line(const CeibaCompilation *compilation, uint32_t line, size_t *size);

// ---- Running

enum { CEIBA_DEFAULT_MEMORY_BYTES = 256 << 20 };

// Whether a run's busy parts become the host's own code, or none, or all. Only the speed differs.
typedef enum { CEIBA_JIT_ON, CEIBA_JIT_OFF, CEIBA_JIT_EAGER } CeibaJit;

// Zero is the default of every field but `output`.
typedef struct {
    CeibaSink output;      // what the program prints: any bytes. When it returns false, the run fails
    uint64_t max_steps;    // instructions, after which the run fails; 0 is no limit
    uint32_t memory_bytes; // for the heap, at most 1 GiB; 0 is CEIBA_DEFAULT_MEMORY_BYTES
    // Called for each listed run-time error, after all the output that came before it. May be null.
    void (*on_error)(void *context, const CeibaDiagnostic *error);
    void *context;
    bool checks_calls; // in assembly, warn of a function that returns with sp or a saved register changed
    CeibaJit jit;
} CeibaRunOptions;

typedef enum {
    CEIBA_RUN_READY,       // it has more to do
    CEIBA_RUN_NEEDS_INPUT, // go on after ceiba_run_give_input or ceiba_run_end_input
    CEIBA_RUN_SLEEPING,    // go on after ceiba_run_sleep_time
    CEIBA_RUN_EXITED,
    CEIBA_RUN_FAILED, // at a limit, or at a bad address, instruction or call; its last error says why, and where
} CeibaRunState;

// A program in the simulator. It reaches no file, and no memory but its own.
typedef struct CeibaRun CeibaRun;

// Whether a compilation with CEIBA_EMIT_PROGRAM gave a program. Assembly with an error gives none.
bool ceiba_can_run(const CeibaCompilation *compilation);

// The compilation must outlive the run. Returns null when memory runs out.
CeibaRun *ceiba_run_new(const CeibaCompilation *compilation, const CeibaRunOptions *options);
void ceiba_run_free(CeibaRun *run);
const CeibaCompilation *ceiba_run_compilation(const CeibaRun *run);

// Runs about `steps` more instructions, or fewer. All that they printed has reached the sink when it returns.
CeibaRunState ceiba_run_continue(CeibaRun *run, uint64_t steps);

// Whether the run failed because Ceiba's own memory ran out. No error says so, as there was no room for one.
bool ceiba_run_host_lacked_memory(const CeibaRun *run);

// Adds to the program's standard input. Returns false when memory runs out.
bool ceiba_run_give_input(CeibaRun *run, const char *bytes, size_t size);
void ceiba_run_end_input(CeibaRun *run);

uint32_t ceiba_run_sleep_time(const CeibaRun *run); // in milliseconds
int ceiba_run_exit_code(const CeibaRun *run);       // the program's own, from 0 to 255
uint64_t ceiba_run_instructions(const CeibaRun *run);

typedef enum { CEIBA_NO_LIMIT, CEIBA_STEP_LIMIT, CEIBA_MEMORY_LIMIT, CEIBA_STACK_LIMIT } CeibaLimit;

// The limit at which the run failed, if it did.
CeibaLimit ceiba_run_limit_reached(const CeibaRun *run);

// The line of the user's file that is running, or that called the routine of the runtime that is; 0 when unknown.
uint32_t ceiba_run_line(const CeibaRun *run);

// The run-time errors, in the order in which they happened. Each place is listed once for each kind of error, and the
// total counts every time.
const CeibaDiagnostic *ceiba_run_diagnostics(const CeibaRun *run, size_t *count);
size_t ceiba_run_diagnostic_total(const CeibaRun *run, CeibaSeverity severity);

// ---- Values

enum { CEIBA_VALUE_BYTES = 1024, CEIBA_MAX_SNAPSHOTS = 100 };

// False for assembly, for three-address C, and with CEIBA_KEEP_NO_VALUES.
bool ceiba_run_keeps_values(const CeibaRun *run);

// The latest value of one of ceiba_symbols, at any point of a run; a long one ends in "...". False when it has none.
bool ceiba_run_value(const CeibaRun *run, size_t symbol, char text[CEIBA_VALUE_BYTES]);

typedef struct {
    size_t symbol;
    const char *value; // null when it has none
} CeibaSymbolValue;

// The symbols that were in sight where the program asked for them.
typedef struct {
    uint32_t line, column;
    const CeibaSymbolValue *values;
    size_t count;
} CeibaSnapshot;

// In the order in which they were taken. The total also counts those past CEIBA_MAX_SNAPSHOTS.
const CeibaSnapshot *ceiba_run_snapshots(const CeibaRun *run, size_t *count);
size_t ceiba_run_snapshot_total(const CeibaRun *run);

// ---- Reports

typedef enum {
    CEIBA_REPORT_ERRORS,
    CEIBA_REPORT_SYMBOLS,
    CEIBA_REPORT_OPTIMIZATIONS,
    CEIBA_REPORT_GRAMMAR
} CeibaReport;
typedef enum {
    CEIBA_FORMAT_TEXT,
    CEIBA_FORMAT_CSV,
    CEIBA_FORMAT_JSON,
    CEIBA_FORMAT_HTML,
    CEIBA_FORMAT_DOT, // this and the next are not for tables
    CEIBA_FORMAT_SVG,
} CeibaFormat;

typedef struct {
    const char *key;     // in JSON, the same in every locale
    const char *heading; // translated
    bool is_number;
    bool on_screen; // false for the columns that only exports carry
} CeibaColumn;

// A report as rows of translated text. It is a copy, and outlives its compilation.
typedef struct CeibaTable CeibaTable;

// Returns null when memory runs out.
CeibaTable *ceiba_table_new(const CeibaCompilation *compilation, CeibaReport report, CeibaLocale locale);
// The same, with what a run has added: its errors follow the compiler's.
CeibaTable *ceiba_table_of_run(const CeibaRun *run, CeibaReport report, CeibaLocale locale);
void ceiba_table_free(CeibaTable *table);

// An empty table for the host's own rows, with at most 8 columns, whose texts must outlive it. Null when memory runs
// out.
CeibaTable *ceiba_table_of_columns(const CeibaColumn *columns, size_t count);
// Copies a text for each column; null is no value. Returns false when memory runs out.
bool ceiba_table_add_row(CeibaTable *table, const char *const *cells);

// Why a table past a limit was left empty, in English; else null.
const char *ceiba_table_refusal(const CeibaTable *table);

const CeibaColumn *ceiba_table_columns(const CeibaTable *table, size_t *count);
size_t ceiba_table_row_count(const CeibaTable *table);
const char *ceiba_table_cell(const CeibaTable *table, size_t row, size_t column);
void ceiba_table_place(const CeibaTable *table, size_t row, uint32_t *line, uint32_t *column);

// Returns false when the sink did.
bool ceiba_table_write(const CeibaTable *table, CeibaFormat format, CeibaSink sink);
// The same for some of the rows, in the order given. Also returns false when memory runs out.
bool ceiba_table_write_rows(const CeibaTable *table, const size_t *rows, size_t count, CeibaFormat format,
                            CeibaSink sink);

// ---- The syntax tree

// No text is null. Nodes are listed in source order, each before its descendants.
typedef struct {
    const char *kind, *label;    // "binary" in every locale, and its translated name
    const char *text;            // its name, operator or literal, fit to show
    const char *part_key, *part; // what it is to its parent, such as "condition", and the same translated
    CeibaStyle style;
    uint32_t parent, depth, descendants; // the root is its own parent
    uint32_t line, column;
    uint32_t end_line, end_column; // just past it
} CeibaTreeNode;

// A copy, which outlives its compilation. It has no nodes past a limit, or when the language is not a source.
typedef struct CeibaTree CeibaTree;

// Returns null when memory runs out.
CeibaTree *ceiba_tree_new(const CeibaCompilation *compilation, CeibaLocale locale);
void ceiba_tree_free(CeibaTree *tree);
const CeibaTreeNode *ceiba_tree_nodes(const CeibaTree *tree, size_t *count);

// As text, JSON or DOT; and as a web page around the SVG that Graphviz made of that DOT. False when the sink was.
bool ceiba_tree_write(const CeibaTree *tree, CeibaFormat format, CeibaSink sink);
bool ceiba_tree_write_page(const CeibaTree *tree, const char *svg, CeibaSink sink);

// ---- For the editor and the debugger

#include "ceiba/debug.h"
#include "ceiba/inspect.h"
#include "ceiba/listing.h"
#include "ceiba/names.h"

#endif
