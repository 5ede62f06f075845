"""Follows docs/tour.md: presses the keys of each row, and looks for what it promises."""
import re
import shutil

import pytest

from support.ceiba import ROOT

ROW = re.compile(r"^\| (<kbd>.*?) \| (.*) \|$", re.MULTILINE)


@pytest.mark.parametrize(("rows", "columns"), [(24, 80), (40, 132)])
def test_the_tour_finds_and_fixes_its_bug(start, tmp_path, rows, columns):
    shutil.copy(ROOT / "docs/tour.oak", tmp_path)
    terminal = start("tour.oak", rows=rows, columns=columns)
    for actions, promise in ROW.findall((ROOT / "docs/tour.md").read_text(encoding="utf-8")):
        for key, text in re.findall(r"<kbd>(.*?)</kbd>|`(.*?)`", actions):
            if key:
                terminal.press(key)
            else:
                terminal.type(text)
            terminal.settle()
        for text in re.findall(r"`(.*?)`", promise):
            terminal.wait_for(text)
    assert "Average: 80" in terminal.text()
