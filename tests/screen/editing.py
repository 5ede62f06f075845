"""A file open in the editor, for tests that press keys and then read what was saved."""
from collections.abc import Callable
from pathlib import Path

from terminal import Terminal

# Keys that have no terminfo name.
_BYTES = {"Ctrl-/": b"\x1f", "Shift-Tab": b"\x1b[Z"}


class OpenFile:
    def __init__(self, start: Callable[..., Terminal], path: Path, text: str, term: str = "xterm-256color") -> None:
        path.write_bytes(text.encode())
        self.path = path
        self.terminal = start(path.name, term=term)
        self.terminal.wait_for("Ln 1, Col 1")

    def play(self, script: str) -> None:
        """Presses the keys named between spaces, and types what follows a quote."""
        for word in script.split():
            if word.startswith("'"):
                self.terminal.type(word[1:])
            elif word in _BYTES:
                self.terminal.send(_BYTES[word])
            else:
                self.terminal.press(word)
        self.terminal.settle()

    def saved(self) -> str:
        self.play("Ctrl-S")
        self.terminal.wait_for(f"Saved {self.path.name}.")
        return self.path.read_bytes().decode()
