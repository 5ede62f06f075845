"""Finds the programs that have an expected output."""
from dataclasses import dataclass
from pathlib import Path

from support.ceiba import ROOT

FOLDER = ROOT / "tests" / "programs"
LANGUAGES = {".oak": "oakland", ".swift": "tswift", ".ci": "compinterpreter", ".qtz": "quetzal"}


@dataclass(frozen=True)
class Program:
    source: Path
    expectations: Path  # the path of NAME.out and NAME.err, less the extension

    @property
    def name(self) -> str:
        return str(self.expectations.relative_to(FOLDER))

    @property
    def language(self) -> str:
        return LANGUAGES[self.source.suffix]

    @property
    def output(self) -> str:
        return self.expectations.with_suffix(".out").read_bytes().decode()

    @property
    def diagnostics(self) -> list[str]:
        path = self.expectations.with_suffix(".err")
        return path.read_text(encoding="utf-8").splitlines() if path.exists() else []


def sources(folder: Path, pattern: str) -> list[Path]:
    return sorted(path for path in folder.glob(pattern) if path.suffix in LANGUAGES)


EXAMPLES = [Program(path, FOLDER / "examples" / path.stem) for path in sources(ROOT, "examples/*")]
ALL = [Program(path, path.with_suffix("")) for path in sources(FOLDER, "*/*")] + EXAMPLES
