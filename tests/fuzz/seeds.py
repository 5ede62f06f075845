"""Usage: seeds.py TARGET FOLDER. Writes the inputs that a fuzz target starts from, and prints its dictionary."""
import ast
import hashlib
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MAX_BYTES = 2000


@dataclass(frozen=True)
class Target:
    """Each field is some patterns of paths."""
    samples: str  # whole inputs; or Python, whose strings are inputs
    reader: str  # C, whose short strings are the words of the format


def source(name: str, extension: str, tests: str) -> Target:
    return Target(f"examples/*.{extension} tests/programs/*/*.{extension} compiler/lang/{name}/reference.en.* {tests}",
                  f"compiler/lang/{name}/*.c compiler/lang/{name}/grammar.bnf")


TARGETS = {
    "oakland": source("oakland", "oak", "tests/test_se*_errors.py tests/test_syntax_errors.py tests/test_*_passes.py"),
    "tswift": source("tswift", "swift", "tests/test_tswift*.py"),
    "compinterpreter": source("compinterpreter", "ci", "tests/test_compinterpreter*.py"),
    "quetzal": source("quetzal", "qtz", "tests/test_quetzal*.py"),
    "assembly": Target("compiler/lang/assembly/*.en.s tests/test_assembler.py tests/test_machine.py",
                       "compiler/assembler/*.c compiler/riscv/instructions.c"),
    "c3d": Target("compiler/lang/c3d/*.c3d tests/fuzz/samples/*.c3d tests/test_three_address_reader.py "
                  "tests/test_peephole.py", "compiler/c3d/*.c"),
    "settings": Target("tests/fuzz/samples/settings.ini", "tui/settings/*.c tui/term/key.c tui/ide/commands.c"),
    "theme": Target("themes/*.ini", "tui/term/theme.c"),
    "recovery": Target("tests/fuzz/samples/recovery.txt", "tui/ide/safety/session.c compiler/lang/language.c"),
}


def paths(patterns: str) -> list[Path]:
    return sorted(path for pattern in patterns.split() for path in ROOT.glob(pattern))


def findings(target: str) -> list[Path]:
    return paths(f"tests/fuzz/findings/{target}/*")


def samples(target: str) -> Iterator[bytes]:
    for path in paths(TARGETS[target].samples) + findings(target):
        if path.suffix != ".py":
            yield path.read_bytes()[:MAX_BYTES]
            continue
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Constant) and isinstance(node.value, str) and " " in node.value:
                yield node.value.encode(errors="replace")[:MAX_BYTES] + b"\n"


def write_seeds(target: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for sample in samples(target):
        (folder / hashlib.sha1(sample).hexdigest()).write_bytes(sample)


def dictionary(target: str) -> str:
    words = {word for path in paths(TARGETS[target].reader)
             for word in re.findall(rb'"([^\s"\\]{1,24})"', path.read_bytes()) if not word.endswith(b".h")}
    words |= {character.encode() for character in "ñ€😀\xa0“\u0301\ufeff\r\0"} | {b"\\x", b"\\u"}
    return "\n".join('"' + "".join(f"\\x{byte:02x}" for byte in word) + '"' for word in sorted(words))


if __name__ == "__main__":
    write_seeds(sys.argv[1], Path(sys.argv[2]))
    print(dictionary(sys.argv[1]))
