"""The `start` fixture, which opens Ceiba on a terminal in the test's own folder."""
import os
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import pytest

from support import ceiba
from terminal import Terminal

# Set CEIBA_TEST_TERM to run every test on another kind of terminal.
TERM = os.environ.get("CEIBA_TEST_TERM", "xterm-256color")


@pytest.fixture
def home(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The test's own home folder. Settings are in config/ceiba, and recovery files in state/ceiba."""
    return tmp_path_factory.mktemp("home")


@pytest.fixture
def start(tmp_path: Path, home: Path) -> Iterator[Callable[..., Terminal]]:
    terminals: list[Terminal] = []

    def open_terminal(*arguments: str | Path, term: str = TERM, rows: int = 24, columns: int = 80,
                      locale: str = "C.UTF-8", env: Mapping[str, str] | None = None,
                      program: str | Path = ceiba.BINARY) -> Terminal:
        settings = {"TERM": term, "LANG": locale, "HOME": str(home), "XDG_CONFIG_HOME": str(home / "config"),
                    "XDG_STATE_HOME": str(home / "state"), **(env or {})}
        terminal = Terminal([program, *arguments], tmp_path, ceiba.environment(settings), rows, columns)
        terminals.append(terminal)
        terminal.wait_started()
        return terminal

    yield open_terminal
    for terminal in terminals:
        # pytest shows this only for a test that failed.
        print(terminal.describe())
        terminal.close()
