"""Random copies, changes and `inout` calls on nested values, against a model in Python that copies eagerly."""
import copy
import random

import pytest

from support import ceiba

DECLARATIONS = """
struct Leaf { var n: Int; var v: [Int]; mutating func push(_ x: Int) { v.append(x) } }
struct Tree { var leaf: Leaf; var leaves: [Leaf]; var m: [[Int]] }
"""
FIELDS = {"Leaf": {"n": "Int", "v": "[Int]"}, "Tree": {"leaf": "Leaf", "leaves": "[Leaf]", "m": "[[Int]]"}}
TYPES = ["Int", "[Int]", "[[Int]]", "Leaf", "[Leaf]", "Tree"]


def text(value):
    if isinstance(value, dict):
        fields = ", ".join(f"{name}: {text(field)}" for name, field in value.items())
        return f"{'Leaf' if 'n' in value else 'Tree'}({fields})"
    return f"[{', '.join(map(text, value))}]" if isinstance(value, list) else str(value)


class Model:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.types, self.values, self.lines, self.output = {}, {}, [], []

    def places(self, wanted):
        """Each as its text, its container and its key there."""
        def walk(path, kind, holder, key):
            if kind == wanted:
                yield path, holder, key
            elif kind in FIELDS:
                for name, inner in FIELDS[kind].items():
                    yield from walk(f"{path}.{name}", inner, holder[key], name)
            elif kind != "Int":
                for index in range(len(holder[key])):
                    yield from walk(f"{path}[{index}]", kind[1:-1], holder[key], index)
        return [place for name, kind in self.types.items() for place in walk(name, kind, self.values, name)]

    def expression(self, kind):
        places = self.places(kind)
        if places and self.random.random() < 0.7:
            path, holder, key = self.random.choice(places)
            return self.random.choice([path, path, f"same{TYPES.index(kind)}({path})"]), copy.deepcopy(holder[key])
        if kind == "Int":
            number = self.random.randrange(1000)
            return str(number), number
        if kind in FIELDS:
            parts = {name: self.expression(inner) for name, inner in FIELDS[kind].items()}
            arguments = ", ".join(f"{name}: {source}" for name, (source, _) in parts.items())
            return f"{kind}({arguments})", {name: value for name, (_, value) in parts.items()}
        (one, first), (other, second) = self.expression(kind[1:-1]), self.expression(kind[1:-1])
        if self.random.random() < 0.3:
            return f"{kind}(repeating: {one}, count: 2)", [first, copy.deepcopy(first)]
        return f"[{one}, {other}]", [first, second]

    def declare(self, kind):
        name = f"x{len(self.types)}"
        source, self.values[name] = self.expression(kind)
        self.types[name] = kind
        self.lines.append(f"var {name}: {kind} = {source}")

    def change(self):
        kind = self.random.choice(TYPES + ["Int"] * 3)
        path, holder, key = self.random.choice(self.places(kind))
        roll, index = self.random.random(), TYPES.index(kind)
        can_resize = kind in ("[Int]", "[Leaf]") and not path.endswith("]")
        if can_resize and roll < 0.4:
            source, value = self.expression(kind[1:-1])
            self.lines.append(f"{path}.append({source})")
            holder[key].append(value)
        elif can_resize and roll < 0.6 and holder[key]:
            self.lines.append(f"{path}.remove(at: 0)")
            del holder[key][0]
        elif kind == "Leaf" and roll < 0.5:
            self.lines.append(f"{path}.push(7)")
            holder[key]["v"].append(7)
        else:
            source, holder[key] = self.expression(kind)
            self.lines.append(self.random.choice([f"{path} = {source}", f"set{index}(&{path}, {source})"]))

    def show(self):
        name = self.random.choice(list(self.types))
        self.lines.append(f"print({name})")
        self.output.append(text(self.values[name]))


@pytest.mark.parametrize("seed", range(12))
def test_no_change_shows_through_a_copy(seed):
    model = Model(seed)
    for kind in TYPES * 2:
        model.declare(kind)
    for _ in range(120):
        model.change()
        model.show()
    helpers = "".join(f"func same{i}(_ a: {kind}) -> {kind} {{ return a }}\n"
                      f"func set{i}(_ a: inout {kind}, _ b: {kind}) {{ a = b }}\n" for i, kind in enumerate(TYPES))
    body = "\n".join(model.lines)
    source = DECLARATIONS + helpers + (body if seed % 2 else f"func main() {{\n{body}\n}}\nmain()")
    result = ceiba.run("run", "-", "--language", "tswift", "-O0" if seed % 4 == 3 else "-O1", stdin=source,
                       env=ceiba.COLLECT_ALWAYS if seed % 3 == 0 else None)
    assert result.status == 0, result.stderr
    assert result.stdout.splitlines() == model.output
