"""The bytes that each kind of terminal sends for a key."""
import functools
import subprocess

# The terminfo capability, and what xterm sends, for a terminal that lacks it.
_SPECIAL = {
    "Up": ("kcuu1", "OA"), "Down": ("kcud1", "OB"), "Right": ("kcuf1", "OC"), "Left": ("kcub1", "OD"),
    "Home": ("khome", "OH"), "End": ("kend", "OF"), "Insert": ("kich1", "[2~"), "Delete": ("kdch1", "[3~"),
    "PageUp": ("kpp", "[5~"), "PageDown": ("knp", "[6~"), "Shift-Tab": ("kcbt", "[Z"),
    **{f"F{number}": (f"kf{number}", "O" + letter) for number, letter in enumerate("PQRS", 1)},
    **{f"F{number}": (f"kf{number}", f"[{code}~") for number, code in enumerate((15, 17, 18, 19, 20, 21, 23, 24), 5)},
}

# After Escape comes a report that is no key, so that the program need not wait to see whether a sequence follows.
_PLAIN = {"Enter": b"\r", "Tab": b"\t", "Space": b" ", "Ctrl-Space": b"\0", "Ctrl-/": b"\x1f",
          "Escape": b"\x1b\x1b[I",
          "Esc": b"\x1b\x1b[I"}

_MODIFIERS = {"Shift": 1, "Alt": 2, "Ctrl": 4}


@functools.cache
def _capability(term: str, name: str) -> bytes:
    return subprocess.run(["tput", "-T", term, name], capture_output=True, check=False).stdout


def key_bytes(term: str, name: str) -> bytes:
    """For a name such as "F9", "Ctrl-S", "Ctrl-Home" or "y"."""
    if len(name) == 1:
        return name.encode()
    if name in _PLAIN:
        return _PLAIN[name]
    if name == "Backspace":
        return _capability(term, "kbs") or b"\x7f"
    if name in _SPECIAL:
        capability, usual = _SPECIAL[name]
        return _capability(term, capability) or b"\x1b" + usual.encode()
    *modifiers, base = name.split("-")
    if modifiers == ["Ctrl"] and len(base) == 1:
        return bytes([ord(base) & 0x1F])
    held = 1 + sum(_MODIFIERS[modifier] for modifier in modifiers)
    usual = _SPECIAL[base][1]
    return f"\x1b[{usual[1:-1] or 1};{held}{usual[-1]}".encode()
