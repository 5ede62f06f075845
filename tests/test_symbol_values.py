"""`report symbols --run`: the value of each variable after a run, and the snapshots that a program asks for."""
import csv
import html

import pytest

from support import ceiba


def rows_of(source, language, *flags):
    return ceiba.report("symbols", source, "--run", "--language", language, *flags)


def values(source, language="oakland", *flags):
    return {row["name"]: row["value"] for row in rows_of(source, language, *flags)}


def written(source, form, language="oakland", *flags):
    return ceiba.run_on(source, "report", "symbols", "--run", "--format", form, "--language", language, *flags).stdout


@pytest.mark.parametrize("flag", ["-O0", "-O1", "--march=rv32i", "--march=rv32imfd"])
def test_every_type_has_its_last_value(flag):
    source = """
        struct Pair { int left; float right; }
        int n = 1; n -= 8;
        float f = 0.1; boolean b = n < 0; char c = 'ñ'; string s = "a\\tb" + "!"; int none;
        boolean[] flags = {true, false, true};
        int[][] rows = {{1, 2}, {3}}; rows[1][0] = 9;
        string[] words = {"say \\"hi\\""};
        Pair p = Pair{left: null, right: 2.5};
    """
    assert values(source, "oakland", flag) == {
        "Pair": None, "left": None, "right": None, "n": "-7", "f": "0.1", "b": "true", "c": "ñ", "s": "a\\tb!",
        "none": "null", "flags": "[true, false, true]", "rows": "[[1, 2], [9]]", "words": '["say \\"hi\\""]',
        "p": "Pair{left: null, right: 2.5}"}


def test_doubles_and_cells_that_may_be_null():
    source = """
        let third: double = 1 / 3;
        let v: double[] = new vector double[2];
        let w: bool[] = new vector bool[2];
        function void fill() { v[1] = 0.5; w[0] = false; }
        ejecutar fill();
    """
    assert values(source, "compinterpreter") == {
        "third": repr(1 / 3), "v": "[null, 0.5]", "w": "[false, null]", "fill": None}


def test_locals_keep_their_last_value_and_what_never_ran_has_none():
    source = """
        int calls = 0;
        int down(int k) { calls += 1; if (k == 0) { return 0; } return down(k - 1); }
        void unused(int never) { }
        for (int i = 0; i < 4; i += 1) { int square = i * i; down(i); }
        if (calls < 0) { int skipped = 1; }
    """
    assert values(source) == {"calls": "10", "down": None, "k": "0", "unused": None, "never": None, "i": "4",
                              "square": "9", "skipped": None}


def test_a_variable_of_an_inner_function_outlives_its_owner():
    source = "void outer() { int count = 1; void inner() { count += 1; } inner(); } outer();"
    assert values(source)["count"] == "2"


def test_a_local_vector_is_shown_as_its_function_left_it():
    source = ("func make() -> [Int] {\n var made: [Int] = [1]\n return made\n}\n"
              "var got = make()\ngot[0] = 2\nvar no: Int?\n")
    assert values(source, "tswift") == {"make": None, "made": "[1]", "got": "[2]", "no": "nil"}


def test_a_function_that_has_returned_holds_no_memory():
    source = "".join(f"void f{i}() {{ int[] a = new int[150000]; }} f{i}();\n" for i in range(12)) + "int done = 1;"
    assert values(source, "oakland", "--memory", "4M")["done"] == "1"


def test_a_ring_and_a_long_value_are_cut():
    source = """
        struct Node { Node[] next; }
        Node ring = Node{next: null};
        Node[] links = {ring};
        ring.next = links;
        int[] many = new int[100000];
        string long = "ñ"; for (int i = 0; i < 12; i += 1) { long += long; }
        Node chain = null;
        for (int i = 0; i < 5000; i += 1) { Node[] one = {chain}; chain = Node{next: one}; }
    """
    found = values(source)
    assert found["ring"] == "Node{next: [...]}"
    assert found["long"] == "ñ" * 510 + "..."
    for name, start in ("many", "[0, 0, "), ("chain", "Node{next: [Node{next: ["):
        assert found[name].startswith(start) and found[name].endswith("...") and len(found[name]) < 1024


def test_a_run_that_fails_still_has_values():
    found = values("int n = 7; while (true) { n = 8; } int later = 1;", "oakland", "--max-steps", "1000")
    assert found == {"n": "8", "later": None}


def test_only_a_run_adds_the_column():
    assert "value" not in ceiba.report("symbols", "int n = 1;")[0]


def test_a_hostile_value_stays_text():
    source = 'string tag = "<script>\x1b[2J"; string formula = "=1+1"; string sum = "-1+1"; int below = -1;'
    assert "\x1b" not in written(source, "text")
    assert "<script>" not in written(source, "html") and html.escape("<script>") in written(source, "html")
    assert [row[-1] for row in csv.reader(written(source, "csv").splitlines())][2:] == ["'=1+1", "'-1+1", "-1"]


def test_arrays_that_grow_and_nest():
    source = """
        double[] grown = [0.5];
        int[] nested = [1, [2, [3]]];
        void main() { grown.push(2); for item in nested { } }
    """
    assert values(source, "quetzal") == {"grown": "[0.5, 2.0]", "nested": "[1, [2, [3]]]", "main": None,
                                         "item": "[2, [3]]"}


SNAPSHOTS = """int hidden = 1;
int total = 0;
void down(int k) {
    if (k > 0) { down(k - 1); }
    total = total + 10;
    graficar_ts();
    int late = k;
}
void main() {
    down(1);
    String hidden = "inner";
    if (true) { int gone = 2; }
    graficar_ts();
}
"""


def test_a_snapshot_has_what_is_in_sight_then():
    taken = {}
    for row in rows_of(SNAPSHOTS, "quetzal"):
        taken.setdefault(row["snapshot"], []).append((row["name"], row["value"]))
    assert list(taken) == [None, 1, 2, 3]
    assert taken[1] == [("hidden", "1"), ("total", "10"), ("down", None), ("k", "0"), ("main", None)]
    assert taken[2] == [("hidden", "1"), ("total", "20"), ("down", None), ("k", "1"), ("main", None)]
    assert taken[3] == [("total", "20"), ("down", None), ("main", None), ("hidden", "inner")]


def test_each_snapshot_is_a_table_of_its_own():
    text = written(SNAPSHOTS, "text", "quetzal", "--lang", "es")
    assert "\n\nCaptura 3, en la línea 13\nID " in text and text.count("Valor") == 4
    page = written(SNAPSHOTS, "html", "quetzal")
    assert page.count("<table>") == page.count("</table>") == 4 and "<h2>Snapshot 1, at line 6</h2>" in page


def test_snapshots_past_the_limit_are_counted():
    source = "void main() { for (int i = 0; i < 5000; i++) { graficar_ts(); } }"
    assert [row["value"] for row in rows_of(source, "quetzal") if row["name"] == "i" and row["snapshot"]] == [
        str(i) for i in range(100)]
    result = ceiba.run_on(source, "report", "symbols", "--run", "--format", "html", "--language", "quetzal")
    note = "first 100 of 5000 snapshots are listed"
    assert note in result.stdout and note in result.stderr


def test_a_snapshot_costs_a_plain_run_nothing():
    def instructions(source):
        return ceiba.run_on(source, "run", "--stats", "--language", "quetzal").stderr.splitlines()[-1]
    assert instructions(SNAPSHOTS) == instructions(SNAPSHOTS.replace("graficar_ts();", ""))
