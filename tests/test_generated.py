"""The quick run of the generated programs. scripts/generate is the long one."""
from collections import Counter

import pytest

from generate import paths, twin
from generate.languages import LANGUAGES
from generate.paths import Route
from generate.programs import generate
from generate.reducer import reduce
from support import ceiba

each_language = pytest.mark.parametrize("language", LANGUAGES.values(), ids=LANGUAGES)


def assert_agree(language, programs, routes):
    tally = Counter()
    found = paths.compare(language, programs, routes, tally)
    assert not found, f"{found.route}:\n{found.detail}"
    return tally


@pytest.mark.parametrize("turn, language", enumerate(LANGUAGES.values()), ids=LANGUAGES)
def test_small_programs_agree_on_every_path(turn, language):
    routes = [route for route in paths.routes(language, turn) if route.engine != "java"]
    assert assert_agree(language, generate(language, range(20)), routes)["lines printed"] > 100


@each_language
@pytest.mark.parametrize("turn", range(3))
def test_large_programs_agree_in_the_machine(language, turn):
    programs = generate(language, range(25 * turn, 25 * turn + 25), scale=4)
    assert assert_agree(language, programs, paths.routes(language, turn)[:1])["run-time errors"] > 0


def test_oakland_agrees_with_java():
    oakland = LANGUAGES["oakland"]
    tally = assert_agree(oakland, generate(oakland, range(100), scale=2), [Route("java")])
    assert tally["twins that ran to the end"] > 50


@pytest.mark.parametrize("ours, twins, agreed", [
    ("p\n1\n", "p\n1\n", True),
    ("p\n1\n", "p\n2\n", False),
    ("p\nNull error\n1\n", "p\n1\n", False),
    ("p\nBounds error\n1\n", "p\nfailed\n", True),
    ("p\n1\n", "p\nfailed\n", False),
    ("p\n1\nBounds error\n", "p\n2\nfailed\n", False),
    ("p\n1\nnull\n", "p\n1\nstopped\n", True),
    ("p\n1\nnull\n", "p\n2\nstopped\n", False),
])
def test_a_twin_is_compared_as_far_as_it_runs(ours, twins, agreed):
    assert twin.agrees(ours, twins) == agreed


def test_a_path_that_prints_something_else_is_reported(monkeypatch):
    monkeypatch.setattr(paths.gcc, "execute", lambda *_: "program 1\n")
    found = paths.compare(LANGUAGES["oakland"], generate(LANGUAGES["oakland"], [0]), [Route("gcc")])
    assert found.route == Route("gcc") and "- program 0" in found.detail and "+ program 1" in found.detail


def test_the_reducer_keeps_only_what_shows_the_fault():
    oakland = LANGUAGES["oakland"]
    programs = generate(oakland, range(20))

    def strays():
        result = ceiba.run_on(paths.source_of(oakland, programs), "run", "--strict", "-O0")
        return "Bounds error" in result.stdout

    assert strays() and programs.write().count("\n") > 400
    reduce(programs, strays)
    assert strays() and programs.write().count("\n") < 15
