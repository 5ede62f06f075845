"""The symbol table after F5."""


def test_a_run_adds_values_and_compiling_takes_them_away(start, tmp_path):
    (tmp_path / "a.oak").write_text(
        "int total = 0;\nint[] a = {1, 2};\nfor (int i = 0; i < 5; i += 1) { total += i; }\n")
    terminal = start("a.oak")
    terminal.press("F5")
    terminal.wait_for("finished")
    terminal.press("F3")
    terminal.wait_for("Value")
    assert terminal.has_row(r"total +Variable +int +Global +1 +5 +10\b")
    assert terminal.has_row(r"a +Variable.*\[1, 2\]")
    terminal.press("F9")
    terminal.wait_for("Wrote a.s")
    terminal.press("F3")
    terminal.wait_for("Data type")
    assert "Value" not in terminal.text()
