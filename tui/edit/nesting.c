#include "edit/nesting.h"

#include <string.h>
#include <strings.h>

#include "edit/indent.h"

// A line without its blanks and comments at both ends.
typedef struct {
    const char *text;
    const uint8_t *styles;
    size_t start, end;
} Code;

static bool is_filler(const Code *code, size_t byte) {
    return code->styles[byte] == CEIBA_STYLE_COMMENT || code->text[byte] == ' ' || code->text[byte] == '\t';
}

static bool is_among(const Code *code, size_t byte, const char *signs) {
    return byte < code->end && code->styles[byte] != CEIBA_STYLE_STRING && code->styles[byte] != CEIBA_STYLE_COMMENT &&
           code->text[byte] && strchr(signs, code->text[byte]);
}

static bool has_keyword_at(const Code *code, size_t byte, const char *const *words) {
    size_t size = 0;
    while (byte + size < code->end && code->styles[byte + size] == CEIBA_STYLE_KEYWORD)
        size++;
    for (; *words; words++)
        if (strlen(*words) == size && strncasecmp(code->text + byte, *words, size) == 0)
            return true;
    return false;
}

static bool starts_header(const Code *code) {
    static const char *const words[] = {"if", "else", "elseif", "while", "for", NULL};
    size_t byte = code->start;
    while (is_among(code, byte, "} "))
        byte++;
    // After a brace, `while` is the tail of a `do`.
    return has_keyword_at(code, byte, words) && (byte == code->start || (code->text[byte] | ' ') == 'e');
}

static OpenBracket *innermost(Nesting *nesting) {
    return nesting->depth ? &nesting->open[nesting->depth - 1] : NULL;
}

// A brace also closes the parentheses that a mistake left open inside it. Null when nothing was open.
static const OpenBracket *close_bracket(Nesting *nesting, char closer) {
    while (closer == '}' && nesting->depth && innermost(nesting)->bracket != '{')
        nesting->depth--;
    if (!nesting->depth || (closer != '}' && innermost(nesting)->bracket == '{'))
        return NULL;
    return &nesting->open[--nesting->depth];
}

static void follow_brackets(Nesting *nesting, const Code *code, size_t level) {
    for (size_t byte = code->start; byte < code->end; byte++) {
        if (is_among(code, byte, "([{") && nesting->depth < CEIBA_MAX_NESTING) {
            nesting->open[nesting->depth++] = (OpenBracket){code->text[byte], level, false};
        } else if (is_among(code, byte, ")]}")) {
            const OpenBracket *closed = close_bracket(nesting, code->text[byte]);
            level = closed ? closed->level : level;
        }
    }
}

static size_t level_in_source(Nesting *nesting, const Code *code) {
    static const char *const labels[] = {"case", "default", NULL};
    OpenBracket *around = innermost(nesting);
    if (around && is_among(code, code->start, ")]}")) {
        size_t depth = nesting->depth;
        const OpenBracket *closed = close_bracket(nesting, code->text[code->start]);
        nesting->depth = depth;
        if (closed)
            return closed->level;
    }
    if (around && has_keyword_at(code, code->start, labels)) {
        around->has_cases = true;
        return around->level + 1;
    }
    size_t level = around ? around->level + 1 + around->has_cases : 0;
    if (around && around->bracket != '{')
        return level;
    bool opens_body = nesting->awaited_bodies && is_among(code, code->start, "{");
    return level + nesting->awaited_bodies - opens_body + nesting->is_unfinished;
}

static void follow_source(Nesting *nesting, const Code *code, size_t level) {
    bool is_header = nesting->is_in_header || starts_header(code);
    follow_brackets(nesting, code, level);
    size_t last = code->end - 1;
    bool is_in_parentheses = nesting->depth && innermost(nesting)->bracket != '{';
    nesting->is_in_header = is_header && is_in_parentheses;
    // `a++` and `Int?` are whole.
    nesting->is_unfinished = is_among(code, last, "+-*/%&|=<>") &&
                             !(last && is_among(code, last, "+-") && code->text[last - 1] == code->text[last]);
    if (is_in_parentheses || nesting->is_unfinished)
        return;
    bool awaits_body = is_header && (is_among(code, last, ")") || code->styles[last] == CEIBA_STYLE_KEYWORD);
    nesting->awaited_bodies = awaits_body ? nesting->awaited_bodies + 1 : 0;
}

// Labels stand at the margin, and so do the comments and directives that were there.
static size_t level_in_assembly(const Nesting *nesting, const Code *code) {
    bool has_code = code->start < code->end;
    if (has_code && code->styles[code->start] == CEIBA_STYLE_FUNCTION)
        return 0;
    return (has_code && code->text[code->start] != '.') || indent_size(nesting->document, nesting->line - 1) > 0;
}

bool nesting_next(Nesting *nesting, size_t *level) {
    Document *document = nesting->document;
    Code code = {.styles = document_styles(document, nesting->line)};
    code.text = buffer_line(document->buffer, nesting->line++, &code.end);
    bool starts_in_comment = nesting->state != 0;
    nesting->state = ceiba_highlight_line(document->language, nesting->state, code.text, code.end, NULL);
    if (!code.styles)
        return false;
    while (code.start < code.end && is_filler(&code, code.start))
        code.start++;
    while (code.start < code.end && is_filler(&code, code.end - 1))
        code.end--;
    if (!ceiba_language_is_source(document->language) && document->language != ceiba_three_address_language()) {
        *level = level_in_assembly(nesting, &code);
        return !starts_in_comment;
    }
    *level = level_in_source(nesting, &code);
    if (code.start < code.end)
        follow_source(nesting, &code, *level);
    return !starts_in_comment;
}
