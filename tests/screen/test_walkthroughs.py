"""Follows the docs in the IDE: presses the keys of each row of a table, and looks for what it promises."""
import re
import shutil

import pytest

from support import pages
from support.ceiba import ROOT

ROW = re.compile(r"^\| (<kbd>.*?) \| (.*) \|$", re.MULTILINE)


def follow(page, terminal):
    for actions, promise in ROW.findall(pages.prose(page)):
        for key, text in re.findall(r"<kbd>(.*?)</kbd>|`(.*?)`", actions):
            if key:
                terminal.press(key)
            else:
                terminal.type(text)
            terminal.settle()
        for text in re.findall(r"`(.*?)`", promise):
            terminal.wait_for(text)


@pytest.mark.parametrize(("rows", "columns"), [(24, 80), (40, 132)])
def test_the_tour_finds_and_fixes_its_bug(start, tmp_path, rows, columns):
    shutil.copyfile(ROOT / "docs/tour.oak", tmp_path / "tour.oak")
    terminal = start("tour.oak", rows=rows, columns=columns)
    follow(ROOT / "docs/tour.md", terminal)
    assert "Average: 80" in terminal.text()


@pytest.mark.parametrize("manual", ["manual.md", "manual.es.md"])
def test_the_manual_leads_from_a_new_file_to_its_assembly(start, tmp_path, manual):
    page = ROOT / "docs" / manual
    name, text = next(iter(pages.files(page).items()))
    terminal = start(name, "--lang", pages.locale(page))
    terminal.paste(text)
    follow(page, terminal)
    assert "total += val" in (tmp_path / name).with_suffix(".s").read_text(encoding="utf-8")


def test_the_readme_shows_the_screen_as_it_is(start, tmp_path):
    shown = next(block.text for block in pages.blocks(ROOT / "README.md") if "F1 Help" in block.text)
    lines = re.findall(r"^[▶ ][✗ ] +\d+ ?(.*)$", shown.split("─")[0], re.MULTILINE)
    (tmp_path / "sum.oak").write_text("\n".join(lines), encoding="utf-8")
    terminal = start("sum.oak", ROOT / "examples/hello.oak")
    terminal.press("F9")
    terminal.wait_for("Wrote sum.s")
    assert [line.rstrip() for line in terminal.text().splitlines()] == shown.splitlines()


def test_the_sample_settings_and_theme_load(start, tmp_path, home):
    samples = pages.files(ROOT / "docs/settings.md")
    folder = home / "config/ceiba"
    (folder / "themes").mkdir(parents=True)
    (folder / "settings.ini").write_text(samples["settings.ini"], encoding="utf-8")
    (folder / "themes/mine.ini").write_text(samples["mine.ini"], encoding="utf-8")
    (tmp_path / "product.oak").write_text("System.out.println(6 * 7);\n", encoding="utf-8")
    terminal = start("product.oak", env={"CEIBA_THEME": "mine"})
    terminal.wait_for("Archivo")
    assert "mine" not in terminal.text() and ".ini" not in terminal.text()  # a mistake would name its file
    terminal.press("Ctrl-T")
    terminal.wait_for(" 42")
