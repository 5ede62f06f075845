"""Runs Ceiba with little memory and time, or with allocations that fail."""
import functools
import subprocess
from pathlib import Path

import pytest

from support import ceiba

SECONDS = 60


@functools.cache
def is_sanitized() -> bool:
    """AddressSanitizer brings its own allocator, and reserves terabytes of addresses."""
    return b"__asan_init" in ceiba.BINARY.read_bytes()


def run(*arguments: str | Path, mebibytes: int = 512) -> ceiba.Result:
    """Runs under a cap on processor time and on address space. A program's own memory counts towards it."""
    caps = [f"--cpu={SECONDS}"] + ([] if is_sanitized() else [f"--as={mebibytes << 20}"])
    process = subprocess.run(["prlimit", *caps, ceiba.BINARY, *arguments], stdin=subprocess.DEVNULL,
                             capture_output=True, env=ceiba.environment(), timeout=ceiba.TIMEOUT, check=False)
    return ceiba.Result(process.returncode, process.stdout.decode(), process.stderr.decode())


class FailingAllocator:
    def __init__(self, folder: Path) -> None:
        if is_sanitized():
            pytest.skip("the sanitizer's allocator cannot be replaced")
        self._library, self._mark = folder / "failing_allocator.so", folder / "failed"
        source = Path(__file__).with_name("failing_allocator.c")
        subprocess.run(["gcc", "-D_GNU_SOURCE", "-shared", "-fPIC", source, "-o", self._library], check=True)

    def environment(self, first: int, count: int = 1) -> dict[str, str]:
        """Under it, `count` allocations fail from the one numbered `first`."""
        self._mark.unlink(missing_ok=True)
        return {"LD_PRELOAD": str(self._library), "FAIL_AT": str(first), "FAIL_COUNT": str(count),
                "FAIL_MARK": str(self._mark)}

    def has_failed(self) -> bool:
        return self._mark.exists()
