"""Runs three-address C with the host's gcc, which must have nothing to say about it."""
import subprocess
import tempfile
from pathlib import Path

from support import ceiba

# With these, whatever C leaves undefined stops the program.
TRAP_UNDEFINED = ("-fsanitize=undefined,float-cast-overflow", "-fsanitize-undefined-trap-on-error")


def execute(code: str, *flags: str) -> str:
    """What the program prints."""
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "program"
        built = subprocess.run(["gcc", "-std=c99", "-Wall", "-O0", "-pipe", *flags, "-x", "c", "-o", program, "-"],
                               input=code.encode(), capture_output=True, timeout=ceiba.TIMEOUT, check=False)
        assert built.returncode == 0 and not built.stderr, built.stderr.decode()[:4000]
        return subprocess.run([program], stdin=subprocess.DEVNULL, capture_output=True, timeout=ceiba.TIMEOUT,
                              check=True).stdout.decode()
