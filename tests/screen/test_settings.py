"""Settings, themes and the language of the screen."""
from pathlib import Path

import pytest

STORED = Path(__file__).parent / "stored"
MOUSE_MODE = b"\x1b[?1002"
# The palette is not under test here, so the commands have keys.
KEYS = "[keys]\ntheme = Ctrl-T\nlanguage = Ctrl-U\nmouse = Ctrl-B\nedit-settings = Shift-F9\nedit-theme = Shift-F5\n"


@pytest.fixture
def settings(home):
    (home / "config/ceiba/themes").mkdir(parents=True)
    path = home / "config/ceiba/settings.ini"
    path.write_text(KEYS)
    return path


@pytest.fixture
def edit(start, tmp_path):
    def open_file(*flags, text="while (x) {}\n", **options):
        (tmp_path / "a.oak").write_text(text)
        return start("a.oak", *flags, **options)
    return open_file


@pytest.fixture
def stored(settings):
    settings.write_bytes((STORED / "settings-1.ini").read_bytes())
    (settings.parent / "themes/theme-1.ini").write_bytes((STORED / "theme-1.ini").read_bytes())


def keyword(terminal):
    terminal.settle()
    return terminal.cell(*terminal.find("while"))


def choose(terminal, key, text):
    terminal.press(key)
    terminal.type(text + "\n")
    terminal.settle()


def has_mouse(terminal):
    return terminal.output.rfind(MOUSE_MODE + b"h") > terminal.output.rfind(MOUSE_MODE + b"l")


@pytest.mark.usefixtures("stored")
def test_version_1_of_the_settings_applies_whole(edit, tmp_path):
    terminal = edit(text="int f(int n) { return n * n * f(n + 1) + f(n); } System.out.println(f(2));")
    assert ".ini:" not in terminal.text() and "Consola" in terminal.text() and not has_mouse(terminal)
    terminal.press("F1")
    terminal.wait_for("F1 no hace nada")
    terminal.press("Tab", "Ctrl-T")
    terminal.wait_for("a.s")
    assert (tmp_path / "a.oak").read_text().startswith("  int")
    assert "mul" not in [line.split()[0] for line in (tmp_path / "a.s").read_text().splitlines() if line.strip()]


@pytest.mark.usefixtures("stored")
@pytest.mark.parametrize("term, colours", [("xterm-256color", (201, 17)), ("xterm-16color", (10, 0)),
                                           ("screen", (1, 0)), ("vt100", (None, None))])
def test_version_1_of_a_theme_applies_at_each_depth(edit, term, colours):
    cell = keyword(edit(term=term))
    assert (cell.foreground, cell.background, cell.reverse) == (*colours, term == "vt100")


@pytest.mark.usefixtures("stored")
@pytest.mark.parametrize("flags, errors", [([], "Errores 1"), (["--memory", "64M", "--lang", "en"], "1000000")])
def test_the_memory_setting_limits_a_run_and_flags_come_first(edit, flags, errors):
    terminal = edit(*flags, text="int[] a = new int[1000 * 1000]; System.out.println(a.length);")
    terminal.press("F5")
    terminal.wait_for(errors)
    assert ("Consola" in terminal.text()) == (not flags)


def test_a_coloured_word_costs_few_bytes(edit):
    terminal = edit(text="x = 12;")
    assert b"\x1b[33m12\x1b[39m\x1b[m;" in terminal.output


def test_a_theme_is_shown_before_it_is_chosen(edit, settings):
    terminal = edit()
    terminal.press("Ctrl-T")
    terminal.type("turbo")
    terminal.settle()
    assert terminal.cell(2, 79).background == 19
    terminal.press("Escape")
    terminal.wait_gone("Turbo blue")
    assert keyword(terminal).background is None and settings.read_text() == KEYS


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_choice_is_saved_among_the_users_comments(edit, settings, encoding):
    text = "; años\r\ntheme = {} ; mío\r\n" + KEYS
    settings.write_bytes(text.format("dark").encode(encoding))
    choose(edit(), "Ctrl-T", "turbo")
    assert settings.read_bytes() == text.format("turbo").encode(encoding)
    assert keyword(edit()).background == 19


def test_two_ides_keep_each_others_choices(edit, settings):
    first, second = edit(), edit()
    choose(first, "Ctrl-T", "turbo")
    second.press("Ctrl-B")
    second.wait_for("The mouse is off")
    assert has_mouse(first) and not has_mouse(second)
    assert "theme = turbo\nmouse = off\n" in settings.read_text()


@pytest.mark.usefixtures("settings")
def test_the_language_changes_at_once_with_the_errors(edit):
    terminal = edit("--lang", "en")
    terminal.press("F9")
    terminal.wait_for("'x' is not declared")
    choose(terminal, "Ctrl-U", "espa")
    assert "Descripción" in terminal.text() and "declared" not in terminal.text()
    assert "Compilar" in edit().text()


@pytest.mark.parametrize("line, message", [
    ("mose = on", "2:1: 'mose' is unknown; did you mean 'mouse'?"),
    ("[keys]\nrun = r", "3:7: 'r' is needed for typing"),
    ("[keys]\nrun = Hyper-R\nzzz = F7", "3:7: expected a key such as"),
    ("[keys]\nzzz = F7\nrun =", "3:1: there is no command 'zzz' (and 1 more)"),
])
def test_a_mistake_is_named_and_the_rest_applies(edit, settings, line, message):
    settings.write_text(f"; mine\n{line}\n[settings]\ntheme = turbo\n")
    terminal = edit()
    assert f"settings.ini:{message}" in terminal.text() and keyword(terminal).background == 19


def test_a_mistake_in_a_theme_is_named(edit, settings):
    (settings.parent / "themes/mine.ini").write_text("[16]\ntype = 200\nkeyword = red\n")
    terminal = edit(env={"CEIBA_THEME": "mine"})
    assert "mine.ini:2:8: '200' is not a colour of the section [16]" in terminal.text()
    assert keyword(terminal).foreground == 1


def test_a_file_that_cannot_be_read_is_not_replaced(edit, settings):
    settings.write_bytes(b"mouse = on\0; mine")
    terminal = edit()
    assert "Cannot read settings.ini" in terminal.text()
    choose(terminal, "Ctrl-P", "theme")
    terminal.type("turbo\n")
    terminal.wait_for("Changed until you quit")
    assert keyword(terminal).background == 19 and settings.read_bytes() == b"mouse = on\0; mine"


def test_a_new_settings_file_lists_the_keys_and_applies_when_saved(edit, settings):
    settings.unlink()
    terminal = edit()
    choose(terminal, "Ctrl-P", "edit the settings")
    text = settings.read_text()
    assert "\n; run = F5 " in text
    terminal.press("Ctrl-End")
    terminal.type("[settings]\nlanguage = es\n")
    terminal.press("Ctrl-S")
    terminal.wait_for("Compilar")
    head, keys = text.split("[keys]\n")
    settings.write_text(head + "[keys]\n" + "".join(line[2:] + "\n" for line in keys.splitlines()[1:]))
    assert ".ini:" not in edit().text()


@pytest.mark.usefixtures("settings")
def test_edited_colours_apply_when_saved(edit):
    terminal = edit()
    terminal.press("Shift-F5", "Ctrl-End")
    terminal.type("keyword = 99\n")
    terminal.press("Ctrl-S", "Ctrl-W")
    assert keyword(terminal).foreground == 99


@pytest.mark.parametrize("command, value, line", [("indentation", "tab", "indent = tab"),
                                                  ("instruction set", "rv32imfd", "march = rv32imfd"),
                                                  ("program memory", "16M", "memory = 16M")])
def test_a_choice_in_the_options_menu_is_saved(edit, settings, command, value, line):
    choose(edit(), "Ctrl-P", f"{command}\n{value}")
    assert line in settings.read_text().splitlines()
