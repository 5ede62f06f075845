"""Runs the binary under test: $CEIBA, or build/ceiba."""
import json
import os
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("CEIBA", ROOT / "build" / "ceiba")).resolve()

# Only a hang takes this long.
TIMEOUT = 120

# By default a sanitizer exits with 1, which Ceiba uses for a program with errors.
SANITIZER_OPTIONS = "exitcode=99:halt_on_error=1"

COLLECT_ALWAYS = {"CEIBA_COLLECT_ALWAYS": "1"}
SLICE_FINELY = {"CEIBA_SLICE_FINELY": "1"}


@dataclass(frozen=True)
class Result:
    status: int
    stdout: str
    stderr: str


def environment(changes: Mapping[str, str] | None = None) -> dict[str, str]:
    """An environment that owes nothing to the user's locale or settings."""
    return {
        "PATH": os.environ["PATH"],
        "LANG": "C.UTF-8",
        "CEIBA_VERIFY": "1",
        "ASAN_OPTIONS": SANITIZER_OPTIONS,
        "UBSAN_OPTIONS": SANITIZER_OPTIONS,
        **(changes or {}),
    }


def run(*arguments: str | Path, stdin: str | bytes = b"", cwd: Path | None = None,
        env: Mapping[str, str] | None = None) -> Result:
    """Fails on a crash, an internal error, or output that is not UTF-8."""
    process = subprocess.run([BINARY, *arguments], input=stdin.encode() if isinstance(stdin, str) else stdin,
                             capture_output=True, cwd=cwd, env=environment(env), timeout=TIMEOUT, check=False)
    assert process.returncode in (0, 1, 2), f"status {process.returncode}: {process.stderr[-4000:]!r}"
    result = Result(process.returncode, process.stdout.decode(), process.stderr.decode())
    assert "internal error" not in result.stderr, result.stderr[-4000:]
    return result


def run_on(source: str | bytes | Path, *arguments: str) -> Result:
    """Runs a command on a file, or on text given through standard input."""
    if isinstance(source, Path):
        return run(*arguments, source)
    return run(*arguments, "-", stdin=source)


def build(source: str | bytes | Path, *flags: str) -> str:
    """The assembly of a program that must have no errors."""
    result = run_on(source, "build", "-o", "-", *flags)
    assert result.status == 0, result.stderr[:4000]
    return result.stdout


def report(topic: str, source: str | bytes | Path, *flags: str) -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = json.loads(run_on(source, "report", topic, "--format", "json", *flags).stdout)
    return rows


def diagnostics(source: str | bytes | Path) -> list[str]:
    """Each diagnostic as `LINE:COLUMN: SEVERITY KIND`."""
    return ["{line}:{column}: {severity} {kind}".format(**row) for row in report("errors", source)]
