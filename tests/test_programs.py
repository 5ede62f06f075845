"""Each program of tests/programs/*/ and examples/ against what it must print and the errors it must get.

NAME.out is its output under qemu. NAME.err has a line `LINE:COLUMN: SEVERITY KIND` for each diagnostic; without that
file, there must be none. The examples keep their NAME.out in tests/programs/examples/.
"""
import pytest

from support import ceiba, programs, qemu

each_program = pytest.mark.parametrize("program", programs.ALL, ids=lambda program: program.name)


@each_program
def test_diagnostics(program):
    assert ceiba.diagnostics(program.source) == program.diagnostics


@each_program
@pytest.mark.parametrize("level", ["-O0", "-O1"])
def test_output(program, level):
    built = ceiba.run("build", program.source, level, "-o", "-")
    assert built.status == int(any(": error " in line for line in program.diagnostics)), built.stderr
    result = qemu.execute(built.stdout)
    assert result.stdout == program.output
    assert result.status >= 0, "a signal ended the program"


def test_every_expectation_has_its_program():
    expected = {path.with_suffix("") for path in programs.FOLDER.glob("*/*") if path.suffix in (".out", ".err")}
    assert expected == {program.expectations for program in programs.ALL}


def test_hello_is_short():
    assert len(ceiba.build(ceiba.ROOT / "examples/hello.oak").splitlines()) < 60
