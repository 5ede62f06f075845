// The inside of a CeibaTree, for its writers. A tree owns an arena that holds all its text.
#ifndef CEIBA_REPORT_TREE_H
#define CEIBA_REPORT_TREE_H

#include "base/vector.h"
#include "ceiba.h"

struct CeibaTree {
    Arena arena;
    CeibaLocale locale;
    VECTOR(CeibaTreeNode) nodes;
};

#endif
