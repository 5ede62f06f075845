"""A terminal emulator: libvterm, through ctypes. It turns a program's output into cells."""
import ctypes
import re
from dataclasses import dataclass

_MODE_CHANGE = re.compile(rb"\x1b\[\?([0-9;]+)([hl])")
_UNFINISHED = re.compile(rb"(\x1b(\[[0-9;?]*)?|[\xc0-\xff][\x80-\xbf]?|[\xf0-\xff][\x80-\xbf]{2})\Z")

# DEC private modes.
APPLICATION_KEYS, CURSOR_VISIBLE, ALTERNATE_SCREEN, BRACKETED_PASTE = 1, 25, 1049, 2004
AUTO_WRAP, MOUSE_DRAGS, MOUSE_SGR = 7, 1002, 1006

_BOLD, _UNDERLINE, _REVERSE = 0x01, 0x06, 0x20
_DEFAULT_COLOR = 0x06
_SECOND_HALF = 0xFFFFFFFF


class _Position(ctypes.Structure):
    _fields_ = [("row", ctypes.c_int), ("column", ctypes.c_int)]


class _Cell(ctypes.Structure):
    # Its layout is the same from libvterm 0.1 to 0.3, as far as it is read here.
    _fields_ = [("characters", ctypes.c_uint32 * 6), ("width", ctypes.c_uint32), ("attributes", ctypes.c_uint32),
                ("foreground", ctypes.c_uint8 * 4), ("background", ctypes.c_uint8 * 4)]


_vterm = ctypes.CDLL("libvterm.so.0")
_vterm.vterm_new.restype = _vterm.vterm_obtain_screen.restype = _vterm.vterm_obtain_state.restype = ctypes.c_void_p


@dataclass(frozen=True)
class Cell:
    text: str  # empty for the second half of a wide character
    foreground: int | None  # a number of the palette, or None for the terminal's own colour
    background: int | None
    bold: bool
    underline: bool
    reverse: bool


class Emulator:
    def __init__(self, rows: int, columns: int) -> None:
        self.rows, self.columns = rows, columns
        self.modes = {AUTO_WRAP, CURSOR_VISIBLE}
        self._held = b""
        self._vterm = ctypes.c_void_p(_vterm.vterm_new(rows, columns))
        _vterm.vterm_set_utf8(self._vterm, 1)
        self._screen = ctypes.c_void_p(_vterm.vterm_obtain_screen(self._vterm))
        self._state = ctypes.c_void_p(_vterm.vterm_obtain_state(self._vterm))
        _vterm.vterm_screen_enable_altscreen(self._screen, 1)
        _vterm.vterm_screen_reset(self._screen, 1)
        self._lines: list[str] | None = None

    def close(self) -> None:
        _vterm.vterm_free(self._vterm)

    def feed(self, output: bytes) -> None:
        output, self._held = self._held + output, b""
        unfinished = _UNFINISHED.search(output, max(0, len(output) - 32))
        if unfinished and (unfinished[0][0] == 0x1B or not unfinished[0].decode(errors="ignore")):
            output, self._held = output[:unfinished.start()], unfinished[0]
        for numbers, action in _MODE_CHANGE.findall(output):
            changed = {int(number) for number in numbers.split(b";") if number}
            self.modes = self.modes | changed if action == b"h" else self.modes - changed
        _vterm.vterm_input_write(self._vterm, output, ctypes.c_size_t(len(output)))
        self._lines = None

    def resize(self, rows: int, columns: int) -> None:
        # libvterm 0.1 keeps a scrolling region and a cursor that no longer fit.
        self.feed(b"\x1b[r\x1b[H")
        self.rows, self.columns = rows, columns
        _vterm.vterm_set_size(self._vterm, rows, columns)

    @property
    def cursor(self) -> tuple[int, int]:
        position = _Position()
        _vterm.vterm_state_get_cursorpos(self._state, ctypes.byref(position))
        return position.row, position.column

    def _read(self, row: int, column: int) -> _Cell:
        cell = _Cell()
        if not _vterm.vterm_screen_get_cell(self._screen, _Position(row, column), ctypes.byref(cell)):
            raise IndexError(f"no cell at {row}, {column}")
        return cell

    def cell(self, row: int, column: int) -> Cell:
        """Rows and columns count from 0, and negative rows from the bottom."""
        cell = self._read(row + self.rows if row < 0 else row, column)
        foreground, background = (None if color[0] & _DEFAULT_COLOR else color[1]
                                  for color in (cell.foreground, cell.background))
        return Cell(_text_of(cell), foreground, background, bool(cell.attributes & _BOLD),
                    bool(cell.attributes & _UNDERLINE), bool(cell.attributes & _REVERSE))

    def _texts(self, row: int) -> list[str]:
        return [_text_of(self._read(row, column)) for column in range(self.columns)]

    def lines(self) -> list[str]:
        """The rows, without their trailing blanks."""
        if self._lines is None:
            self._lines = ["".join(self._texts(row)).rstrip() for row in range(self.rows)]
        return list(self._lines)

    def line(self, row: int) -> str:
        return self.lines()[row]

    def text(self) -> str:
        return "\n".join(self.lines())

    def find(self, text: str) -> tuple[int, int]:
        """The row and column of the first place that shows the text."""
        for row, line in enumerate(self.lines()):
            if text in line:
                texts = self._texts(row)
                return row, next(column for column in range(self.columns)
                                 if texts[column] and "".join(texts[column:]).startswith(text))
        raise AssertionError(f"{text!r} is not on the screen")


def _text_of(cell: _Cell) -> str:
    text = ""
    for character in cell.characters:
        if character == _SECOND_HALF:
            return ""
        if not character:
            break
        text += chr(character)
    return text or " "
