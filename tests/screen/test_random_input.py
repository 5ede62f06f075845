"""A seeded stream of keys, pastes, mouse events and resizes must never crash or hang the IDE.

CEIBA_RANDOM_SEEDS=N tries more streams."""
import os
import random
import shutil
import signal
import sys
import time

import pytest

import confine
from keys import key_bytes
from support import ceiba

pytestmark = pytest.mark.skipif(not confine.is_available(), reason="random keys could save a file anywhere")

SEEDS = range(int(os.environ.get("CEIBA_RANDOM_SEEDS", "4")))
BURSTS = 400
LONGEST_RUN_SECONDS = 0.3

MOVES = ["Up", "Down", "Left", "Right", "Home", "End", "PageUp", "PageDown", "Delete"]
COMMON_KEYS = [*MOVES, "Down", "Enter", "Enter", "Enter", "Escape", "Escape", "Tab", "Shift-Tab", "Backspace", "y", "n"]
MODIFIED_KEYS = [f"{held}-{key}" for held in ("Shift", "Ctrl", "Alt", "Ctrl-Shift") for key in MOVES]
COMMAND_KEYS = [*(f"F{number}" for number in range(1, 13)), "Shift-F2", "Shift-F3", "Ctrl-Space",
                *(f"Ctrl-{letter}" for letter in "ABCDEFGKLNOPQRSTUVWXYZ\\]^_")]
TEXTS = [*"aeiost019 {}()[]\"';.*+?\\$/", "ñ", "e\u0301", "漢字", "🌳", "int x = 1;", "/*", "t.csv", "sort.oak", "12:5"]
SIZES = [(1, 1), (2, 3), (4, 9), (5, 200), (60, 5), (11, 30), (24, 80), (24, 80), (24, 80), (40, 120)]
# Left, middle, right, with Shift, dragged, and the wheel.
BUTTONS = [0, 0, 0, 1, 2, 4, 32, 32, 64, 65]


@pytest.fixture
def start_confined(start, tmp_path, home):
    def open_terminal(*arguments, **options):
        return start(confine.__file__, tmp_path, home, "--", ceiba.BINARY, *arguments, program=sys.executable,
                     **options)

    return open_terminal


def random_mouse(chance, terminal):
    def place():
        row = chance.choice([0, 1, terminal.rows - 1, *chance.choices(range(terminal.rows + 2), k=9)])
        return f"{chance.randint(1, terminal.columns + 2)};{row + 1}"

    here = place()
    click = f"\x1b[<0;{here}M\x1b[<0;{here}m"
    drag = f"\x1b[<0;{here}M\x1b[<32;{place()}M\x1b[<0;{place()}m"
    alone = f"\x1b[<{chance.choice(BUTTONS)};{here}{chance.choice('MMm')}"
    return chance.choice([click, click * 2, click * 3, drag, alone, alone]).encode()


def random_event(chance, terminal):
    def key(names):
        return key_bytes(terminal.term, chance.choice(names))

    def paste():
        pieces = chance.choices([*TEXTS, "\r", "\t", "\x01", "w" * 90], k=chance.randrange(12))
        return f"\x1b[200~{''.join(pieces)}\x1b[201~".encode()

    def from_palette():
        return key(["Ctrl-P"]) + key(["Down"]) * chance.randrange(90) + key(["Enter"])

    makers = {lambda: key(COMMON_KEYS): 35, lambda: key(MODIFIED_KEYS): 10, lambda: key(COMMAND_KEYS): 22,
              lambda: chance.choice(TEXTS).encode(): 15, lambda: random_mouse(chance, terminal): 13, paste: 2,
              from_palette: 3}
    return chance.choices(list(makers), list(makers.values()))[0]()


def bring_to_rest(terminal):
    """The keys may have suspended the IDE, or run a program that has no end."""
    deadline = time.monotonic() + LONGEST_RUN_SECONDS

    def has_come_to_rest():
        nonlocal deadline
        if terminal._is_idle():
            return True
        if terminal.status("State") == "T":
            terminal.signal(signal.SIGCONT)
        elif time.monotonic() > deadline:
            terminal.press("Ctrl-C")
            deadline = time.monotonic() + LONGEST_RUN_SECONDS
        return False

    terminal.wait_until(has_come_to_rest, "it came to rest")


@pytest.mark.parametrize("seed", SEEDS)
def test_random_input_crashes_nothing(start_confined, tmp_path, seed):
    chance = random.Random(seed)
    for example in (ceiba.ROOT / "examples").iterdir():
        shutil.copyfile(example, tmp_path / example.name)
    (tmp_path / "folder").mkdir()

    def open_ide():
        opened = start_confined(*chance.choice([[], ["mistakes.oak"], ["sort.oak", "mistakes.oak"]]),
                                term=chance.choice(["xterm-256color", "linux", "vt100"]),
                                locale=chance.choice(["C.UTF-8", "C", "es_GT.UTF-8"]))
        # Nothing here reads the screen, and libvterm itself can crash on these streams.
        opened.feed = lambda output: None
        return opened

    terminal = open_ide()
    for _ in range(BURSTS):
        if chance.random() < 0.1:
            terminal.resize(*chance.choice(SIZES))
        terminal.send(b"".join(random_event(chance, terminal) for _ in range(chance.randint(1, 8))))
        bring_to_rest(terminal)
        if terminal.process.poll() is not None:
            assert terminal.process.returncode == 0, terminal.output[-6000:].decode(errors="replace")
            terminal = open_ide()
    # An orderly end, so that the sanitizer looks for leaks.
    terminal.signal(signal.SIGTERM)
    assert terminal.wait_exit() in (1, -signal.SIGTERM), terminal.output[-6000:].decode(errors="replace")


def test_the_confined_ide_saves_nothing_outside_its_folders(start_confined, tmp_path_factory):
    outside = tmp_path_factory.mktemp("outside")
    terminal = start_confined()
    terminal.press("a", "Ctrl-S")
    terminal.type(f"{outside}/a.oak\n")
    terminal.wait_for("Cannot save")
    assert not list(outside.iterdir())
