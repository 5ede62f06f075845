"""Shrinks a tree of programs, in place, for as long as it still shows a fault."""
from collections.abc import Callable, Iterator

from generate.tree import Block, Node

SIMPLEST = {"int": Node("1"), "real": Node("1.0", java="1.0f"), "bool": Node("true"), "string": Node('"ab"')}


def descendants(node: Node) -> Iterator[Node]:
    for child in node.children:
        yield child
        yield from descendants(child)


def replacements(node: Node, parent: Node) -> list[Node]:
    """For a statement, the blocks inside it; for an expression, a literal or a part of the same type."""
    if isinstance(parent, Block):
        return [child for child in node.children if isinstance(child, Block) and child.children]
    if not node.type or not node.children:
        return []
    simplest = [SIMPLEST[node.type]] if node.type in SIMPLEST else []
    return simplest + [part for part in descendants(node) if part.type == node.type][:4]


def reduce(root: Node, still_fails: Callable[[], bool]) -> None:
    """`still_fails` must say no to a program that is not valid: a dropped declaration may have been in use."""

    def attempt(node: Node, children: list[Node]) -> bool:
        before, node.children = node.children, children
        if not still_fails():
            node.children = before
        return node.children is children

    def drop_statements(node: Node) -> None:
        size = len(node.children) if isinstance(node, Block) else 0
        while size:
            for end in range(len(node.children), 0, -size):
                attempt(node, node.children[:max(end - size, 0)] + node.children[end:])
            size //= 2
        for child in reversed(node.children):
            drop_statements(child)

    def simplify(node: Node) -> None:
        for index in range(len(node.children)):
            any(attempt(node, [*node.children[:index], simpler, *node.children[index + 1:]])
                for simpler in replacements(node.children[index], node))
            simplify(node.children[index])

    text = ""
    while text != root.write():
        text = root.write()
        drop_statements(root)
        simplify(root)
