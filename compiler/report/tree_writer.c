// A syntax tree as indented text, JSON, DOT, or a web page around its picture.
#include <stdio.h>
#include <string.h>

#include "report/tree.h"
#include "report/writer.h"

// Deeper nodes go no further right, or the output of a long chain would grow with its square.
enum { MAX_INDENTED_DEPTH = 64 };

enum { MAX_DRAWN_CHARACTERS = 32, NUMBERS_SIZE = 128 };

#define WRITE_NUMBERS(writer, ...)                            \
    do {                                                      \
        char numbers[NUMBERS_SIZE];                           \
        (void)snprintf(numbers, sizeof numbers, __VA_ARGS__); \
        writer_add(writer, numbers);                          \
    } while (0)

static void indent(Writer *writer, uint32_t depth) {
    for (uint32_t i = 0; i < depth && i < MAX_INDENTED_DEPTH; i++)
        writer_add(writer, "  ");
}

static void write_outline(Writer *writer, const CeibaTree *tree, Escapes escapes) {
    for (uint32_t i = 0; i < tree->nodes.count; i++) {
        const CeibaTreeNode *node = &tree->nodes.items[i];
        indent(writer, node->depth);
        if (node->depth > MAX_INDENTED_DEPTH)
            WRITE_NUMBERS(writer, "(%u) ", node->depth);
        writer_add(writer, node->part);
        writer_add(writer, *node->part ? ": " : "");
        writer_add(writer, node->label);
        writer_add(writer, *node->text ? " " : "");
        writer_add_escaped(writer, node->text, escapes);
        WRITE_NUMBERS(writer, "  [%u:%u]\n", node->line, node->column);
    }
}

// ---- JSON

static void write_member(Writer *writer, const char *opening, const char *text) {
    if (*text) {
        writer_add(writer, opening);
        write_json_string(writer, text);
    }
}

static void write_json(Writer *writer, const CeibaTree *tree) {
    for (uint32_t i = 0; i < tree->nodes.count; i++) {
        const CeibaTreeNode *node = &tree->nodes.items[i];
        indent(writer, node->depth);
        write_member(writer, "{\"kind\": ", node->kind);
        write_member(writer, ", \"text\": ", node->text);
        write_member(writer, ", \"part\": ", node->part_key);
        WRITE_NUMBERS(writer, ", \"line\": %u, \"column\": %u, \"children\": [", node->line, node->column);
        uint32_t next_depth = i + 1 < tree->nodes.count ? node[1].depth : 0;
        for (uint32_t depth = next_depth; depth <= node->depth; depth++)
            writer_add(writer, "]}");
        writer_add(writer, next_depth > 0 && next_depth <= node->depth ? ",\n" : "\n");
    }
    if (tree->nodes.count == 0)
        writer_add(writer, "null\n");
}

// ---- DOT

// Graphviz reads entities in labels too.
static Escapes dot_escapes = {['"'] = "\\\"", ['\\'] = "\\\\", ['&'] = "&amp;"};

static const char *const fills[CEIBA_STYLE_COUNT] = {
    [CEIBA_STYLE_PLAIN] = "#ffffff",    [CEIBA_STYLE_KEYWORD] = "#d6e6f7", [CEIBA_STYLE_TYPE] = "#e6dcf5",
    [CEIBA_STYLE_NUMBER] = "#fdf3cf",   [CEIBA_STYLE_STRING] = "#fdf3cf",  [CEIBA_STYLE_OPERATOR] = "#ececec",
    [CEIBA_STYLE_FUNCTION] = "#d5eedb", [CEIBA_STYLE_INVALID] = "#f8c9c4",
};

static void write_drawn_text(Writer *writer, const char *text) {
    char start[MAX_DRAWN_CHARACTERS * sizeof(uint32_t) + 1];
    size_t size = 0, whole = strlen(text);
    for (int i = 0; i < MAX_DRAWN_CHARACTERS && size < whole; i++)
        size += ceiba_next_glyph(text + size, whole - size).size;
    memcpy(start, text, size);
    start[size] = '\0';
    writer_add_escaped(writer, start, dot_escapes);
    writer_add(writer, size < whole ? "…" : "");
}

// It grows to the right, so that a program's statements run down the page as they do in its source.
static void write_dot(Writer *writer, const CeibaTree *tree) {
    writer_add(writer, "digraph ast {\n"
                       "  graph [rankdir=LR, ordering=out, nodesep=0.1, ranksep=0.25];\n"
                       "  node [shape=box, style=\"rounded,filled\", color=\"#666666\", fontname=Helvetica, "
                       "fontsize=11, height=0.28];\n"
                       "  edge [arrowhead=none, color=\"#888888\"];\n");
    for (uint32_t i = 0; i < tree->nodes.count; i++) {
        const CeibaTreeNode *node = &tree->nodes.items[i];
        WRITE_NUMBERS(writer, "  n%u [fillcolor=\"%s\", label=\"", i, fills[node->style]);
        writer_add(writer, node->part);
        writer_add(writer, *node->part ? ":\\n" : "");
        writer_add(writer, node->label);
        writer_add(writer, *node->text ? "  " : "");
        write_drawn_text(writer, node->text);
        writer_add(writer, "\"];\n");
        if (i > 0)
            WRITE_NUMBERS(writer, "  n%u -> n%u;\n", node->parent, i);
    }
    writer_add(writer, "}\n");
}

bool ceiba_tree_write(const CeibaTree *tree, CeibaFormat format, CeibaSink sink) {
    Writer writer = {.sink = sink};
    if (format == CEIBA_FORMAT_TEXT)
        write_outline(&writer, tree, NULL);
    else if (format == CEIBA_FORMAT_JSON)
        write_json(&writer, tree);
    else
        write_dot(&writer, tree);
    return !writer.failed;
}

bool ceiba_tree_write_page(const CeibaTree *tree, const char *svg, CeibaSink sink) {
    Writer writer = {.sink = sink};
    const char *element = strstr(svg, "<svg");
    write_html_opening(&writer, tree->locale, ceiba_translate(tree->locale, N_("Syntax tree")));
    writer_add(&writer, "<div style=\"overflow-x: auto\">\n");
    writer_add(&writer, element ? element : "");
    writer_add(&writer, "</div>\n<pre style=\"overflow-x: auto\">\n");
    write_outline(&writer, tree, html_escapes);
    writer_add(&writer, "</pre>\n</body>\n</html>\n");
    return !writer.failed;
}
