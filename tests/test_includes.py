"""scripts/check-includes, on small trees that each break one rule."""
import subprocess

import pytest

from support.ceiba import ROOT, TIMEOUT

SOUND_TREE = {
    "compiler/ceiba.h": '#include "ceiba/debug.h"',
    "compiler/ceiba/debug.h": "",
    "compiler/base/arena.h": '#include "ceiba.h"',
    "compiler/base/map.h": '#include "base/arena.h"',
    "compiler/base/map.c": '#include "base/map.h"',
    "compiler/ir/ir.h": '#include "base/map.h"',
    "compiler/lang/oakland/rules.h": "",
    "compiler/lang/oakland/rules.c": '#include "lang/oakland/rules.h"',
    "compiler/lang/language.c": '#include "lang/oakland/rules.h"',
    "tui/term/screen.h": "#include <curses.h>",
    "tui/ide/ide.c": '#include "ceiba.h"\n#include "term/screen.h"',
}


def check(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text + "\n")
    process = subprocess.run([ROOT / "scripts/check-includes", root], capture_output=True, text=True, timeout=TIMEOUT)
    return process.returncode, process.stderr


def test_a_sound_tree_passes(tmp_path):
    assert check(tmp_path, SOUND_TREE) == (0, "")


@pytest.mark.parametrize("file, header, problem", [
    ("compiler/base/map.c", '"ir/ir.h"', "later layer"),
    ("tui/text/buffer.c", '"term/screen.h"', "later layer"),
    ("tui/ide/ide.c", '"ir/ir.h"', "share only ceiba.h"),
    ("tui/ide/ide.c", "<ir/ir.h>", "share only ceiba.h"),
    ("compiler/ir/ir.c", '"term/screen.h"', "share only ceiba.h"),
    ("tui/ide/ide.c", '"ceiba/debug.h"', "not for this folder"),
    ("tui/ide/ide.c", "<curses.h>", "not for this folder"),
    ("compiler/lang/quetzal/rules.c", '"lang/oakland/rules.h"', "not for this folder"),
    ("compiler/report/tree.c", '"lang/oakland/rules.h"', "not for this folder"),
    ("compiler/ir/ir.c", '"base/map.c"', "only a header"),
    ("compiler/base/map.c", '"../ir/ir.h"', "not a path"),
    ("compiler/base/arena.h", '"base/map.h"', "include each other"),
    ("compiler/novel/novel.c", '"base/map.h"', "no place"),
])
def test_a_broken_rule_is_named(tmp_path, file, header, problem):
    status, errors = check(tmp_path, {**SOUND_TREE, file: f"#include {header}"})
    assert status == 1 and problem in errors and file in errors and errors.count("\n") == 1
