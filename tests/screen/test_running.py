"""F5: a program's output, input and errors, and stopping it."""

import pytest

CONSOLE_ROW = 16
COUNTING = "for (int i = 1; i <= %d; i += 1) {\n    System.out.println(\"row\", i);\n}\n"
EXIT = "li a7, 10\necall\n"
# Asks for two numbers, and prints their sum.
ADDER = ('.data\nask: .string "Number? "\n.text\nla a0, ask\nli a7, 4\necall\nli a7, 5\necall\nmv s0, a0\n'
         "li a7, 5\necall\nadd a0, a0, s0\nli a7, 1\necall\n" + EXIT)


@pytest.fixture
def run(start, tmp_path):
    """Opens a file with the given text, presses F5, and waits for some text, even if the program goes on."""
    def open_and_run(text, awaited="finished", name="a.oak", options=()):
        (tmp_path / name).write_text(text, encoding="utf-8")
        terminal = start(*options, name)
        terminal.wait_for(f"[{name}]")
        terminal.press("F5")
        if awaited == "running":
            see(terminal, awaited)
        else:
            terminal.wait_for(awaited)
        return terminal
    return open_and_run


def see(terminal, text):
    """Unlike wait_for, it does not wait for the IDE to rest, which it never does while a program runs."""
    terminal.wait_until(lambda: text in terminal.text(), repr(text))


def console(terminal):
    return [terminal.line(row).strip() for row in range(CONSOLE_ROW, 22) if terminal.line(row).strip()]


def find(terminal, text, awaited):
    terminal.press("F4", "Ctrl-F")
    terminal.type(text + "\n")
    terminal.wait_for(awaited)


def test_type_run_stop_a_loop_and_go_to_a_run_time_error(start, tmp_path):
    terminal = start()
    terminal.wait_for("[untitled.oak]")
    terminal.type("System.out.println(6 * 7);\n")
    terminal.press("F5")
    terminal.wait_for("untitled.oak finished.")
    assert console(terminal) == ["42"]

    terminal.type("int[] a = {1, 2};\nint x = a[a[1]];\nwhile (true) { x = 1; }")
    terminal.press("F5")
    see(terminal, "running")
    see(terminal, "Errors 1")
    terminal.press("Ctrl-C")
    terminal.wait_for("Stopped untitled.oak on line 4.")
    assert console(terminal)[0] == "42" and "running" not in terminal.text()

    terminal.press("F2")
    terminal.wait_until(lambda: terminal.has_row(r"▶ +1 .* 3 +\d+ +run.?time"))
    terminal.press("Enter")
    terminal.wait_for("Ln 3, Col")
    assert "✗" in terminal.line(4)
    assert not list(tmp_path.iterdir())


def test_the_text_can_be_edited_while_it_runs(run, tmp_path):
    text = "int n = 0;\nwhile (true) { n += 1; }\n"
    terminal = run(text, "running")
    terminal.type("// one\n// two\n")
    see(terminal, "2 // two")
    terminal.press("Ctrl-C")
    terminal.wait_for("Stopped a.oak on line 4.")
    assert (tmp_path / "a.oak").read_text() == text


def test_endless_output_streams_and_can_be_stopped(run):
    terminal = run('int n = 0;\nwhile (true) { n += 1; System.out.println("row", n); }\n', "running")
    terminal.wait_until(lambda: terminal.has_row(r"^ row \d{5}"))
    terminal.press("Ctrl-C")
    terminal.wait_for("Stopped a.oak on line 2.")


@pytest.mark.parametrize("key, sign", [("Ctrl-W", "[untitled.oak]"), ("F9", "Wrote a.s")])
def test_closing_or_compiling_ends_the_run(run, key, sign):
    terminal = run("while (true) {}\n", "running")
    terminal.press(key)
    terminal.wait_for(sign)
    assert "running" not in terminal.text()


def test_quitting_during_a_run(run):
    terminal = run("while (true) {}\n", "running")
    terminal.press("Ctrl-Q")
    assert terminal.wait_exit() == 0 and terminal.is_restored()


def test_run_time_errors_follow_the_compilers_and_mark_their_lines(run):
    terminal = run("int[] v = {5};\nint a = v[v[0]];\nint b = 2;\nint c = missing;\n", "finished with 2 errors")
    assert ["✗" in terminal.line(row) for row in (2, 3, 4, 5)] == [False, True, False, True]
    terminal.press("Enter", "F2", "Enter")
    terminal.wait_for("Ln 5, Col 9")
    terminal.press("F2", "Down", "Enter")
    terminal.wait_for("Ln 3, Col")


def test_a_division_by_zero_is_a_warning(run):
    terminal = run("int zero = 0;\nint a = 1 / zero;\n", "a.oak finished with warnings")
    assert terminal.line(3).startswith(" !")


def test_the_console_keeps_and_saves_the_last_100000_lines(run, tmp_path):
    terminal = run(COUNTING % 100_050)
    assert console(terminal)[-1] == "row 100050"
    terminal.press("F4", "Home")
    terminal.wait_until(lambda: console(terminal)[:1] == ["row 51"])
    terminal.press("F12", "Enter")
    terminal.wait_for("keeps only its last 100000 lines")
    assert (tmp_path / "output.txt").read_text() == "".join(f"row {n}\n" for n in range(51, 100_051))


def test_saving_the_console_loses_no_file(run, tmp_path):
    (tmp_path / "output.txt").write_text("mine")
    terminal = run(COUNTING % 1)
    terminal.press("F4", "F12", "Enter")
    terminal.wait_for("output.txt already exists.")
    terminal.press("Enter", "F12")
    terminal.type("a.oak\n")
    terminal.wait_for("a.oak is open in another tab.")
    assert (tmp_path / "output.txt").read_text() == "mine" and (tmp_path / "a.oak").read_text() == COUNTING % 1


def test_a_very_long_line_is_saved_whole(run, tmp_path):
    terminal = run('string s = "ñx";\nfor (int i = 0; i < 15; i += 1) { s = s + s; }\nSystem.out.println(s);\n')
    terminal.press("F4", "F12", "Enter")
    terminal.wait_for("Saved output.txt.")
    assert (tmp_path / "output.txt").read_text(encoding="utf-8") == "ñx" * 2**15 + "\n"
    assert "�" not in terminal.text()


def test_a_search_ignores_case_and_goes_round(run):
    terminal = run('System.out.println("Ñandú");\n' + COUNTING % 50 + f'System.out.println("{"-" * 200}ñandú");\n')
    find(terminal, "ñANDÚ", "Found on line 1 ")
    assert "▶Ñandú" in console(terminal)
    terminal.press("Enter")
    terminal.wait_for("Found on line 52 ")
    assert any(line.endswith("-ñandú") for line in console(terminal))
    terminal.press("Enter")
    terminal.wait_for("Found on line 1 ")
    find(terminal, "emu", "'emu' is not in the console.")


def test_control_characters_stay_text(run):
    codes = b"\x1b]0;owned\x07\x1b[2J\r\x08\x00\x9b\xc2\x9b\x0e.\r\n"
    terminal = run("li a7, 11\n" + "".join(f"li a0, {code}\necall\n" for code in codes) + EXIT, name="a.s")
    assert console(terminal) == ["^[]0;owned^G^[[2J^M^H^@��^N."]
    assert b"\x1b]0;owned" not in terminal.output and b"\xc2\x9b" not in terminal.output


def test_assembly_reads_lines_from_the_console(run):
    terminal = run(ADDER, "waiting for input", "a.s")
    terminal.wait_cursor(CONSOLE_ROW, len(" Number? "))
    terminal.type("4x")
    terminal.press("Backspace", "0", "Enter")
    terminal.paste("2\n")
    terminal.wait_for("a.s finished.")
    assert console(terminal) == ["Number? 40", "2", "42"]


def test_a_program_that_waits_for_input_can_be_stopped(run):
    terminal = run(ADDER, "waiting for input", "a.s")
    terminal.press("Ctrl-C")
    terminal.wait_for("Stopped a.s on line 8.")


def test_ctrl_d_ends_the_input(run):
    reads_twice = "addi sp, sp, -16\n" + "li a0, 0\nmv a1, sp\nli a2, 16\nli a7, 63\necall\nli a7, 1\necall\n" * 2
    terminal = run(reads_twice + EXIT, "waiting for input", "a.s")
    terminal.press("a", "b", "Ctrl-D")
    terminal.wait_for("a.s finished.")
    assert console(terminal) == ["ab20"]


def test_assembly_has_diagnostics(run, tmp_path):
    terminal = run("li a0, 7\nli a7, 93\n  ecal\n", "a.s cannot run", "a.s")
    assert "✗" in terminal.line(4)
    terminal.press("F2", "Enter")
    terminal.wait_for("Ln 3, Col 3")
    terminal.press("End", "l", "F9")
    terminal.wait_for("a.s assembles: F5 runs it.")
    assert (tmp_path / "a.s").read_text() == "li a0, 7\nli a7, 93\n  ecall\n"
    terminal.press("F5")
    terminal.wait_for("a.s finished with exit code 7.")


def test_a_bad_address_names_its_line(run):
    terminal = run("li t0, -4\nlw a0, 0(t0)\n" + EXIT, "a.s failed on line 2: ", "a.s")
    assert "✗" in terminal.line(3) and "Errors 1" in terminal.text()


def test_a_run_speaks_spanish(run):
    terminal = run(ADDER, "esperando datos", "a.s", ("--lang", "es"))
    terminal.press("Ctrl-C")
    terminal.wait_for("Se detuvo a.s en la línea 8.")


def test_assembly_has_colours(run):
    terminal = run("li a7, 10 # leave\necall\n", name="a.s")
    assert len({terminal.cell(*terminal.find(word)).foreground for word in ("ecall", "10", "leave")}) == 3


def test_a_sleeping_program_shows_its_output_and_can_be_stopped(run):
    terminal = run("li a0, 314\nli a7, 1\necall\nli a0, 600000\nli a7, 32\necall\n" + EXIT, "running", "a.s")
    terminal.wait_until(lambda: console(terminal) == ["314"])
    terminal.settle()
    terminal.press("Ctrl-C")
    terminal.wait_for("Stopped a.s on line")
