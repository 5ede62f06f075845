#include "edit/outline.h"

#include <stdlib.h>
#include <string.h>

void outline_clear(Outline *outline) {
    ceiba_tree_free(outline->tree);
    free(outline->is_folded);
    free(outline->rows);
    *outline = (Outline){0};
}

static void list_rows(Outline *outline) {
    outline->row_count = 0;
    for (uint32_t i = 0; i < outline->count; i += 1 + (outline->is_folded[i] ? outline->nodes[i].descendants : 0))
        outline->rows[outline->row_count++] = i;
}

static bool are_alike(const CeibaTreeNode *a, const CeibaTreeNode *b) {
    return a->depth == b->depth && strcmp(a->kind, b->kind) == 0 && strcmp(a->text, b->text) == 0;
}

static void carry_folds(Outline *to, const Outline *from) {
    size_t start = 0;
    for (; start < to->count && start < from->count && are_alike(&to->nodes[start], &from->nodes[start]); start++)
        to->is_folded[start] = from->is_folded[start];
    for (size_t i = to->count, j = from->count;
         i > start && j > start && are_alike(&to->nodes[i - 1], &from->nodes[j - 1]); i--, j--)
        to->is_folded[i - 1] = from->is_folded[j - 1];
}

bool outline_replace(Outline *outline, CeibaTree *tree) {
    Outline old = *outline;
    *outline = (Outline){.tree = tree};
    if (tree) {
        outline->nodes = ceiba_tree_nodes(tree, &outline->count);
        outline->is_folded = calloc(outline->count + 1, sizeof *outline->is_folded);
        outline->rows = calloc(outline->count + 1, sizeof *outline->rows);
    }
    bool is_whole = outline->is_folded && outline->rows;
    if (is_whole) {
        carry_folds(outline, &old);
        list_rows(outline);
    } else {
        outline_clear(outline);
    }
    outline_clear(&old);
    return is_whole;
}

const CeibaTreeNode *outline_selected(const Outline *outline) {
    return &outline->nodes[outline->rows[outline->selected]];
}

// A hidden node's row is that of the fold that hides it, which is the last one before it.
void outline_select_node(Outline *outline, size_t node) {
    size_t low = 0, high = outline->row_count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (outline->rows[middle] <= node)
            low = middle;
        else
            high = middle;
    }
    outline->selected = low;
}

void outline_fold(Outline *outline, bool is_folded) {
    outline->is_folded[outline->rows[outline->selected]] = is_folded && outline_selected(outline)->descendants > 0;
    list_rows(outline);
}

void outline_toggle_all(Outline *outline) {
    size_t selected = outline->rows[outline->selected];
    bool folds = outline->row_count == outline->count;
    for (size_t i = 0; i < outline->count; i++)
        outline->is_folded[i] = folds && outline->nodes[i].depth == 1 && outline->nodes[i].descendants > 0;
    list_rows(outline);
    outline_select_node(outline, selected);
}

static bool reaches(const CeibaTreeNode *node, size_t line, size_t column) {
    return (line > node->line || (line == node->line && column >= node->column)) &&
           (line < node->end_line || (line == node->end_line && column <= node->end_column));
}

void outline_select_place(Outline *outline, size_t line, size_t column) {
    size_t found = 0;
    for (size_t i = 1; i < outline->count; i++) {
        const CeibaTreeNode *node = &outline->nodes[i];
        if (reaches(node, line, column)) {
            found = i;
            continue;
        }
        // In the blanks that start a line, it is the first node on the line.
        if (node->line == line && node->column > column && outline->nodes[found].line < line) {
            found = i;
            break;
        }
        i += node->descendants;
    }
    outline_select_node(outline, found);
}
