"""`ceiba run` and `report --run`: output, input, limits, exit codes and interruption."""
import os
import pty
import re
import signal
import subprocess

import pytest

from support import ceiba
from support.ceiba import Result

ENDLESS = 'System.out.println("ready");\nwhile (true) {}\n'
OUT_OF_BOUNDS = 'int[] a = {1};\nint x = a[3];\nSystem.out.println("rest", x);\n'
EXIT = "li a7, 93\necall\n"
ADD_TWO_INPUTS = "li a7, 5\necall\nmv t0, a0\necall\nadd a0, a0, t0\nli a7, 1\necall\nli a0, 0\n" + EXIT


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write_file(name, text):
        (tmp_path / name).write_text(text)
        return name
    return write_file


@pytest.fixture
def start():
    """Starts `ceiba run` with pipes for its streams, and ends it with the test."""
    started = []

    def start_run(path):
        started.append(subprocess.Popen(
            [ceiba.BINARY, "run", path], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            text=True, env=ceiba.environment(), preexec_fn=prepare_signals))
        return started[-1]
    yield start_run
    for process in started:
        with process:
            process.kill()


def prepare_signals():
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.alarm(ceiba.TIMEOUT)


class TestSource:
    def test_prints_and_writes_no_file(self, write):
        assert ceiba.run("run", write("a.oak", 'System.out.println("año", 1.5);')) == Result(0, "año 1.5\n", "")
        assert os.listdir() == ["a.oak"]

    def test_the_rest_of_a_faulty_program_runs_unless_strict(self):
        source = 'missing = 1;\nSystem.out.println("rest");\n'
        result, strict = ceiba.run_on(source, "run"), ceiba.run_on(source, "run", "--strict")
        assert (result.status, result.stdout, strict.status, strict.stdout) == (1, "rest\n", 1, "")
        assert result.stderr.startswith("<stdin>:1:1: error: ") and "nothing was run" in strict.stderr

    def test_a_run_time_error_has_its_place_and_the_program_goes_on(self):
        result = ceiba.run_on(OUT_OF_BOUNDS, "run")
        assert (result.status, result.stdout) == (1, "Bounds error\nrest null\n")
        heading, line, caret = result.stderr.splitlines()
        assert re.match(r"<stdin>:2:\d+: error: ", heading) and line.endswith("int x = a[3];")
        assert line.index("a[3]") <= caret.index("^") < line.index(";")

    def test_the_locale_changes_the_message_but_not_the_output(self):
        english, spanish = (ceiba.run_on(OUT_OF_BOUNDS, "run", "--lang", lang) for lang in ("en", "es"))
        assert english.stdout == spanish.stdout and english.stderr != spanish.stderr

    def test_a_zero_divisor_is_only_a_warning(self):
        result = ceiba.run_on("int d = 0;\nSystem.out.println(1 / d);\n", "run")
        assert (result.status, result.stdout) == (0, "Math Error: Zero Division\nnull\n")
        assert re.match(r"<stdin>:2:\d+: warning: ", result.stderr)

    def test_an_error_in_a_loop_is_shown_once(self):
        result = ceiba.run_on("int[] a = {1};\nfor (int i = 1; i <= 50; i++) a[i] = 0;\n", "run")
        assert result.stdout == "Bounds error\n" * 50 and result.stderr.count(": error: ") == 1

    def test_a_count_is_that_of_the_default_assembly(self):
        source = "float x = 1.0; for (int i = 0; i < 9; i++) { x = x * 1.5; } System.out.println(x);"
        counted = ceiba.run_on(source, "run", "--stats")
        assert counted == ceiba.run_on(source, "run", "--stats", "--march", "rv32im")
        assert counted.stdout == ceiba.run_on(source, "run").stdout

    def test_march_and_level_change_the_count_of_instructions(self):
        source = "float x = 1.5; for (int i = 0; i < 100; i++) x = x * 1.01; System.out.println(x > 4.0);"
        choices = [["--march=rv32imfd"], ["--march=rv32im"], ["--march=rv32i"], ["--march=rv32i", "-O0"]]
        results = [ceiba.run_on(source, "run", "--stats", *flags) for flags in choices]
        counts = [int(result.stderr.removeprefix("instructions: ")) for result in results]
        assert {result.stdout for result in results} == {"true\n"} and counts == sorted(set(counts))

    def test_max_steps_stops_an_endless_loop(self):
        result = ceiba.run_on(ENDLESS, "run", "--max-steps", "5000", "--stats", "--lang", "es")
        assert (result.status, result.stdout) == (1, "ready\n")
        assert result.stderr.startswith("<stdin>:2:") and result.stderr.endswith("\ninstructions: 5000\n")


class TestAssembly:
    @pytest.mark.parametrize("code", [0, 1, 2, 42, 255])
    def test_exits_with_its_own_code(self, code, write, start):
        process = start(write("a.s", f"li a0, {code}\n{EXIT}"))
        assert (process.communicate(), process.returncode) == (("", ""), code)

    @pytest.mark.parametrize("steps, status", [(2, 1), (3, 0)])
    def test_steps_are_counted_exactly(self, steps, status, write):
        result = ceiba.run("run", write("a.s", "li a0, 0\n" + EXIT), "--stats", f"--max-steps={steps}")
        assert result.status == status and result.stderr.endswith(f"instructions: {steps}\n")

    def test_reads_standard_input(self, write):
        assert ceiba.run("run", write("a.s", ADD_TWO_INPUTS), stdin="40\n2") == Result(0, "42", "")

    def test_a_prompt_comes_before_the_wait_for_input(self, write, start):
        process = start(write("a.s", "li a0, 63\nli a7, 11\necall\n" + ADD_TWO_INPUTS))
        assert process.stdout.read(1) == "?"
        assert process.communicate("1\n2\n") == ("3", "")

    @pytest.mark.parametrize("text, place", [("nop\nadd a0, a1\n", "a.s:2:"), ("\n\nlw a0, -4(zero)\n", "a.s:3:")])
    def test_a_mistake_has_its_line(self, text, place, write):
        result = ceiba.run("run", write("a.s", text + EXIT))
        assert (result.status, result.stdout) == (1, "") and result.stderr.startswith(place)

    def test_what_ceiba_built_runs(self, write):
        ceiba.run("build", write("a.oak", "System.out.println(6 * 7);"))
        assert ceiba.run("run", "a.s") == Result(0, "42\n", "")
        assert ceiba.run("check", "a.s", "--ripes") == Result(0, "", "")

    def test_is_not_built(self, write):
        result = ceiba.run("build", write("a.s", EXIT))
        assert result.status == 2 and "assembly already" in result.stderr

    def test_check_warns_of_ripes_only_on_request(self, write):
        assert ceiba.run("check", write("a.s", "nop\nfadd.s fa0, fa0, fa0\n" + EXIT)) == Result(0, "", "")
        result = ceiba.run("check", "a.s", "--ripes")
        assert result.status == 0 and re.match(r"a.s:2:1: warning: .*Ripes", result.stderr)


class TestReport:
    def test_run_adds_the_run_time_errors_and_hides_the_output(self):
        source = OUT_OF_BOUNDS + "missing = 1;\n"
        assert [row["kind"] for row in ceiba.report("errors", source)] == ["semantic"]
        rows = ceiba.report("errors", source, "--run")
        assert [(row["number"], row["kind"], row["line"]) for row in rows] == [(1, "semantic", 4), (2, "runtime", 2)]

    def test_a_limit_is_a_row(self):
        assert [(row["kind"], row["line"]) for row in ceiba.report("errors", ENDLESS, "--run", "--max-steps=999")] == [
            ("runtime", 2)]

    def test_symbols_leave_the_errors_to_standard_error(self):
        result = ceiba.run_on(OUT_OF_BOUNDS, "report", "symbols", "--run")
        assert result.status == 1 and result.stderr.startswith("<stdin>:2:") and "int[]" in result.stdout


def test_ctrl_c_says_the_line_and_ends_by_the_signal(write, start):
    process = start(write("a.oak", ENDLESS))
    assert process.stdout.readline() == "ready\n"
    process.send_signal(signal.SIGINT)
    assert "interrupted at line 2" in process.communicate()[1] and process.returncode == -signal.SIGINT


def test_endless_output_ends_when_its_reader_does(write, start):
    process = start(write("a.oak", 'while (true) System.out.println("y");'))
    assert process.stdout.readline() == "y\n"
    process.stdout.close()
    assert process.wait() == 2 and "the pipe was closed" in process.stderr.read()


def test_control_characters_reach_a_pipe_but_not_a_terminal(write):
    path = write("a.oak", r'System.out.println("\u001b[2Jñ\t\u009b");')
    assert ceiba.run("run", path).stdout == "\033[2Jñ\t\u009b\n"
    screen, terminal = pty.openpty()
    subprocess.run([ceiba.BINARY, "run", path], stdout=terminal, env=ceiba.environment(), timeout=ceiba.TIMEOUT)
    shown = os.read(screen, 4096).decode()
    os.close(screen)
    os.close(terminal)
    assert shown == "\ufffd[2Jñ\t\ufffd\r\n"
