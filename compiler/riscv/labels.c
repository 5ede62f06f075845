// Gives each label a name that Ripes, RARS and GNU as all accept, as near as possible to the one that it wants.
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "base/characters.h"
#include "base/names.h"
#include "riscv/program.h"

// A block's label repeats its routine's, so a name without a limit would make the text quadratic.
enum { LONGEST_NAME = 64, LONGEST_DECOMPOSITION = 8 };

// Besides the registers and the instructions of the table. In lower case, which is how names are compared.
static const char reserved_words[] =
    "fp inf infinity nan rne rtz rdn rup rmm dyn "
    "cycle cycleh time timeh instret instreth fcsr fflags frm ustatus uie utvec uscratch uepc ucause utval uip "
    "nop sltz sgtz sgt sgtu b ebreak fence wfi uret flw fsw fld fsd ld sd lwu "
    "csrr csrw csrs csrc csrwi csrsi csrci csrrw csrrs csrrc csrrwi csrrsi csrrci "
    "frcsr fscsr frsr fssr frrm fsrm frflags fsflags rdcycle rdcycleh rdtime rdtimeh rdinstret rdinstreth ";

// A numbered name is not listed, since there may be millions: NAME_2 up to NAME_N are taken when NAME's number is N.
typedef struct {
    Names reserved, wanted;
    VECTOR(uint32_t) last_numbers; // by the id of a wanted name
    Builder text;
} Namer;

static void reserve(Namer *namer, const char *word, size_t size) {
    names_intern(&namer->reserved, word, size);
}

static void reserve_words(Namer *namer) {
    for (const char *word = reserved_words; *word; word = strchr(word, ' ') + 1)
        reserve(namer, word, strcspn(word, " "));
    for (Register number = 0; number < REGISTER_COUNT; number++)
        reserve(namer, register_name(number), strlen(register_name(number)));
    for (Opcode opcode = 0; opcode < OPCODE_COUNT; opcode++)
        reserve(namer, instruction_forms[opcode].name, strlen(instruction_forms[opcode].name));
}

// x7, f12, fa0 and the like.
static bool is_numbered_register(const char *name) {
    if (name[0] != 'x' && name[0] != 'f')
        return false;
    const char *number = name + (name[0] == 'f' && name[1] && strchr("tsa", name[1]) ? 2 : 1);
    size_t digits = strspn(number, "0123456789");
    return digits >= 1 && digits <= 2 && number[digits] == '\0';
}

static bool is_reserved(const Namer *namer, const char *name, size_t size) {
    char lower[sizeof "rdinstreth"] = {0};
    if (size >= sizeof lower)
        return false;
    for (size_t i = 0; i < size; i++)
        lower[i] = (char)utf8proc_tolower(name[i]);
    return is_numbered_register(lower) || names_find(&namer->reserved, lower, size);
}

// A letter loses its accent, and any other letter outside ASCII is written as its number.
static void add_character(Builder *text, int32_t character) {
    int32_t parts[LONGEST_DECOMPOSITION] = {character};
    if (character >= 0x80)
        utf8proc_decompose_char(character, parts, LONGEST_DECOMPOSITION, UTF8PROC_DECOMPOSE, NULL);
    if (is_alphanumeric(parts[0]))
        builder_add_char(text, (char)parts[0]);
    else if (character < 0x80)
        builder_add_char(text, '_');
    else
        builder_format(text, "u%04x", (unsigned)character);
}

static void add_spelling(Builder *text, const char *wanted) {
    size_t limit = text->size + LONGEST_NAME;
    if (wanted[0] == '\0' || is_digit(wanted[0]))
        builder_add_char(text, '_');
    while (*wanted && text->size < limit) {
        int32_t character;
        utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)wanted, -1, &character);
        add_character(text, size > 0 ? character : '_');
        wanted += size > 0 ? size : 1;
    }
}

static bool is_taken_as_numbered(const Namer *namer, const char *name) {
    const char *mark = strrchr(name, '_');
    if (!mark || !is_digit(mark[1]) || mark[1] == '0')
        return false;
    char *end;
    unsigned long long number = strtoull(mark + 1, &end, 10);
    const Name *stem = names_find(&namer->wanted, name, (size_t)(mark - name));
    return *end == '\0' && stem && number >= 2 && number <= namer->last_numbers.items[stem->id];
}

// Takes the name in the namer's text, or else makes that the first free one of NAME_2, NAME_3...
static void take_name(Namer *namer) {
    Builder *text = &namer->text;
    const Name *stem = names_intern(&namer->wanted, text->bytes, text->size);
    if (stem->id == namer->last_numbers.count) {
        vector_push(text->arena, &namer->last_numbers, 1);
        if (!is_taken_as_numbered(namer, stem->text))
            return;
    }
    do {
        text->size = stem->size;
        builder_add_char(text, '_');
        builder_add_integer(text, ++namer->last_numbers.items[stem->id]);
    } while (names_find(&namer->wanted, text->bytes, text->size));
}

static void name_label(Namer *namer, const Program *program, Label *label) {
    Builder *text = &namer->text;
    text->size = 0;
    if (label->kind == LABEL_BLOCK) {
        bool is_top_level = label->routine == function_label(program->module->functions.items[0]);
        builder_add(text, is_top_level ? "start" : program->labels.items[label->routine].name);
        builder_add_char(text, '_');
    }
    add_spelling(text, label->name);
    if (is_reserved(namer, text->bytes, text->size))
        builder_add_char(text, '_');
    take_name(namer);
    label->name = arena_copy(program->module->arena, text->bytes, text->size);
}

void name_labels(Program *program, Arena *scratch) {
    Namer namer = {.reserved = {.arena = scratch}, .wanted = {.arena = scratch}, .text = {.arena = scratch}};
    reserve_words(&namer);
    for (LabelKind kind = 0; kind < LABEL_KIND_COUNT; kind++)
        for (Label *label = program->labels.items; label < program->labels.items + program->labels.count; label++)
            if (label->is_used && label->kind == kind)
                name_label(&namer, program, label);
}
