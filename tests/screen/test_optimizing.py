"""Three-address C in the IDE: writing it, checking it and optimising it."""

import pytest

CODE = """#include <stdio.h>
float stack[10000];
float heap[10000];
float P, H, t1, t2;
int main() {
t2 = 21;
t2 = t2 + 0;
t1 = t2 * 2;
printf("%d", (int)t1);
return 0;
}
"""


@pytest.fixture
def opened(start, tmp_path):
    def open_file(name, text, *flags, **options):
        (tmp_path / name).write_text(text, encoding="utf-8")
        terminal = start(name, *flags, **options)
        terminal.wait_for(f"[{name}]")
        return terminal
    return open_file


def optimize(terminal, passes="", question="Passes"):
    terminal.press("Ctrl-P")
    terminal.type("optimize")
    terminal.press("Enter")
    terminal.wait_for(question)
    terminal.type(passes)
    terminal.press("Enter")


def test_the_result_opens_beside_the_original_and_a_row_leads_to_its_line(opened):
    terminal = opened("a.c", CODE)
    optimize(terminal, "2")
    terminal.wait_for("[Optimisations 2]")
    assert terminal.has_row(r"t2 = t2 \+ 0;.*7 t1 = t2 \+ t2;")
    assert terminal.has_row(r"1 +7 +t2 = t2 \+ 0; +\(removed\) +7")
    terminal.press("Down", "Enter")
    terminal.wait_for("Ln 8, Col 1")


def test_optimising_again_replaces_the_result(opened):
    terminal = opened("a.c", CODE)
    for _ in range(2):
        optimize(terminal)
        terminal.wait_for("[Optimisations 2]")
    terminal.settle()
    assert terminal.line(1).count("a.opt.c") == 1


def test_bad_passes_and_bad_code_are_refused(opened):
    terminal = opened("a.c", CODE.replace("21", "1 + 2 + 3"))
    optimize(terminal, "many")
    terminal.wait_for("'many' is not a number of passes")
    terminal.press("Enter")
    terminal.wait_for("Code with errors cannot be optimised")
    assert "a.opt.c" not in terminal.line(1)


def test_a_c_file_is_checked_and_run(opened):
    terminal = opened("a.c", CODE)
    terminal.press("F9")
    terminal.wait_for("a.c follows the three-address format")
    terminal.press("F5")
    terminal.wait_for("42")


def test_a_source_is_written_as_c_and_then_optimised(opened, tmp_path):
    terminal = opened("a.oak", "System.out.println(1);\n")
    terminal.press("Shift-F9")
    terminal.wait_for("Wrote a.c.")
    assert "int main()" in (tmp_path / "a.c").read_text(encoding="utf-8")
    optimize(terminal)
    terminal.wait_for("a.opt.c")


@pytest.mark.parametrize("columns, tabs", [(80, "F4 Consola .* F3 Símbolos .*"), (50, " F4 .* F2 .* F3 .*"), (28, "")])
def test_the_shown_tab_of_the_panel_is_whole_at_any_width(opened, columns, tabs):
    terminal = opened("a.c", CODE, "--lang", "es")
    optimize(terminal, question="Pasadas")
    terminal.wait_for("[Optimizaciones 2]")
    terminal.resize(24, columns)
    terminal.wait_until(lambda: terminal.has_row(rf"^.{{0,{columns - 18}}}\[Optimizaciones 2\]"))
    assert terminal.has_row(tabs + r"\[Optimizaciones 2\]")
