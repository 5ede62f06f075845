"""The man page and the bash completion say what --help says."""
import functools
import re
import subprocess

import pytest

from support.ceiba import BINARY, ROOT, TIMEOUT, environment, run

PAGE = ROOT / "docs/ceiba.1"


@functools.cache
def help_of(command):
    return run(*([] if command == "IDE" else [command]), "--help").stdout


def usages():
    return re.findall(r"^  (ceiba [a-z]+(?: \S+)+)", help_of("IDE"), re.MULTILINE)


def commands():
    return [usage.split()[1] for usage in usages()]


def options(command):
    """Such as "-o, --output FILE"."""
    return re.findall(r"^  (-\S+(?: \S+)*)", help_of(command), re.MULTILINE)


@pytest.fixture(scope="module")
def page():
    process = subprocess.run(["groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=200n", PAGE], capture_output=True,
                             text=True, timeout=TIMEOUT, check=True)
    assert process.stderr == ""
    return process.stdout


def test_the_page_has_each_command(page):
    assert re.findall(r"^ +(ceiba .*)", page.split("\nCOMMANDS\n")[1].split("\nOPTIONS\n")[0], re.MULTILINE) == usages()


def test_the_page_gives_each_option_to_the_commands_that_take_it(page):
    everyone = ["IDE", *commands()]
    listed = {(option, command) for option, takers in re.findall(r"^ +(-.*) \((.*)\)$", page, re.MULTILINE)
              for command in (everyone if takers == "all" else takers.split(", "))}
    assert listed == {(option, command) for command in everyone for option in options(command)}


def complete(folder, *words):
    """What Tab offers for the last word."""
    script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _ceiba "$1" "${@: -1}" "${@: -2:1}"; '
              'for word in "${COMPREPLY[@]}"; do echo "$word"; done')
    process = subprocess.run(["bash", "-uc", script, ROOT / "scripts/completion.bash", BINARY, *words], cwd=folder,
                             env=environment({"LANG": "es_GT.UTF-8", "HOME": str(folder)}), capture_output=True,
                             text=True, timeout=TIMEOUT, check=True)
    assert process.stderr == ""
    return sorted(process.stdout.splitlines())


def test_commands_and_their_flags_are_completed(tmp_path):
    assert complete(tmp_path, "") == sorted(commands())
    for command in commands():
        flags = [word.rstrip(",") for option in options(command) for word in option.split() if word[0] == "-"]
        assert complete(tmp_path, command, "-") == sorted(flags)


@pytest.mark.parametrize("words, offered", [
    (["t"], ["tarea uno.oak", "test"]),
    (["run", "t"], ["tarea uno.oak"]),
    (["--lang", "es", "bu"], ["build"]),
    (["test", "--format", ""], ["csv", "json", "tap", "text"]),
    (["report", "--format", "=", "t"], ["text"]),
    (["build", "--emit", "="], ["asm", "c3d", "ir"]),
    (["report", ""], ["ast", "errors", "grammar", "optimizations", "symbols"]),
    (["report", "ast", ""], ["tarea uno.oak"]),
    (["build", "-o", ""], ["tarea uno.oak"]),
    (["run", "--stats", ""], ["tarea uno.oak"]),
    (["test", "--jobs", ""], []),
])
def test_a_word_is_completed_by_its_place(tmp_path, words, offered):
    (tmp_path / "tarea uno.oak").touch()
    assert complete(tmp_path, *words) == offered
