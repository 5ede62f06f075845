"""Well-typed expressions over the names that are in scope."""
import itertools
import random
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from generate.language import PRIMITIVES, Language, Operation
from generate.languages import LANGUAGES
from generate.tree import Node, Series

# Arrays have at least this length, unless the program takes a risk.
SAFE_LENGTH = 3
# A program runs about this many statements at most.
BUDGET = 1500

LITERALS = {
    "int": [*map(str, range(10)), "1", "2", "(-1)", "(-3)", "16", "31", "100", "255", "2047", "2048", "(-2049)",
            "65536", "100003", "16777217", "1073741824", "2147483647", "2147483646", "(-2147483647)",
            "(-2147483647 - 1)"],
    "real": ["0.0", "1.0", "2.0", "0.5", "0.1", "1.5", "2.5", "3.14159", "100.25", "0.001", "7.0", "1e7", "16777216.0",
             "2147483648.0", "1.5e-20", "3e38"],
    "bool": ["true", "false"],
    "char": list("abzAZ0 ñÉ€"),
    "string": ['""', '"a"', '"ab"', '"Ceiba"', '"año"', '"É ü"', '" x"', '"y "', '"12"', '"€5"', r'"q\"\\"', r'"t\tu"'],
    "divisor": ["1", "2", "2", "3", "4", "5", "7", "8", "10", "16", "1000", "65536", "2147483647", "(-1)", "(-2)",
                "(-7)"],
    "real_divisor": ["2.0", "3.0", "0.1", "0.25", "7.5", "1e7"],
    "numeral": ['"0"', '"42"', '"-17"', '" 8 "', '"3.9"', '"-0.25"', '"1e3"', '"2147483647"'],
}
# For a counter, @0, over an array of length @1. Only the first two always fit.
EDGE_INDEXES = ["@1 - 1 - @0", "@1 - @0 - 1", "@1 - @0", "@1 - 2 - @0", "@0 + 1", "@0 - 1", "2 - @0"]
STRAYING_INDEXES = ["@0", "@0 + 1", "@0 - 1", "2 * @0", "3 - @0", "@0 + @1", "@0 * @1", "@1 - @0"]
JAVA_TYPES = {"real": "float", "bool": "boolean", "string": "String"}


@dataclass
class Variable:
    name: str
    type: str
    is_writable: bool = True
    java_name: str = ""  # Java lets no local hide another
    is_counter: bool = False
    walks: "Variable | None" = None  # the array whose indexes it counts


@dataclass
class Parameter:
    name: str
    type: str
    mode: str = ""  # or "inout", "default", or "depth" for the one that ends a recursion


@dataclass
class Function:
    name: str
    result: str
    parameters: list[Parameter] = field(default_factory=list)
    receiver: str = ""
    is_inner: bool = False
    cost: int = 1


def is_element(place: Node) -> bool:
    return place.text.endswith("]")


def java_type(type: str) -> str:
    base = type.rstrip("[]")
    return JAVA_TYPES.get(base, base) + type[len(base):]


@lru_cache(maxsize=None)
def rows_for(language_name: str, result: str, types: tuple[str, ...]) -> list[Operation]:
    """The rows that give a type, with P, E and T made each of the types that they can be. A struct is `S0` or `S1`."""
    language = LANGUAGES[language_name]
    choices = {"P": [type for type in types if type in PRIMITIVES], "T": list(types),
               "E": [type[:-2] for type in types if type.endswith("[]")]}
    rows = []
    for row in language.operations:
        letter = re.search(r"\b[PET]\b", " ".join((row.result, *row.operands)))
        for type in choices[letter.group()] if letter else [""]:
            given, *operands = (re.sub(r"\b[PET]\b", type, name) for name in (row.result, *row.operands))
            if given == result:
                java = (row.java or row.text).replace("<T>", java_type(type)).replace("<OAKLAND>", language.spell(type))
                rows.append(replace(row, operands=tuple(operands), java=java,
                                    text=row.text.replace("<T>", language.spell(type))))
    return rows


class Expressions:
    def __init__(self, language: Language, seed: int) -> None:
        self.language = language
        self.seed = seed
        self.random = random.Random(f"{language.name} {seed}")
        self.risk = self.random.choice([0, 0, 0, 0.03, 0.1, 0.2])
        self.types: tuple[str, ...] = ()
        self.structs: dict[str, list[Variable]] = {}
        self.variables: list[Variable] = []
        self.functions: list[Function] = []
        self.numbers = itertools.count()
        self.turns = 1  # how often the code being written may run, for each run of its function
        self.cost = 0
        self.in_index = False
        self.is_plain = False  # in a loop that must make no call, so that the loop passes take it

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def takes_risk(self) -> bool:
        return self.random.random() < self.risk

    def has(self, form: str) -> bool:
        return form in self.language.forms

    def own(self, text: str) -> str:
        """Gives the structs the program's own names, since many programs may share a file."""
        return re.sub(r"\bS(\d)\b", rf"S\1_{self.seed}", text) if "S" in text else text

    def form(self, form: str, *children: Node, name: str = "", type: str = "", java_name: str = "") -> Node:
        text = self.language.forms.get(form, "@0")
        java = self.language.java_forms.get(form, text)
        if type:
            text = text.replace("<TYPE>", self.own(self.language.spell(type)))
            java = java.replace("<TYPE>", self.own(java_type(type)))
        return Node(text.replace("<NAME>", name), children, "", java.replace("<NAME>", java_name or name))

    def literal(self, kind: str, text: str = "") -> Node:
        text = text or self.random.choice(LITERALS[kind])
        if kind == "char":
            return Node(self.language.forms["char"].replace("<NAME>", text), type="char")
        if kind.startswith("real"):
            return Node(text, type="real", java=text + "f")
        return Node(text, type=kind if kind in PRIMITIVES else "")

    def number(self, low: int, high: int) -> Node:
        number = self.random.randint(low, high)
        return Node(str(number) if number >= 0 else f"({number})")

    def reaches(self, start: str, type: str) -> bool:
        if start == type:
            return True
        if start.endswith("[]"):
            return self.reaches(start[:-2], type)
        return start in self.structs and any(self.reaches(member.type, type) for member in self.structs[start])

    def read(self, variable: Variable) -> Node:
        return Node(variable.name, (), variable.type, variable.java_name)

    def place(self, type: str, to_write: bool = False, is_fixed: bool = False) -> Node | None:
        """A variable, or a chain of its elements and fields. A fixed one is the same each time it is evaluated."""
        roots = [variable for variable in self.variables
                 if (variable.is_writable or not to_write) and self.reaches(variable.type, type)]
        if not roots:
            return None
        walked = [root for root in roots if any(variable.walks is root for variable in self.variables)]
        root = self.random.choice(walked if walked and self.chance(0.4) else roots[-3:] if self.chance(0.4) else roots)
        node = self.read(root)
        while node.type != type:
            if node.type.endswith("[]"):
                node = Node("@0[@1]", (node, self.number(0, 2) if is_fixed else self.index(root)), node.type[:-2])
            else:
                member = self.random.choice([m for m in self.structs[node.type] if self.reaches(m.type, type)])
                node = Node(f"@0.{member.name}", (node,), member.type)
        if to_write:
            node.type = ""
        return node

    def bounded(self, limit: int) -> Node:
        """Any int, brought to less than the limit from zero."""
        return self.form("remainder", self.expression("int", 0), Node(str(limit)))

    def index(self, array: Variable | None = None) -> Node:
        """An index may hold an element, but that one's index is a literal."""
        if self.in_index:
            return self.number(0, SAFE_LENGTH - 1)
        self.in_index = True
        node = self.outer_index(array)
        self.in_index = False
        return node

    def outer_index(self, array: Variable | None) -> Node:
        counters = [variable for variable in self.variables if variable.is_counter]
        walkers = [counter for counter in counters if array and counter.walks is array]
        if array and walkers and self.chance(0.15 + 2 * self.risk):
            text = self.random.choice(EDGE_INDEXES if self.risk else EDGE_INDEXES[:2])
            return Node(f"({text})", (self.read(walkers[-1]), self.form("length", self.read(array))))
        if self.chance(self.risk * (3 if self.is_plain else 1)):
            if counters and self.chance(0.8):
                text = self.random.choice(STRAYING_INDEXES)
                return Node(f"({text})", (self.read(self.random.choice(counters)), self.expression("int", 0)))
            return self.bounded(6)
        fitting = [counter for counter in counters if counter.walks is None or counter.walks is array]
        if fitting and self.chance(0.85):
            return self.read(self.random.choice(fitting[-2:]))
        if self.chance(0.15):
            return self.form("remainder", Node("(@0 + 3)", (self.bounded(3),)), Node(str(SAFE_LENGTH)))
        return self.number(0, SAFE_LENGTH - 1)

    def special(self, kind: str, depth: int) -> Node:
        """An operand that keeps its operation from failing, but for a risk, or its result from growing."""
        match kind:
            case "index":
                return self.index()
            case "size":
                return self.bounded(7) if self.takes_risk() else self.number(SAFE_LENGTH, 6)
            case "small":
                return self.bounded(5) if self.takes_risk() else self.number(0, 4)
            case "word":
                return self.literal("string")
            case "numeral":
                return self.expression("string", depth) if self.chance(3 * self.risk) else self.literal(kind)
        type = "int" if kind == "divisor" else "real"
        if self.chance(3 * self.risk):
            return self.place(type) or self.literal(kind)
        if type == "int" and self.chance(0.3):
            return Node("(@0 * 2 + 1)", (self.expression(type, depth),))
        return self.literal(kind)

    def operand(self, kind: str, depth: int) -> Node | None:
        if kind.startswith("&vector:"):
            # A matrix and its rows cannot grow. The template reads the place twice.
            type = kind.removeprefix("&vector:")
            place = self.place(type, to_write=True, is_fixed=True)
            return None if type.endswith("[][]") or place and is_element(place) else place
        if kind[0] in "&=":
            place = self.place(kind[1:], to_write=kind[0] == "&")
            return place and Node("@0", (place,))
        if kind[0].islower() and kind.rstrip("[]") not in PRIMITIVES:
            return self.special(kind, depth)
        return self.expression(kind, depth)

    def operation(self, type: str, depth: int) -> Node | None:
        rows = rows_for(self.language.name, type, self.types)
        if not rows:
            return None
        row = self.random.choices(rows, [row.weight for row in rows])[0]
        if row.is_risky and not self.chance(5 * self.risk):
            return None
        if self.is_plain and not all(kind.lstrip("&") in ("int", "bool", "divisor") for kind in row.operands):
            return None
        operands = []
        for kind in row.operands:
            operand = self.operand(kind, depth - 1)
            if not operand:
                return None
            operands.append(operand)
        return Node(self.own(row.text), operands, "" if type == "-" else type, self.own(row.java))

    def call(self, function: Function, depth: int, recursion: Node | None = None) -> Node | None:
        if self.is_plain or self.cost + self.turns * function.cost > BUDGET:
            return None
        self.cost += self.turns * function.cost
        arguments = []
        for parameter in function.parameters:
            if parameter.mode == "inout":
                place = self.place(parameter.type, to_write=True)
                if not place:
                    return None
                arguments.append(self.form("inout_argument", place))
            elif parameter.mode != "default" or self.chance(0.5):
                is_depth = parameter.mode == "depth"
                value = (recursion or self.number(0, 3)) if is_depth else self.value(parameter.type, depth)
                arguments.append(self.form("argument", value, name=parameter.name))
        if self.has("default_parameter"):
            self.random.shuffle(arguments)
        if function.receiver:
            receiver = self.place(function.receiver, to_write=True)
            return receiver and Node(f"@0.{function.name}(@1)", (receiver, Series(arguments)), function.result)
        java = self.form("unknown", type=function.result).java if function.is_inner and function.result else ""
        return Node(f"{function.name}(@0)", (Series(arguments),), function.result,
                    java or ("stop()" if function.is_inner else ""))

    def construction(self, type: str, depth: int) -> Node:
        if type in PRIMITIVES:
            return self.literal(type)
        if type.endswith("[]"):
            least = 1 if self.takes_risk() else SAFE_LENGTH
            count = self.random.randint(least, 5 if type[:-2] in PRIMITIVES else 3)
            elements = [self.expression(type[:-2], 0) if self.chance(0.3) or type[:-2] not in PRIMITIVES
                        else self.literal(type[:-2]) for _ in range(count)]
            node = self.form("array", Series(elements), type=type)
        else:
            values = [self.form("field_value", self.value(member.type, depth - 1), name=member.name, type=member.type)
                      for member in self.structs[type]]
            node = self.form("construct", Series(values), type=type)
        node.type = type
        return node

    def expression(self, type: str, depth: int) -> Node:
        node = None
        if depth > 0:
            functions = [function for function in self.functions if function.result == type]
            if functions and self.chance(0.25):
                node = self.call(self.random.choice(functions), depth - 1)
            elif self.chance(0.85 if type in PRIMITIVES else 0.4):
                node = self.operation(type, depth) or self.operation(type, depth)
        if not node and self.chance(0.75):
            node = self.place(type)
        return node or self.construction(type, depth)

    def can_be_null(self, type: str) -> bool:
        return type not in PRIMITIVES or type in self.language.nullable_primitives

    def value(self, type: str, depth: int) -> Node:
        """What is stored, passed or returned: it may also be null, or an int for a real."""
        if self.chance(self.risk / 4) and self.can_be_null(type):
            return self.form("null", type=type)
        if type == "real" and self.chance(0.1):
            return Node("@0", (self.expression("int", depth),))
        return self.expression(type, depth)

    def any_type(self, among: Sequence[str] = ()) -> str:
        return "int" if self.chance(0.4) else self.random.choice(among or self.types)
