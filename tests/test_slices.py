"""A huge function is optimised in slices. What crosses their cuts must arrive, whatever the function's shape."""
from support import ceiba

# Enough statements for each function below to be huge.
COUNT = 2500
ITEMS = [3, 1, 4, 1, 5]


def program(body, arguments):
    calls = "".join(f"System.out.println(work({x}, data));\n" for x in arguments)
    return (f"int work(int x, int[] items) {{\nint total = x;\n{body}\nreturn total;\n}}\n"
            f"int[] data = {{{', '.join(map(str, ITEMS))}}};\n{calls}")


def lines(make, count=COUNT):
    return "\n".join(map(make, range(count)))


def assert_prints(source, numbers):
    expected = "".join(f"{number}\n" for number in numbers)
    assert ceiba.run_on(source, "run").stdout == expected
    assert ceiba.run_on(ceiba.build(source, "--emit", "c3d"), "run", "--language", "c3d").stdout == expected


def test_one_long_block():
    body = lines(lambda n: f"total = (total * 3 + {n}) % 1009;", 3 * COUNT)

    def work(total):
        for n in range(3 * COUNT):
            total = (total * 3 + n) % 1009
        return total

    assert_prints(program(body, [0, 7]), [work(0), work(7)])


def test_results_of_loops_are_used_far_below():
    count = COUNT // 2
    body = (lines(lambda n: f"int v{n} = {n}; for (int i = 0; i < x; i++) {{ v{n} += items[i]; }}", count)
            + lines(lambda n: f"total += v{n};", count))
    assert_prints(program(body, [0, 4]), [x + sum(n + sum(ITEMS[:x]) for n in range(count)) for x in (0, 4)])


def test_each_arm_of_a_chain_reaches_its_end():
    body = "if (x < 0) { total = 0; }" + lines(lambda n: f"else if (x == {2 * n}) {{ total = items[{n % 5}] + {n}; }}")
    arguments = range(0, 2 * COUNT + 40, 37)
    expected = [ITEMS[x // 2 % 5] + x // 2 if x % 2 == 0 and x < 2 * COUNT else x for x in arguments]
    assert_prints(program(body, arguments), expected)


def test_cases_fall_through_from_slice_to_slice():
    cases = lines(lambda n: f"case {n}: total += items[{n % 5}];" + " break;" * (n % 4 == 3))
    arguments = range(0, COUNT, 31)
    expected = [x + sum(ITEMS[n % 5] for n in range(x, x // 4 * 4 + 4)) for x in arguments]
    assert_prints(program(f"switch (x) {{\n{cases}\n}}", arguments), expected)


def test_a_loop_round_everything_with_ways_back_and_out_from_many_slices():
    steps = lines(lambda n: f"total += items[{n % 5}]; if (turn * 331 == {n}) {{ continue; }} "
                            f"if (total > x + {n}) {{ break; }}")

    def work(x):
        total = 0
        for turn in range(12):
            for n in range(COUNT):
                total += ITEMS[n % 5]
                if turn * 331 == n:
                    break
                if total > x + n:
                    return total
        return total

    body = f"total = 0; for (int turn = 0; turn < 12; turn++) {{\n{steps}\n}}"
    arguments = [0, 3000, 20000, 1000000]
    assert_prints(program(body, arguments), map(work, arguments))


def test_a_failed_check_gives_null_to_a_later_slice():
    body = "int early = items[x];\n" + lines(lambda n: f"if (total > {n}) {{ total -= items[0]; }}") + "total = early;"
    assert ceiba.run_on(program(body, [2, 9]), "run").stdout == "4\nBounds error\nnull\n"


def test_a_function_is_not_inlined_while_it_is_in_slices():
    """Nothing calls it, so nothing has found that it is recursive."""
    source = ("int unused(int n) { if (n < 1) { return 0; } int s = n * n; if (s > 9) { s = s / 2 + n; }\n"
              "for (int i = 0; i < n; i++) { s += unused(i); } return s; }\nSystem.out.println(1);")
    assert ceiba.run("run", "-", stdin=source, env=ceiba.SLICE_FINELY) == ceiba.Result(0, "1\n", "")
