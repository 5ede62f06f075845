#include "inspect/terms.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#include "base/encoding.h"
#include "base/real.h"

void refuse(CeibaInspector *inspector, const char *english, ...) {
    va_list arguments;
    va_start(arguments, english);
    vsnprintf(inspector->message, sizeof inspector->message,
              ceiba_translate(inspector->run->executable->locale, english), arguments);
    va_end(arguments);
    longjmp(inspector->escape, 1);
}

static bool is_real(Term term) {
    return term.kind == TYPE_FLOAT || term.kind == TYPE_DOUBLE;
}

static bool is_number(Term term) {
    return term.kind >= TYPE_BOOLEAN && term.kind <= TYPE_DOUBLE;
}

static Term term_at(const CeibaInspector *inspector, Located place) {
    Term term = {is_null(inspector->memory, place) ? TYPE_NULL : place.type->kind, .place = place};
    uint32_t word = read_word(inspector->memory, place.address);
    if (term.kind == TYPE_STRING)
        term.text = read_string(inspector->memory, place, &term.size);
    else if (is_real(term))
        term.number = read_real(inspector->memory, place);
    else if (term.kind != TYPE_NULL)
        term.number = term.kind == TYPE_BOOLEAN ? (uint8_t)word != 0 : (int32_t)word;
    return term;
}

static Term float_register(uint64_t bits) {
    uint32_t low = (uint32_t)bits;
    float single;
    double real;
    memcpy(&single, &low, sizeof single);
    memcpy(&real, &bits, sizeof real);
    return bits >> 32 == UINT32_MAX ? number_term(TYPE_FLOAT, single) : number_term(TYPE_DOUBLE, real);
}

static bool find_register(const Processor *cpu, const char *name, Term *term) {
    for (unsigned i = 0; i < 2 * REGISTER_COUNT; i++) {
        char numbered[sizeof "x31"];
        snprintf(numbered, sizeof numbered, "%c%u", i < REGISTER_COUNT ? 'x' : 'f', i % REGISTER_COUNT);
        if (strcmp(name, register_name(i)) == 0 || strcmp(name, numbered) == 0 ||
            (i == S0 && strcmp(name, "fp") == 0)) {
            *term = i < REGISTER_COUNT ? number_term(TYPE_INT, (int32_t)cpu->x[i])
                                       : float_register(cpu->f[i - REGISTER_COUNT]);
            return true;
        }
    }
    *term = number_term(TYPE_INT, text_address(cpu->next));
    return strcmp(name, "pc") == 0;
}

static const Binding *find_binding(CeibaInspector *inspector, size_t frame, const char *name,
                                   int (*compare)(const char *, const char *)) {
    const Binding *binding;
    for (size_t i = 0; (binding = binding_at(inspector, frame, i)); i++)
        if (compare(binding->name->text, name) == 0)
            break;
    return binding;
}

Term term_named(CeibaInspector *inspector, size_t frame, const char *name) {
    const Executable *executable = inspector->run->executable;
    if (strcmp(name, "true") == 0 || strcmp(name, "false") == 0)
        return number_term(TYPE_BOOLEAN, *name == 't');
    if (strcmp(name, executable->null_word ? executable->null_word : "null") == 0)
        return number_term(TYPE_NULL, 0);
    Term term;
    if (!inspector->debug && find_register(&inspector->run->machine.cpu, name, &term))
        return term;
    const Binding *binding = find_binding(inspector, frame, name, strcmp);
    // Some languages ignore case.
    if (!binding)
        binding = find_binding(inspector, frame, name, strcasecmp);
    if (!binding)
        refuse(inspector, N_("there is no variable '%s' here"), name);
    return term_at(inspector, binding->place);
}

static Term character_term(const char *text, uint32_t size) {
    return number_term(TYPE_CHAR, ceiba_next_glyph(text, size).code_point);
}

static uint32_t length_of(const CeibaInspector *inspector, Term whole) {
    if (whole.kind == TYPE_STRING)
        return (uint32_t)utf8_count_characters(whole.text, whole.size);
    return part_count(inspector->memory, inspector->debug, whole.place);
}

// A label stands for its own words, and any other number for those that it points to.
static Term word_at(CeibaInspector *inspector, Term base, int32_t index) {
    bool is_label = false;
    const Image *image = inspector->run->executable->image;
    for (uint32_t i = 0; base.place.type && i < image->labels.count; i++)
        is_label |= image->labels.items[i].address == base.place.address;
    uint32_t address = (is_label ? base.place.address : (uint32_t)(int32_t)base.number) + (uint32_t)index * WORD_BYTES;
    if (!bytes_at(inspector->memory, address, WORD_BYTES))
        refuse(inspector, N_("there is no data at the address 0x%08x"), address);
    return term_at(inspector, (Located){&word_type, address, 0});
}

Term term_element(CeibaInspector *inspector, Term whole, Term index) {
    if (index.kind != TYPE_INT)
        refuse(inspector, N_("an index must be a whole number"));
    if (whole.kind == TYPE_INT && !inspector->debug)
        return word_at(inspector, whole, (int32_t)index.number);
    if (whole.kind != TYPE_ARRAY && whole.kind != TYPE_STRING)
        refuse(inspector, N_("this value has no elements"));
    uint32_t length = length_of(inspector, whole);
    if (index.number < 0 || index.number >= length)
        refuse(inspector, N_("the index %d is out of bounds for length %d"), (int)index.number, (int)length);
    if (whole.kind == TYPE_ARRAY)
        return term_at(inspector,
                       locate_part(inspector->memory, inspector->debug, whole.place, (uint32_t)index.number));
    const char *character = character_at(whole.text, &whole.size, (size_t)index.number);
    return character_term(character, whole.size);
}

Term term_field(CeibaInspector *inspector, Term whole, const char *name) {
    for (uint32_t i = 0; whole.kind == TYPE_STRUCT && i < length_of(inspector, whole); i++)
        if (strcmp(whole.place.type->fields.items[i]->name->text, name) == 0)
            return term_at(inspector, locate_part(inspector->memory, inspector->debug, whole.place, i));
    bool has_length = whole.kind == TYPE_ARRAY || whole.kind == TYPE_STRING;
    if (!has_length || (strcmp(name, "length") != 0 && strcmp(name, "count") != 0))
        refuse(inspector, N_("this value has no field '%s'"), name);
    return number_term(TYPE_INT, (int32_t)length_of(inspector, whole));
}

bool term_holds(CeibaInspector *inspector, Term term) {
    if (!is_number(term))
        refuse(inspector, N_("a condition must be true or false"));
    return term.number != 0;
}

// A character goes with a string as one of length 1, whose bytes are then in `room`.
static Term as_string(Term term, uint8_t room[4]) {
    if (term.kind != TYPE_CHAR)
        return term;
    uint32_t size = (uint32_t)utf8proc_encode_char((int32_t)term.number, room);
    return (Term){TYPE_STRING, .text = (const char *)room, .size = size};
}

// Negative, zero or positive; NAN for two values that differ and have no order.
static double order_of(CeibaInspector *inspector, Term left, Term right, bool needs_order) {
    if (is_number(left) && is_number(right)) {
        bool is_single = left.kind == TYPE_FLOAT || right.kind == TYPE_FLOAT;
        double a = is_single ? (float)left.number : left.number;
        double b = is_single ? (float)right.number : right.number;
        return a == b ? 0 : a - b;
    }
    uint8_t room[2][4];
    left = as_string(left, room[0]);
    right = as_string(right, room[1]);
    if (left.kind == TYPE_STRING && right.kind == TYPE_STRING) {
        int order = memcmp(left.text, right.text, left.size < right.size ? left.size : right.size);
        return order ? order : (double)left.size - right.size;
    }
    if (needs_order || (left.kind != right.kind && left.kind != TYPE_NULL && right.kind != TYPE_NULL))
        refuse(inspector, N_("these values cannot be compared"));
    return left.kind == right.kind && left.number == right.number ? 0 : NAN;
}

static Term calculate_real(TermOperator operation, Term left, Term right) {
    double a = left.number, b = right.number, result;
    switch (operation) {
    case TERM_ADD: result = a + b; break;
    case TERM_SUBTRACT: result = a - b; break;
    case TERM_MULTIPLY: result = a * b; break;
    case TERM_DIVIDE: result = a / b; break;
    default: result = fmod(a, b); break;
    }
    bool is_single = left.kind == TYPE_FLOAT || right.kind == TYPE_FLOAT;
    return is_single ? number_term(TYPE_FLOAT, (float)result) : number_term(TYPE_DOUBLE, result);
}

static Term calculate(CeibaInspector *inspector, TermOperator operation, Term left, Term right) {
    if (!is_number(left) || !is_number(right))
        refuse(inspector, N_("arithmetic needs numbers"));
    if (is_real(left) || is_real(right))
        return calculate_real(operation, left, right);
    int64_t a = (int64_t)left.number, b = (int64_t)right.number, result;
    if (b == 0 && operation >= TERM_DIVIDE)
        refuse(inspector, N_("division by zero"));
    switch (operation) {
    case TERM_ADD: result = a + b; break;
    case TERM_SUBTRACT: result = a - b; break;
    case TERM_MULTIPLY: result = a * b; break;
    case TERM_DIVIDE: result = a / b; break;
    default: result = a % b; break;
    }
    return number_term(TYPE_INT, (int32_t)(uint32_t)result);
}

Term term_operate(CeibaInspector *inspector, TermOperator operation, Term left, Term right) {
    if (operation >= TERM_ADD)
        return calculate(inspector, operation, left, right);
    double order = order_of(inspector, left, right, operation > TERM_NOT_EQUAL);
    const bool results[TERM_ADD] = {
        [TERM_EQUAL] = order == 0,         [TERM_NOT_EQUAL] = order != 0, [TERM_LESS_EQUAL] = order <= 0,
        [TERM_GREATER_EQUAL] = order >= 0, [TERM_LESS] = (order < 0),     [TERM_GREATER] = (order > 0),
    };
    return number_term(TYPE_BOOLEAN, results[operation]);
}

void describe_term(const CeibaInspector *inspector, Term term, CeibaVariable *variable) {
    if (term.place.type) {
        describe_place(inspector, term.place, variable);
        return;
    }
    const char *type = inspector->debug ? inspector->debug->program->basic_types[term.kind].name : NULL;
    *variable = (CeibaVariable){.type = type ? type : ""};
    uint8_t room[4];
    Term string = as_string(term, room);
    if (string.kind == TYPE_STRING)
        quote_text(string.text, string.size, term.kind == TYPE_CHAR ? "'" : "\"", variable->value);
    else if (term.kind == TYPE_INT)
        snprintf(variable->value, sizeof variable->value, "%d", (int)term.number);
    else if (is_real(term))
        snprintf(variable->value, sizeof variable->value, "%s",
                 real_to_text(term.number, term.kind == TYPE_FLOAT).text);
    else if (term.kind == TYPE_BOOLEAN)
        snprintf(variable->value, sizeof variable->value, "%s", term.number != 0 ? "true" : "false");
    else
        snprintf(variable->value, sizeof variable->value, "%s", type ? type : "null");
}
