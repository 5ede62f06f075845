"""Each program of tests/programs/*/ and examples/ against what it must print and the errors it must get.

NAME.out is its output, in our machine, under qemu, and as three-address C under gcc. NAME.err has a line
`LINE:COLUMN: SEVERITY KIND` for each diagnostic; without that file, there must be none.
The examples keep their NAME.out in tests/programs/examples/.
"""
import pytest

from support import ceiba, gcc, programs, qemu

each_program = pytest.mark.parametrize("program", programs.ALL, ids=lambda program: program.name)


@each_program
def test_diagnostics(program):
    assert ceiba.diagnostics(program.source) == program.diagnostics


def assert_prints_everywhere(program, march, level, env=None):
    """Returns the assembly."""
    built = ceiba.run("build", program.source, "--march", march, level, "-o", "-", env=env)
    assert built.status == int(any(": error " in line for line in program.diagnostics)), built.stderr
    theirs = qemu.execute(built.stdout, march)
    assert theirs.stdout == program.output
    ours = ceiba.run("run", program.source, "--march", march, level, env=env)
    assert ours.stdout == program.output, ours.stderr
    assert theirs.status in (0, 1)
    assert ours.status == int(theirs.status == 1 or ": error: " in ours.stderr)
    return built.stdout


@each_program
@pytest.mark.parametrize("march", qemu.MARCHES)
@pytest.mark.parametrize("level", ["-O0", "-O1"])
def test_output(program, march, level):
    assert_prints_everywhere(program, march, level)


@each_program
@pytest.mark.parametrize("march, level", [(qemu.DEFAULT_MARCH, "-O0"), *((march, "-O1") for march in qemu.MARCHES)])
def test_output_with_a_collection_at_every_allocation(program, march, level):
    assembly = assert_prints_everywhere(program, march, level, ceiba.COLLECT_ALWAYS)
    assert ("\ncollect:" in assembly) == ("poison_newly_dead" in assembly)


def three_address_code(program, level, env=None):
    built = ceiba.run("build", program.source, "--emit", "c3d", level, "-o", "-", env=env)
    assert built.status == int(any(": error " in line for line in program.diagnostics)), built.stderr
    return built.stdout


@each_program
@pytest.mark.parametrize("level", ["-O0", "-O1"])
def test_output_as_three_address_code(program, level):
    code = three_address_code(program, level)
    assert ceiba.run_on(code, "check", "--language", "c3d") == ceiba.Result(0, "", "")
    assert gcc.execute(code) == program.output


@each_program
def test_output_with_every_function_optimised_in_slices(program):
    assert_prints_everywhere(program, qemu.DEFAULT_MARCH, "-O1", ceiba.SLICE_FINELY)
    assert gcc.execute(three_address_code(program, "-O1", ceiba.SLICE_FINELY)) == program.output


@each_program
def test_output_after_the_peephole(program):
    code = three_address_code(program, "-O1")
    assert ceiba.run_on(code, "run", "--language", "c3d").stdout == program.output
    results = {ceiba.run_on(code, "optimize", "--language", "c3d", "--passes", passes) for passes in ("1", "2", "10")}
    for result in results:
        assert (result.status, result.stderr) == (0, "")
        # The rules redirect jumps, and none removes a label.
        assert gcc.execute(result.stdout, "-Wno-unused-label") == program.output


def test_every_expectation_has_its_program():
    expected = {path.with_suffix("") for path in programs.FOLDER.glob("*/*") if path.suffix in (".out", ".err")}
    assert expected == {program.expectations for program in programs.ALL}


def test_hello_is_short():
    assert len(ceiba.build(ceiba.ROOT / "examples/hello.oak").splitlines()) < 60


@each_program
@pytest.mark.parametrize("march", [qemu.DEFAULT_MARCH, "rv32imfd"])
def test_translated_code_gives_the_output_errors_and_count_of_the_interpreter(program, march):
    interpreted, translated = (ceiba.run("run", program.source, "--march", march, "--stats", "--jit", use)
                               for use in ("off", "eager"))
    assert translated == interpreted


@each_program
def test_the_table_of_errors_is_the_same_at_both_levels(program):
    plain, optimized = (ceiba.run("report", "errors", program.source, "--run", "--format", "json", level)
                        for level in ("-O0", "-O1"))
    assert optimized == plain
