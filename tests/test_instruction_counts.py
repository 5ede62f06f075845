"""No kernel of the benchmarks may get slower. `tests/bench/run --record` writes the counts that they are held to."""
import json

import pytest

from support import ceiba

KERNELS = ceiba.ROOT / "tests/bench/kernels"
COUNTS = json.loads((KERNELS / "counts.json").read_text(encoding="utf-8"))
MAX_GROWTH = 1.02


@pytest.mark.parametrize("name", sorted(path.stem for path in KERNELS.glob("*.oak")))
def test_a_kernel_executes_no_more_than_was_recorded(name):
    source = KERNELS / f"{name}.oak"
    optimised = ceiba.run("run", "--stats", source)
    assert optimised.status == 0, optimised.stderr
    assert optimised.stdout == ceiba.run("run", "-O0", source).stdout
    assert int(optimised.stderr.split()[-1]) <= COUNTS[name] * MAX_GROWTH
