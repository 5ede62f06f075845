#include "report/grammar.h"

#include <string.h>
#include <strings.h>

#include "report/earley.h"
#include "report/parsed.h"
#include "syntax/parser.h"

enum { MAX_TOKENS = 50000 };

static const char *const token_classes[TOKEN_KIND_COUNT] = {
    [TOKEN_NAME] = "NAME",     [TOKEN_INTEGER] = "INTEGER",     [TOKEN_REAL] = "REAL",
    [TOKEN_STRING] = "STRING", [TOKEN_CHARACTER] = "CHARACTER",
};

typedef struct {
    Token token;
    const Node *statement; // the innermost that has the token and stands in a list, or null
} Placed;

typedef struct {
    Arena *arena;
    Parsed parsed;
    const Bnf *bnf;
    VECTOR(const Node *) statements; // each before those inside it
    bool *starts_node;               // by offset
    VECTOR(Placed) tokens;           // the last is TOKEN_END
    VECTOR(uint32_t) taken;          // the offsets of the tokens that the chart has
} Reading;

// ---- Tokens

static bool is_listed_statement(const Node *parent, uint32_t index) {
    NodeKind kind = parent->kind;
    return kind == NODE_PROGRAM || kind == NODE_BLOCK || kind == NODE_STRUCT || (kind == NODE_CASE && index > 0);
}

static void survey_tree(Reading *r) {
    VECTOR(const Node *) pending = {0};
    r->starts_node = arena_array(r->arena, bool, r->parsed.source->size + 1);
    vector_push(r->arena, &pending, r->parsed.root);
    while (pending.count) {
        const Node *node = vector_pop(&pending);
        r->starts_node[node->span.start] = true;
        for (uint32_t i = 0; i < node->child_count; i++) {
            vector_push(r->arena, &pending, node->children[i]);
            if (is_listed_statement(node, i))
                vector_push(r->arena, &r->statements, node->children[i]);
        }
    }
}

static void read_tokens(Reading *r) {
    const Source *source = r->parsed.source;
    Lexer lexer = {.lexicon = &r->parsed.language->syntax->lexicon, .text = source->text, .end = source->size};
    Token token;
    do {
        token = lexer_next(&lexer);
        // The parser took it as two signs.
        if (token.kind == TOKEN_MINUS_MINUS && r->starts_node[token.span.start + 1])
            lexer.position = --token.span.end;
        vector_push(r->arena, &r->tokens, (Placed){.token = token});
    } while (token.kind != TOKEN_END && r->tokens.count <= MAX_TOKENS);
}

static uint32_t first_token_from(const Reading *r, uint32_t offset) {
    uint32_t low = 0, high = r->tokens.count - 1;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (r->tokens.items[middle].token.span.start < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void place_tokens(Reading *r) {
    for (uint32_t i = 0; i < r->statements.count; i++) {
        const Node *statement = r->statements.items[i];
        uint32_t end = first_token_from(r, statement->span.end);
        for (uint32_t token = first_token_from(r, statement->span.start); token < end; token++)
            r->tokens.items[token].statement = statement;
    }
}

static bool spells(const Reading *r, Token token, const char *terminal) {
    const char *text = r->parsed.source->text + token.span.start;
    size_t size = token.span.end - token.span.start;
    if (*terminal != '"' || strlen(terminal) != size + 2)
        return false;
    return (r->parsed.language->syntax->lexicon.ignores_case ? strncasecmp : strncmp)(terminal + 1, text, size) == 0;
}

// A token that the grammar lacks is given as BNF_START, which is no terminal and so fits nowhere.
static Word word_of(const Reading *r, const Placed *placed) {
    Token token = placed->token;
    if (token.kind == TOKEN_END)
        return (Word){.terminals = {BNF_END, BNF_END}};
    Word word = {{BNF_START, BNF_START}, placed->statement && placed->statement->span.start == token.span.start};
    for (uint32_t i = 0; i < r->bnf->symbols.count; i++) {
        const char *terminal = r->bnf->symbols.items[i].text;
        if (spells(r, token, terminal))
            word.terminals[0] = i;
        else if (token_classes[token.kind] && strcmp(terminal, token_classes[token.kind]) == 0)
            word.terminals[1] = i;
    }
    return word;
}

// ---- Deriving

// Takes back the statement of the last token taken, and returns the token to go on from.
static uint32_t drop_statement(Reading *r, Chart *chart, uint32_t next) {
    const Node *statement = r->tokens.items[first_token_from(r, vector_last(&r->taken))].statement;
    r->taken.count--;
    while (statement && r->taken.count && vector_last(&r->taken) >= statement->span.start)
        r->taken.count--;
    chart_rewind(chart, r->taken.count);
    uint32_t after = statement ? first_token_from(r, statement->span.end) : next;
    // A broken declaration ends before its semicolon.
    after += r->tokens.items[after].token.kind == TOKEN_SEMICOLON;
    return after > next ? after : next;
}

// A token that does not fit is blamed first on the statement before it, and then on itself.
static bool derive(Reading *r, Chart *chart) {
    uint32_t next = 0, last_refused = UINT32_MAX;
    while (!chart_is_spent(chart)) {
        const Placed *placed = &r->tokens.items[next];
        bool is_end = placed->token.kind == TOKEN_END;
        bool is_dropped =
            placed->statement ? placed->statement->kind == NODE_ERROR : placed->token.kind == TOKEN_RIGHT_BRACE;
        if (!is_dropped && chart_take(chart, word_of(r, placed))) {
            if (is_end)
                return true;
            vector_push(r->arena, &r->taken, placed->token.span.start);
            next++;
        } else if (!is_dropped && r->taken.count && (is_end || next != last_refused)) {
            last_refused = next;
            next = drop_statement(r, chart, next);
        } else if (is_end) {
            break;
        } else {
            next++;
        }
    }
    return false;
}

// ---- The table

static Cell same_cell(const char *text) {
    return (Cell){text, text};
}

static void add_rows(CeibaTable *table, const Reading *r, Derivation derivation) {
    Arena *arena = &table->arena;
    Row *texts = arena_array(r->arena, Row, r->bnf->productions.count);
    for (uint32_t i = 0; i < r->bnf->productions.count; i++) {
        texts[i].cells[1] = same_cell(bnf_production_text(arena, r->bnf, &r->bnf->productions.items[i]));
        const char *rule = bnf_semantic_rule(r->arena, r->bnf, &r->bnf->productions.items[i]);
        texts[i].cells[2] = same_cell(arena_copy(arena, rule, strlen(rule)));
    }
    table->rows = arena_array(arena, Row, derivation.count);
    table->row_count = derivation.count;
    for (uint32_t i = 0; i < derivation.count; i++) {
        Use use = derivation.items[i];
        // What derives nothing belongs with the token before it.
        bool is_empty = r->bnf->productions.items[use.production].symbols.count == 0;
        uint32_t word = use.first_word - (use.first_word > 0 && (is_empty || use.first_word == r->taken.count));
        uint32_t offset = r->taken.count ? r->taken.items[word] : 0;
        Row *row = &table->rows[i];
        *row = texts[use.production];
        row->line = source_line(r->parsed.source, offset);
        row->column = source_column(r->parsed.source, offset);
        row->cells[0] = same_cell(arena_format(arena, "%u", i + 1));
        row->cells[3] = same_cell(arena_format(arena, "%u", row->line));
    }
}

// Returns false past a limit.
static bool fill(CeibaTable *table, Reading *r) {
    survey_tree(r);
    read_tokens(r);
    if (vector_last(&r->tokens).token.kind != TOKEN_END)
        return false;
    place_tokens(r);
    r->bnf = bnf_of_language(r->arena, r->parsed.language->name);
    if (!r->bnf)
        return true;
    Chart *chart = chart_new(r->arena, r->bnf, r->tokens.count);
    if (derive(r, chart))
        add_rows(table, r, chart_derivation(chart));
    return !chart_is_spent(chart) || table->row_count > 0;
}

void fill_grammar_table(CeibaTable *table, const CeibaCompilation *compilation) {
    Reading reading = {.arena = &table->scratch, .parsed = compilation_parsed(compilation)};
    table->scratch.on_failure = table->arena.on_failure;
    if (reading.parsed.root && !fill(table, &reading))
        table->refusal = N_("The file is too long for a grammar report.");
    arena_free(&table->scratch);
    table->scratch = (Arena){0};
}
