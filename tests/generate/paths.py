"""The ways to run a file of programs, and the first of them that disagrees with `ceiba run -O0`."""
import difflib
import itertools
import re
import subprocess
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from generate import twin
from generate.language import Language
from generate.tree import Node, indented
from support import ceiba, gcc, qemu

LEVELS = ("-O1", "-O0")
MAX_STEPS = ("--max-steps", "2000000000")
SWITCHES: dict[str, dict[str, str]] = {"machine": {}, "collector": ceiba.COLLECT_ALWAYS, "slices": ceiba.SLICE_FINELY}


@dataclass(frozen=True)
class Route:
    """One path. The engine is machine, collector, slices, qemu, gcc, peephole or java."""
    engine: str
    flags: tuple[str, ...] = ()

    def __str__(self) -> str:
        return " ".join((self.engine, *self.flags))


@dataclass(frozen=True)
class Disagreement:
    route: Route
    detail: str


REFERENCE = Route("machine", ("-O0", "--jit", "off"))


def routes(language: Language, turn: int) -> list[Route]:
    """The machine, qemu and gcc, each time. Their levels and processors change with the turn."""
    march, other_march = (("--march", qemu.MARCHES[(turn + step) % 3]) for step in (0, 1))
    return [Route("collector" if turn % 4 == 1 else "machine", ("-O1", "--jit", "eager", *march)),
            *[Route("slices", ("-O1", *other_march))] * (turn % 2 == 0),
            Route("qemu", (LEVELS[turn % 4 == 2], *other_march)),
            Route("gcc", (LEVELS[turn % 4 == 3],)),
            *[Route("peephole", (LEVELS[turn % 8 == 4],))] * (turn % 4 == 0),
            *[Route("java")] * bool(language.java_forms)]


def source_of(language: Language, programs: Node) -> str:
    return indented(f"{language.prelude}\n{programs.write()}")


def invoke(*arguments: str | Path, verify: bool = False, engine: str = "machine") -> ceiba.Result:
    return ceiba.run(*arguments, env={"CEIBA_VERIFY": "1" * verify, **SWITCHES[engine]})


def emit(*arguments: str | Path) -> str:
    result = invoke(*arguments, "-o", "-")
    assert result.status == 0, result.stderr[:2000]
    return result.stdout


def output_on(route: Route, source: Path) -> str:
    """In the machine, the run-time errors must also be reported at the same places."""
    match route.engine:
        case "machine" | "collector" | "slices":
            result = invoke("run", source, *MAX_STEPS, *route.flags, verify=route != REFERENCE, engine=route.engine)
            return f"{result.stdout}\f{result.stderr}"
        case "qemu":
            program = qemu.link(emit("build", source, *route.flags), source.parent, route.flags[-1])
            return subprocess.run(["qemu-riscv32", program], capture_output=True, cwd=source.parent, check=True,
                                  timeout=ceiba.TIMEOUT).stdout.decode()
        case "gcc":
            # That one warning would take most of gcc's time.
            return gcc.execute(emit("build", source, "--emit", "c3d", *route.flags), "-Wno-misleading-indentation")
    code = source.with_suffix(".c")
    code.write_text(emit("build", source, "--emit", "c3d", *route.flags), encoding="utf-8")
    code.write_text(emit("optimize", code, "--passes", "3"), encoding="utf-8")
    return invoke("run", code, *MAX_STEPS).stdout


def difference(expected: str, found: str) -> str:
    pairs = itertools.zip_longest(expected.split("\n"), found.split("\n"))
    start = max(next(number for number, (a, b) in enumerate(pairs) if a != b) - 3, 0)
    lines = difflib.ndiff(expected.split("\n")[start:start + 8], found.split("\n")[start:start + 8])
    return "\n".join(line[:300] for line in lines if not line.startswith("?"))


def against_twins(programs: Node, output: str, tally: Counter[str]) -> str:
    twins = twin.by_program(twin.execute(indented(programs.write(in_java=True))))
    for ours, theirs in zip(twin.by_program(output), twins, strict=True):
        if not twin.agrees(ours, theirs):
            return difference(ours, theirs)
        tally["twins that ran to the end"] += ours == theirs
    return ""


def compare(language: Language, programs: Node, chosen: list[Route],
            tally: Counter[str] | None = None) -> Disagreement | None:
    """Raises twin.Refused if the programs do not compile, or do not end."""
    tally = Counter() if tally is None else tally
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "programs" + language.extension)
        source.write_text(source_of(language, programs), encoding="utf-8")
        route = REFERENCE
        try:
            checked = invoke("check", source)
            if checked.status != 0:
                raise twin.Refused("".join(re.findall(r".*: error: .*\n.*\n", checked.stderr)[:3]))
            reference = output_on(REFERENCE, source)
            output, messages = reference.split("\f")
            if MAX_STEPS[1] in messages.replace(",", ""):
                raise twin.Refused("it does not end")
            tally.update({"lines of source": source.read_bytes().count(b"\n"), "lines printed": output.count("\n"),
                          "run-time errors": output.lower().count("error")})
            for route in chosen:
                if route.engine == "java":
                    detail = against_twins(programs, output, tally)
                else:
                    found = output_on(route, source)
                    expected = reference if "\f" in found else output
                    detail = difference(expected, found) if found != expected else ""
                if detail:
                    return Disagreement(route, detail)
        except (AssertionError, subprocess.SubprocessError, UnicodeDecodeError) as error:
            return Disagreement(route, str(error)[:2000])
    return None
