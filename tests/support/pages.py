"""The pages of the documentation, and the examples in them. docs/testing.md says how an example is marked."""
import re
from dataclasses import dataclass
from pathlib import Path

from support.ceiba import ROOT

ALL = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("compiler/*/README.md")])
FENCE = re.compile(r"^```(\S*) ?(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Block:
    language: str
    file_name: str  # empty in a block that is not a file
    text: str


def blocks(page: Path) -> list[Block]:
    return [Block(*parts) for parts in FENCE.findall(page.read_text(encoding="utf-8"))]


def files(page: Path) -> dict[str, str]:
    return {block.file_name: block.text for block in blocks(page) if block.file_name}


def prose(page: Path) -> str:
    return FENCE.sub("", page.read_text(encoding="utf-8"))


def locale(page: Path) -> str:
    return "es" if page.name.endswith(".es.md") else "en"
