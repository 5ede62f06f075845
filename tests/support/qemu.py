"""Runs assembly with tools that owe nothing to Ceiba: GNU as and ld, and qemu."""
import subprocess
import tempfile
from pathlib import Path

from support import ceiba, subset

DEFAULT_MARCH = "rv32im"
ABIS = {"rv32im": "ilp32", "rv32i": "ilp32", "rv32imfd": "ilp32d"}
MARCHES = list(ABIS)


def run_tool(*command: str | Path) -> None:
    process = subprocess.run(command, capture_output=True, text=True, timeout=ceiba.TIMEOUT, check=False)
    assert process.returncode == 0 and not process.stderr, process.stderr[:4000]


def link(assembly: str, folder: Path, march: str = DEFAULT_MARCH) -> Path:
    """Leaves an executable in the folder, and returns its path."""
    source, relocatable, program = folder / "program.s", folder / "program.o", folder / "program"
    source.write_text(assembly, encoding="utf-8")
    run_tool("riscv64-unknown-elf-as", f"-march={march}", f"-mabi={ABIS[march]}", "-o", relocatable, source)
    run_tool("riscv64-unknown-elf-ld", "-m", "elf32lriscv", "--no-relax", "-o", program, relocatable)
    return program


def execute(assembly: str, march: str = DEFAULT_MARCH) -> ceiba.Result:
    """Checks that the assembly is portable, then runs it."""
    assert subset.violations(assembly, march) == []
    with tempfile.TemporaryDirectory() as folder:
        process = subprocess.run(["qemu-riscv32", link(assembly, Path(folder), march)], stdin=subprocess.DEVNULL,
                                 capture_output=True, cwd=folder, timeout=ceiba.TIMEOUT, check=False)
    return ceiba.Result(process.returncode, process.stdout.decode(), process.stderr.decode())


def output_of(source: str | bytes | Path, *flags: str, march: str = DEFAULT_MARCH) -> str:
    """What a program prints. It must have no errors, and must end well."""
    result = execute(ceiba.build(source, "--march", march, *flags), march)
    assert result.status == 0, result
    return result.stdout
