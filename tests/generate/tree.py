"""A generated program, as a tree of templates. In a template, @0 to @9 stand for the node's children."""
import re
from collections.abc import Sequence
from functools import lru_cache


class Node:
    """An expression has a type. Whatever has none, such as a loop's counter, the reducer does not replace."""
    __slots__ = ("text", "children", "type", "java")

    def __init__(self, text: str, children: Sequence["Node"] = (), type: str = "", java: str = "") -> None:
        self.text = text
        self.children = list(children)
        self.type = type
        self.java = java or text

    def write(self, in_java: bool = False) -> str:
        template = self.java if in_java else self.text
        if not self.children:
            return template
        return as_format(template).format(*[child.write(in_java) for child in self.children])


class Series(Node):
    """Children with a separator between them."""

    def __init__(self, children: Sequence[Node], separator: str = ", ") -> None:
        super().__init__(separator, children)

    def write(self, in_java: bool = False) -> str:
        return self.text.join([child.write(in_java) for child in self.children])


class Block(Series):
    """Statements, any of which the reducer may drop."""

    def __init__(self, children: Sequence[Node]) -> None:
        super().__init__(children, "\n")


@lru_cache(maxsize=4096)
def as_format(template: str) -> str:
    return re.sub(r"@(\d)", r"{\1}", template.replace("{", "{{").replace("}", "}}"))


def indented(text: str) -> str:
    lines, depth = [], 0
    for line in filter(None, text.split("\n")):
        depth -= line.startswith("}")
        lines.append("    " * depth + line + "\n")
        depth += line.endswith("{")
    return "".join(lines)
