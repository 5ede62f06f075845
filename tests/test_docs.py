"""The documentation's examples do what it says, and what it names exists."""
import os
import re
import shutil
import subprocess

import pytest

from support import ceiba, pages, programs
from support.ceiba import ROOT

LINK = re.compile(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)")
FLAG = re.compile(r"--[a-z][a-z-]+")
SOURCES = [pytest.param(name, text, id=f"{page.name}-{name}") for page in pages.ALL
           for name, text in pages.files(page).items() if os.path.splitext(name)[1] in programs.LANGUAGES]


def each(chosen):
    return pytest.mark.parametrize("page", chosen, ids=lambda page: str(page.relative_to(ROOT)))


def matches(shown, output):
    """`...` stands for any text, and a line that has nothing else for any lines."""
    parts = re.split(r"^\.\.\.\n|\.\.\.", shown, flags=re.MULTILINE)
    return re.fullmatch(".*?".join(map(re.escape, parts)), output, re.DOTALL) is not None


def anchors(page):
    headings = re.findall(r"^#+ (.*)", pages.prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize(("name", "text"), SOURCES)
def test_a_program_does_what_its_comments_say(tmp_path, name, text):
    source = tmp_path / os.path.basename(name)
    source.write_text(text, encoding="utf-8")
    marked = {number for number, line in enumerate(text.splitlines(), 1) if "// Error" in line}
    assert {row["line"] for row in ceiba.report("errors", source) if row["severity"] == "error"} == marked
    if printed := re.findall(r"// Prints: (.*)", text):
        assert ceiba.run("run", source).stdout.splitlines() == printed


@each([page for page in pages.ALL if any(block.language == "console" for block in pages.blocks(page))])
def test_commands_print_what_the_page_shows(tmp_path, page):
    shutil.copytree(ROOT / "examples", tmp_path / "examples", copy_function=shutil.copyfile)
    (tmp_path / "examples").chmod(0o755)  # `make distcheck` makes the sources read-only
    env = ceiba.environment({"PATH": f"{ceiba.BINARY.parent}:{os.environ['PATH']}",
                             "LC_MESSAGES": pages.locale(page), "HOME": str(tmp_path)})
    for block in pages.blocks(page):
        if block.file_name:
            (tmp_path / block.file_name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / block.file_name).write_text(block.text, encoding="utf-8")
        elif block.language == "console":
            assert block.text.startswith("$ ")
            for step in re.split(r"^\$ ", block.text, flags=re.MULTILINE)[1:]:
                command, shown = step.split("\n", 1)
                result = subprocess.run(["bash", "-c", command], cwd=tmp_path, env=env, stdin=subprocess.DEVNULL,
                                        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8",
                                        timeout=ceiba.TIMEOUT, check=False)
                assert matches(shown, result.stdout), f"$ {command}\n{result.stdout[:4000]}"
                assert result.returncode in ((0, 1, 2) if shown else (0,)), command


def test_shown_output_is_matched_whole():
    assert matches("a\n...\nd\n", "a\nb\nc\nd\n")
    assert matches("took ... s\n", "took 3 s\n")
    assert not matches("a\n", "a\nb\n")
    assert not matches("...\nb.\n", "a\nbc\n")


@each(pages.ALL)
def test_links_lead_somewhere(page):
    for path, anchor in LINK.findall(pages.prose(page)):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


@pytest.fixture(scope="module")
def paths():
    folders = ("compiler", "tui", "tests", "scripts", "docs", "examples", "po", "themes")
    return [f"/{path.relative_to(ROOT)}" for folder in folders for path in (ROOT / folder).rglob("*")]


@each(pages.ALL)
def test_named_files_exist(page, paths):
    """A path from the root; or the end of one, for a file of the compiler or the IDE that a table or a folder names."""
    text = pages.prose(page)
    named = re.findall(r"`((?:compiler|tui|tests|scripts|docs|examples|po)/[a-z0-9_./-]+?)/?[` ]", text)
    named += re.findall(r"`([a-z0-9_]+/[a-z0-9_/]+\.[ch])`", text)
    for cell in re.findall(r"^\| (`[^|]*`) \|", text, re.MULTILINE):
        named += re.findall(r"`([a-z0-9_]+\.(?:c|h|oak))`", cell)
    assert [name for name in named if not any(path.endswith(f"/{name}") for path in paths)] == []


def test_the_readme_lists_every_page():
    linked = {ROOT / path for path, _ in LINK.findall(pages.prose(ROOT / "README.md"))}
    assert set(ROOT.glob("docs/*.md")) - linked == set()


def test_the_command_line_page_has_the_commands_and_flags_of_the_help():
    general = ceiba.run("--help").stdout
    commands = set(re.findall(r"^  ceiba ([a-z]+)", general, re.MULTILINE))
    flags = set(FLAG.findall(general + "".join(ceiba.run(command, "--help").stdout for command in commands)))
    page = pages.prose(ROOT / "docs/command-line.md")
    first_cells = " ".join(re.findall(r"^\| (`.*?`) \|", page, re.MULTILINE))
    assert set(re.findall(r"`ceiba ([a-z]+)", first_cells)) == commands
    assert set(FLAG.findall(first_cells)) == flags


def test_the_two_manuals_have_the_same_sections_keys_and_links():
    def outline(name):
        text = pages.prose(ROOT / "docs" / name)
        links = [link for link in LINK.findall(text) if not link[0].startswith("manual.")]
        return text.count("\n## "), set(re.findall(r"(?:Ctrl-|Shift-)\w+|\bF\d+", text)), links

    assert outline("manual.es.md") == outline("manual.md")
