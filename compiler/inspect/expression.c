// Reads an expression and evaluates it in the same pass. One notation serves every language.
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "inspect/terms.h"

enum { LONGEST_EXPRESSION = 500 }; // in bytes; it also bounds the nesting

typedef struct {
    CeibaInspector *inspector;
    size_t frame;
    const char *next;
    bool is_skipping; // then only the form counts, and every term is meaningless
    char *room;       // for the text of names and literals
} Reader;

// A spelling comes before any other that it starts with.
static const struct {
    const char *spelling;
    int precedence;
} operators[TERM_OPERATOR_COUNT] = {
    [TERM_OR] = {"||", 1},        [TERM_AND] = {"&&", 2},        [TERM_EQUAL] = {"==", 3},
    [TERM_NOT_EQUAL] = {"!=", 3}, [TERM_LESS_EQUAL] = {"<=", 4}, [TERM_GREATER_EQUAL] = {">=", 4},
    [TERM_LESS] = {"<", 4},       [TERM_GREATER] = {">", 4},     [TERM_ADD] = {"+", 5},
    [TERM_SUBTRACT] = {"-", 5},   [TERM_MULTIPLY] = {"*", 6},    [TERM_DIVIDE] = {"/", 6},
    [TERM_REMAINDER] = {"%", 6},
};

static bool accept(Reader *r, const char *spelling) {
    r->next += strspn(r->next, " \t");
    if (strncmp(r->next, spelling, strlen(spelling)) != 0)
        return false;
    r->next += strlen(spelling);
    return true;
}

static _Noreturn void refuse_rest(const Reader *r) {
    if (*r->next)
        refuse(r->inspector, N_("the expression cannot go on with '%s'"), r->next);
    refuse(r->inspector, N_("the expression is not complete"));
}

static void expect(Reader *r, const char *spelling) {
    if (!accept(r, spelling))
        refuse_rest(r);
}

static bool is_in_name(char c) {
    return is_in_plain_name(c) || (uint8_t)c >= 0x80;
}

static const char *read_name(Reader *r) {
    const char *name = r->room;
    if (!is_in_name(*r->next))
        refuse_rest(r);
    while (is_in_name(*r->next))
        *r->room++ = *r->next++;
    *r->room++ = '\0';
    return name;
}

// Not strtod, whose decimal point is the locale's.
static Term read_number(Reader *r) {
    char *end;
    double whole = (double)strtoull(r->next, &end, strncmp(r->next, "0x", 2) == 0 ? 16 : 10);
    if (*end != '.' || !is_digit(end[1])) {
        if (whole > UINT32_MAX)
            refuse(r->inspector, N_("the number does not fit in 32 bits"));
        r->next = end;
        return number_term(TYPE_INT, (int32_t)(uint32_t)whole);
    }
    double scale = 1;
    for (r->next = end + 1; is_digit(*r->next); r->next++) {
        whole = whole * 10 + (*r->next - '0');
        scale *= 10;
    }
    return number_term(TYPE_DOUBLE, whole / scale);
}

static char escaped(char letter) {
    static const char letters[] = "ntr0", meanings[] = "\n\t\r";
    const char *found = strchr(letters, letter);
    return *(found ? &meanings[found - letters] : &letter);
}

static Term read_quoted(Reader *r, char quote) {
    Term term = {TYPE_STRING, .text = r->room};
    for (; *r->next != quote; r->next++, term.size++) {
        if (!*r->next)
            refuse_rest(r);
        *r->room = *r->next;
        if (*r->next == '\\' && r->next[1])
            *r->room = escaped(*++r->next);
        r->room++;
    }
    r->next++;
    if (quote == '\'' && term.size && ceiba_next_glyph(term.text, term.size).size == term.size)
        return number_term(TYPE_CHAR, ceiba_next_glyph(term.text, term.size).code_point);
    return term;
}

static Term read_binary(Reader *r, int precedence);

// primary = "(" binary ")" | string | character | number | name
static Term read_primary(Reader *r) {
    if (accept(r, "(")) {
        Term inner = read_binary(r, 0);
        expect(r, ")");
        return inner;
    }
    if (accept(r, "\"") || accept(r, "'"))
        return read_quoted(r, r->next[-1]);
    if (is_digit(*r->next))
        return read_number(r);
    const char *name = read_name(r);
    return r->is_skipping ? (Term){0} : term_named(r->inspector, r->frame, name);
}

// postfix = primary { "[" binary "]" | "." name }
static Term read_postfix(Reader *r) {
    Term term = read_primary(r);
    for (;;) {
        if (accept(r, "[")) {
            Term index = read_binary(r, 0);
            expect(r, "]");
            term = r->is_skipping ? term : term_element(r->inspector, term, index);
        } else if (accept(r, ".")) {
            const char *name = read_name(r);
            term = r->is_skipping ? term : term_field(r->inspector, term, name);
        } else {
            return term;
        }
    }
}

// unary = ("!" | "-") unary | postfix
static Term read_unary(Reader *r) {
    bool is_not = accept(r, "!");
    if (!is_not && !accept(r, "-"))
        return read_postfix(r);
    Term term = read_unary(r);
    if (r->is_skipping)
        return term;
    return is_not ? number_term(TYPE_BOOLEAN, !term_holds(r->inspector, term))
                  : term_operate(r->inspector, TERM_SUBTRACT, number_term(TYPE_INT, 0), term);
}

static Term read_logical(Reader *r, TermOperator operation, Term left) {
    bool was_skipping = r->is_skipping;
    r->is_skipping = was_skipping || term_holds(r->inspector, left) == (operation == TERM_OR);
    Term right = read_binary(r, operators[operation].precedence);
    bool holds = r->is_skipping ? operation == TERM_OR : term_holds(r->inspector, right);
    r->is_skipping = was_skipping;
    return number_term(TYPE_BOOLEAN, holds);
}

// binary = unary { operator unary }, with the operators that bind tighter than `precedence`
static Term read_binary(Reader *r, int precedence) {
    Term left = read_unary(r);
    for (;;) {
        TermOperator operation = 0;
        while (operation < TERM_OPERATOR_COUNT &&
               (operators[operation].precedence <= precedence || !accept(r, operators[operation].spelling)))
            operation++;
        if (operation == TERM_OPERATOR_COUNT)
            return left;
        if (operation <= TERM_AND) {
            left = read_logical(r, operation, left);
            continue;
        }
        Term right = read_binary(r, operators[operation].precedence);
        left = r->is_skipping ? left : term_operate(r->inspector, operation, left, right);
    }
}

// With neither `holds` nor `result`, it checks the form.
static void evaluate(CeibaInspector *inspector, size_t frame, const char *text, bool *holds, CeibaVariable *result) {
    if (strlen(text) > LONGEST_EXPRESSION)
        refuse(inspector, N_("the expression is longer than %d bytes"), LONGEST_EXPRESSION);
    char room[LONGEST_EXPRESSION + 1];
    Reader r = {inspector, frame, text, !holds && !result, room};
    catch_up_with_run(inspector);
    Term term = read_binary(&r, 0);
    if (*r.next)
        refuse_rest(&r);
    if (holds)
        *holds = term_holds(inspector, term);
    if (result) {
        describe_term(inspector, term, result);
        set_name(result, text);
    }
}

static const char *attempt(CeibaInspector *inspector, size_t frame, const char *text, bool *holds,
                           CeibaVariable *result) {
    inspector->message[0] = '\0';
    if (setjmp(inspector->escape))
        return inspector->message[0] ? inspector->message
                                     : ceiba_translate(inspector->run->executable->locale, N_("out of memory"));
    evaluate(inspector, frame, text, holds, result);
    return NULL;
}

const char *ceiba_inspect_check(CeibaInspector *inspector, const char *expression) {
    return attempt(inspector, 0, expression, NULL, NULL);
}

const char *ceiba_inspect_condition(CeibaInspector *inspector, const char *expression, bool *holds) {
    *holds = false;
    return attempt(inspector, 0, expression, holds, NULL);
}

const char *ceiba_inspect_evaluate(CeibaInspector *inspector, size_t frame, const char *expression,
                                   CeibaVariable *result) {
    return attempt(inspector, frame, expression, NULL, result);
}
