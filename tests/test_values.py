"""Vectors and structs as values: against a model that copies everything, and what they cost in instructions."""
import copy
import random

import pytest

from support import ceiba

DECLARATIONS = """
struct Leaf {
    var n: Int
    var ns: [Int]
    mutating func bump() { n += 1 }
}
struct Box {
    var leaf: Leaf
    var leaves: [Leaf]
}
func leaf(_ n: Int) -> Leaf { return Leaf(n: n, ns: [n]) }
var a = Box(leaf: leaf(1), leaves: [leaf(2)])
var b = a
func touch(_ x: inout Leaf, _ y: Leaf) { x.ns[0] += 1; x.n = y.ns[0] }
func exchange(_ x: inout Leaf, _ y: inout Leaf) { let held = x; x = y; y = held }
func spoil(_ x: Leaf) -> Leaf { a.leaf.ns[0] += 7; return x }
func show(_ x: Leaf) { print(x.n); for n in x.ns { print(n) } }
"""


class Model:
    """Writes random statements, and does each of them to dictionaries and lists."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        box = {"leaf": {"n": 1, "ns": [1]}, "leaves": [{"n": 2, "ns": [2]}]}
        self.boxes = {name: copy.deepcopy(box) for name in "abc"}

    def leaves(self):
        """Each as its spelling, its holder and its key there."""
        for name, box in self.boxes.items():
            yield f"{name}.leaf", box, "leaf"
            yield from ((f"{name}.leaves[{i}]", box["leaves"], i) for i in range(len(box["leaves"])))

    def statement(self):
        (x, x_holder, x_key), (y, y_holder, y_key) = self.random.choices(list(self.leaves()), k=2)
        target, source = x_holder[x_key], copy.deepcopy(y_holder[y_key])
        box, other = self.random.choices("abc", k=2)
        leaves = self.boxes[box]["leaves"]
        number = self.random.randrange(1000)
        match self.random.randrange(12):
            case 0:
                self.boxes[box] = copy.deepcopy(self.boxes[other])
                return f"{box} = {other}"
            case 1:
                x_holder[x_key] = source
                return f"{x} = {y}"
            case 2:
                target["ns"] = source["ns"]
                return f"{x}.ns = {y}.ns"
            case 3:
                target["ns"].append(number)
                return f"{x}.ns.append({number})"
            case 4:
                leaves.append(source)
                return f"{box}.leaves.append({y})"
            case 5 if leaves:
                del leaves[0]
                return f"{box}.leaves.remove(at: 0)"
            case 6:
                target["ns"][0] += 1
                target["n"] = source["ns"][0]
                return f"touch(&{x}, {y})"
            case 7:
                x_holder[x_key], y_holder[y_key] = source, target
                return f"exchange(&{x}, &{y})"
            case 8:
                self.boxes["a"]["leaf"]["ns"][0] += 7
                x_holder[x_key] = source
                return f"{x} = spoil({y})"
            case 9:
                target["n"] += 1
                return f"{x}.bump()"
            case _:
                target["ns"][0] = number
                return f"{x}.ns[0] = {number}"


@pytest.mark.parametrize("seed", range(8))
def test_random_changes_agree_with_a_model_that_copies_everything(seed):
    model = Model(seed)
    lines, expected = ["var c = a"], []
    for _ in range(8):
        lines += [model.statement() for _ in range(12)]
        for spelling, holder, key in model.leaves():
            lines.append(f"show({spelling})")
            expected += [holder[key]["n"], *holder[key]["ns"]]
    result = ceiba.run("run", "--language", "tswift", f"-O{seed % 2}", "-", stdin=DECLARATIONS + "\n".join(lines),
                       env=ceiba.COLLECT_ALWAYS)
    assert result.stdout.split() == [str(number) for number in expected], result.stderr


STACK = """
struct Stack {
    var items: [Int]
    mutating func push(_ n: Int) { items.append(n) }
    func top() -> Int { return items[items.count - 1] }
}
func first(_ v: [Int]) -> Int { return v[0] }
func add(_ v: inout [Int]) { v.append(1) }
var v = [Int](repeating: 1, count: SIZE)
var stacks = [Stack(items: v)]
"""


@pytest.mark.parametrize("step", [
    "v.append(i)",
    "v.removeLast()",
    "v[0] = first(v) + 1",
    "add(&v)",
    "stacks[0].push(stacks[0].top())",
    "let other = v; stacks[0].push(other[0])",
    "for n in v { break }; v[0] = i",
])
def test_a_step_costs_no_more_on_a_longer_vector(step):
    def instructions(size):
        source = STACK.replace("SIZE", str(size)) + f"for i in 1...{size} {{ {step} }}"
        result = ceiba.run("run", "--language", "tswift", "--stats", "-", stdin=source)
        assert result.status == 0, result.stderr
        return int(result.stderr.split()[-1])

    # A copy at each step would make it 16 times.
    assert instructions(4000) < 6 * instructions(1000)
