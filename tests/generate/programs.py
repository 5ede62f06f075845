"""Whole programs. Each ends: loops have counters that nothing else writes, a function calls only those before it, and
a recursion counts down."""
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from generate.expressions import BUDGET, LITERALS, SAFE_LENGTH, Expressions, Function, Parameter, Variable, is_element
from generate.language import PRIMITIVES, Language
from generate.tree import Block, Node, Series

LONGEST_LOOP = 8


class Program(Expressions):
    def __init__(self, language: Language, seed: int, scale: int) -> None:
        super().__init__(language, seed)
        self.scale = scale
        self.function: Function | None = None
        self.in_loop = False
        self.scope_start = 0
        self.recursions = 0

    def name(self, letter: str) -> str:
        """A local's name is short; any other carries the seed."""
        return f"{letter}{next(self.numbers)}" + ("" if self.function else f"_{self.seed}")

    @contextmanager
    def scope(self, *variables: Variable) -> Iterator[None]:
        outer = self.variables, self.functions, self.scope_start
        self.scope_start = len(self.variables)
        self.variables, self.functions = [*self.variables, *variables], list(self.functions)
        yield
        self.variables, self.functions, self.scope_start = outer

    def depth(self) -> int:
        return self.random.choice([1, 1, 1, 2, 2, 3])

    def condition(self) -> Node:
        return self.operation("bool", self.random.choice([1, 1, 2])) or self.expression("bool", 1)

    def declaration(self, type: str = "") -> Node:
        type = type or ("int" if self.is_plain else self.any_type())
        variable = Variable(self.name("v"), type)
        variable.java_name = variable.name
        outer = [hidden for hidden in self.variables[:self.scope_start] if hidden.is_writable and hidden.type == "int"]
        if outer and self.function and self.chance(0.05):
            hidden = self.random.choice(outer)
            self.variables.remove(hidden)
            self.scope_start -= 1
            variable.name = hidden.name
        if self.chance(self.risk / 4):
            form, values = "declare_empty", []
        elif type in ("int", "real", "bool") and self.has("infer") and self.chance(0.2):
            form, values = "infer", [self.expression(type, self.depth())]
        else:
            variable.is_writable = not (self.has("constant") and type in PRIMITIVES and self.chance(0.1))
            form, values = "declare" if variable.is_writable else "constant", [self.value(type, self.depth())]
            if type.endswith("[]") and "(" not in values[0].java:
                values = [self.form("copy", *values)]
        self.variables.append(variable)
        return self.form(form, *values, name=variable.name, type=type, java_name=variable.java_name)

    def assignment(self) -> Node | None:
        type = "int" if self.is_plain else self.any_type()
        target = self.place(type, to_write=True)
        if not target:
            return None
        is_row = type.endswith("[]") and is_element(target)  # Quetzal refuses the null literal there
        return self.form("assign", target, (self.expression if is_row else self.value)(type, self.depth()))

    def update(self) -> Node | None:
        return self.operation("-", self.depth() + 1)

    def show(self, values: list[Node]) -> Node:
        if self.has("print"):
            return self.form("print", Series(values)) if values else Block([])
        return Block([self.form("print_one", value) for value in values])

    def printing(self) -> Node | None:
        if self.is_plain:
            return None
        return self.show([self.expression(self.any_type(PRIMITIVES), self.depth())
                          for _ in range(self.random.randint(1, 2))])

    def calling(self, function: Function | None = None, recursion: Node | None = None) -> Node | None:
        if not self.functions and not function:
            return None
        function = function or self.random.choice(self.functions)
        call = self.call(function, 1, recursion)
        if not call or not function.result:
            return call and self.form("call", call)
        target = self.place(function.result, to_write=True) if self.chance(0.4) else None
        return self.form("assign", target, call) if target else self.show([call])

    def leaving(self) -> Node:
        if self.function and self.function.result:
            return self.form("return", self.value(self.function.result, self.depth()))
        return self.form("return_nothing")

    def jump(self) -> Node | None:
        """Always under a condition, since Java refuses a statement that cannot be reached."""
        if self.in_loop and self.chance(0.8):
            jump = self.form(self.random.choice(["break", "continue"]))
        elif self.function and self.chance(0.5):
            jump = self.leaving()
        else:
            return None
        return self.form("guard" if self.has("guard") and self.chance(0.4) else "if", self.condition(), jump)

    def branch(self, size: int) -> Node:
        if size > 3 and self.chance(0.2):
            return self.form("else_if", self.condition(), self.block(size // 3), self.condition(),
                             self.block(size // 3), self.block(size // 3))
        if size > 1 and self.chance(0.5):
            return self.form("if_else", self.condition(), self.block(size // 2), self.block(size // 2))
        if self.has("block") and self.chance(0.1):
            return self.form("block", self.block(size))
        return self.form("if", self.condition(), self.block(size))

    def switch(self, size: int) -> Node:
        type = self.random.choice(["int", "int", "int", "char", "string"])
        labels = self.random.sample([*map(str, range(-4, 9))] if type == "int" else LITERALS[type], min(size + 1, 9))
        value = self.bounded(7) if type == "int" else self.expression(type, 1)
        cases = []
        for label in labels:
            with self.scope():
                body = Block([self.simple_statement(), *[self.form("break")] * self.chance(0.7)])
            is_default = label == labels[-1] and self.chance(0.6)
            cases.append(self.form("default", body) if is_default
                         else self.form("case", Node("@0", (self.literal(type, label),)), body))
        return self.form("switch", value, Block(cases))

    def loop_body(self, size: int, turns: int, variable: Variable, is_plain: bool = False) -> Node:
        outer = self.turns, self.in_loop, self.is_plain
        self.turns, self.in_loop, self.is_plain = self.turns * turns, True, is_plain
        with self.scope(variable):
            body = self.statements(size)
        self.turns, self.in_loop, self.is_plain = outer
        return body

    def loop(self, size: int) -> Node | None:
        if self.turns * LONGEST_LOOP * size + self.cost > BUDGET:
            return None
        arrays = [variable for variable in self.variables if variable.type.endswith("[]")]
        array = self.random.choice(arrays) if arrays else None
        name = self.name("i")
        if array and self.has("each") and self.chance(0.2):
            body = self.loop_body(size, LONGEST_LOOP, Variable(name, array.type[:-2], is_writable=False))
            return self.form("each", Node("@0", (self.read(array),)), body, name=name, type=array.type[:-2])
        if self.has("each_char") and self.chance(0.08):
            text = self.expression("string", 1)
            return self.form("each_char", text, self.loop_body(size, 12, Variable(name, "char", False)), name=name)
        counter = Variable(name, "int", is_writable=False, is_counter=True)
        first, limit = self.number(0, self.chance(0.2)), self.number(2, SAFE_LENGTH)
        if array and self.chance(0.7):
            counter.walks, limit = array, self.form("length", self.read(array))
            if self.chance(2 * self.risk):
                limit = Node("(@0 + 1)", (limit,))
        elif self.chance(0.5):
            # A limit that the optimiser cannot know. It makes no index that is sure to fit.
            counter.walks, limit = counter, Node("(@0 + 4)", (self.bounded(4),))
        body = self.loop_body(size, LONGEST_LOOP, counter, is_plain=size < 4 and self.chance(0.6))
        return Node(self.random.choice(self.language.loops).replace("<NAME>", name), (first, limit, body))

    def recursion(self) -> Node | None:
        function = self.function
        if not function or not self.recursions or self.turns > 1:
            return None
        self.recursions -= 1
        depth = function.parameters[0].name
        if function.result and self.chance(0.5):
            call = self.call(function, 1, Node(f"{depth} - 1"))
            if call and function.result == "int" and self.chance(0.5):
                call = Node("(@0 + @1)", (self.expression("int", 0), call), "int")
            step = call and self.form("return", call)
        else:
            step = self.calling(function, Node(f"{depth} - 1"))
        return step and self.form("if", Node(f"{depth} > 0"), step)

    def simple_statement(self) -> Node:
        self.cost += self.turns
        makers: list[Callable[[], Node | None]] = [self.assignment, self.update, self.printing, self.calling, self.jump]
        attempts = (make() for make in self.random.choices(makers, [6, 4, 2, 1, 1.5], k=10))
        return next(filter(None, attempts), Block([]))

    def statements(self, size: int) -> Block:
        nodes = []
        while size > 0:
            inner = self.random.randint(1, min(size, 3 + 2 * self.scale))
            kind = self.random.random()
            node = None
            if size > 1 and kind < 0.5:
                if kind < 0.27:
                    node = None if self.is_plain else self.loop(inner)
                elif kind < 0.45:
                    node = self.branch(inner)
                elif kind < 0.49:
                    node = self.switch(inner)
                elif self.has("inner_function") and self.function and self.risk and not self.in_loop:
                    node = self.form("inner_function", self.definition(inner, is_inner=True))
            size -= 1 + (inner if node else 0)
            nodes.append(node or (self.declaration() if size > 0 and self.chance(0.3) else self.simple_statement()))
        return Block(nodes)

    def block(self, size: int) -> Node:
        with self.scope():
            return self.statements(size)

    def show_variables(self, variables: list[Variable]) -> Node:
        """Without this, most of what a program computes would be dead."""
        return self.show([self.read(variable) for variable in variables])

    def parameter(self, parameter: Parameter) -> Node:
        if parameter.mode == "default":
            value = self.literal(parameter.type)
            return self.form("default_parameter", value, name=parameter.name, type=parameter.type)
        form = "inout_parameter" if parameter.mode == "inout" else "parameter"
        return self.form(form, name=parameter.name, type=parameter.type)

    def signature(self, receiver: str, is_inner: bool) -> Function:
        function = Function(self.name("f"), self.any_type() if self.chance(0.75) else "", [], receiver, is_inner)
        if not receiver and self.chance(0.3):
            function.parameters.append(Parameter(f"depth{next(self.numbers)}", "int", "depth"))
        is_wide = self.chance(0.03 * self.scale)  # so that arguments go on the stack, and variables are spilled
        for _ in range(self.random.randint(9, 16) if is_wide else self.random.randint(0, 3)):
            type = self.any_type(("real", "int") if is_wide else ())
            mode = ("inout" if self.has("inout_parameter") and self.chance(0.25) else
                    "default" if self.has("default_parameter") and type in PRIMITIVES and self.chance(0.25) else "")
            function.parameters.append(Parameter(f"p{next(self.numbers)}", type, mode))
        return function

    def definition(self, size: int, receiver: str = "", is_inner: bool = False) -> Node:
        function = self.signature(receiver, is_inner)
        outer = self.function, self.cost, self.recursions
        is_recursive = any(parameter.mode == "depth" for parameter in function.parameters)
        self.function, self.cost, self.recursions = function, 0, 2 * is_recursive
        variables = [Variable(p.name, p.type, p.mode == "inout" or not (p.mode == "depth" or
                                                                        self.language.has_constant_parameters))
                     for p in function.parameters]
        with self.scope(*self.structs.get(receiver, []), *variables):
            body = self.statements(size)
            if self.chance(0.7):
                body.children.append(self.show_variables(self.variables[self.scope_start:]))
            steps = [self.recursion() for _ in range(self.random.randint(1, 2))]
            body.children += [step for step in steps if step]
            ending = self.leaving() if function.result else Block([])
        function.cost = (self.cost + 1) * (15 if is_recursive else 1)
        self.function, self.cost, self.recursions = outer
        self.functions.append(function)
        parameters = Series([self.parameter(parameter) for parameter in function.parameters])
        return self.form("function" if function.result else "procedure", parameters, body, ending,
                         name=function.name, type=function.result)

    def struct(self, name: str) -> Node:
        members = [Variable(f"m{next(self.numbers)}", self.any_type()) for _ in range(self.random.randint(1, 3))]
        self.structs[name] = members
        lines = [self.form("field", name=member.name, type=member.type) for member in members]
        if self.has("mutating") and self.chance(0.5):
            lines.append(self.form("mutating", self.definition(2 * self.scale, receiver=name)))
        self.types += (name, name + "[]") if self.chance(0.4) else (name,)
        return self.form("struct", Block(lines), name=self.own(name))

    def whole(self) -> Node:
        """Each program draws on a few types only, so that its statements meet on the same variables."""
        extra = self.random.sample(PRIMITIVES[1:], self.random.randint(0, 2))
        self.types = ("int", "int[]", *sorted(extra), *[type + "[]" for type in extra[:1] if self.chance(0.5)],
                      *["int[][]"] * self.chance(0.2))
        struct_count = self.random.choice([0, 0, 0, 1, 1, 2]) if self.has("struct") else 0
        parts = [self.struct(f"S{index}") for index in range(struct_count)]
        parts += [self.form("global", self.declaration(type)) for type in
                  self.random.sample(self.types, self.random.randint(1, min(len(self.types), 1 + self.scale)))]
        parts += [self.definition(self.random.randint(1, 5 * self.scale))
                  for _ in range(self.random.randint(1, 1 + self.scale))]
        is_top_level = self.has("print") and self.chance(0.1)
        name = f"run{self.seed}"
        self.function = None if is_top_level else Function(name, "")
        with self.scope():
            body = self.statements(self.random.randint(1, 4 * self.scale))
            calls = [self.calling(function) for function in self.functions + self.functions[-1:]]
            body.children += [call for call in calls if call] + [self.show_variables(self.variables)]
        if not is_top_level:
            parts.append(self.form("procedure", Series([]), body, Block([]), name=name))
            body = Block([self.form("start", name=name)])
        # The twin's output is matched to the program's by this line.
        heading = self.form("top_level", self.show([Node(f'"program {self.seed}"')]))
        members = Series([heading, Block([*parts, self.form("top_level", body)])], "\n")
        return self.form("program", members, name=f"Program{self.seed}")


def generate(language: Language, seeds: Iterable[int], scale: int = 1) -> Block:
    """A file with one program for each seed. They share no name, so they run as they would alone."""
    return Block([Program(language, seed, scale).whole() for seed in seeds])
