"""What the generator must know of a language.

A type is `int`, `real`, `bool`, `char`, `string` or a struct's name, with `[]` for each dimension.
"""
from collections.abc import Mapping
from dataclasses import dataclass, field

PRIMITIVES = ("int", "real", "bool", "char", "string")


@dataclass(frozen=True)
class Operation:
    weight: float
    result: str
    operands: tuple[str, ...]
    text: str
    java: str
    is_risky: bool


def operations(table: str) -> list[Operation]:
    """Reads rows of `WEIGHT RESULT OPERAND... :: TEMPLATE`, and `:: JAVA` where the twin's differs.

    A `!` after the weight marks a row that is likely to fail when it runs. A row with no result, `-`, is a statement.
    An operand is a type, `&TYPE` for a place that is changed, `=TYPE` for one that is read, or one of the kinds in
    `Expressions.special`. A row is repeated for each primitive `P`, element type `E` or any type `T`, which its
    template spells as `<T>`.
    """
    rows = []
    for line in table.strip().split("\n"):
        head, text, *java = (part.strip() for part in line.split(" :: "))
        weight, result, *operands = head.split()
        rows.append(Operation(float(weight.rstrip("!")), result, tuple(operands), text.replace("\\n", "\n"),
                              "".join(java), weight.endswith("!")))
    return rows


# The rows that all four languages spell alike. Chains test precedence against the twin.
COMMON = operations("""
8 int int int :: (@0 + @1)
6 int int int :: (@0 - @1)
4 int int int :: (@0 * @1)
2 int int int int :: (@0 - @1 * @2)
1 int int int int :: (@0 - @1 + @2)
1 int int :: (-@0)
4 real real real :: (@0 + @1)
3 real real real :: (@0 - @1)
3 real real real :: (@0 * @1)
2 real real int :: (@0 * @1)
2 real int real :: (@0 - @1)
1 real real real real :: (@0 + @1 * @2)
3 real real real_divisor :: (@0 / @1) :: divide(@0, @1)
1 real real :: (-@0)
3 bool bool bool :: (@0 && @1)
3 bool bool bool :: (@0 || @1)
1 bool bool bool bool :: (@0 || @1 && @2)
2 bool bool :: (!@0)
1 bool bool bool :: (@0 != @1)
1 bool string string :: (@0 == @1) :: @0.equals(@1)
1 bool string string :: (@0 != @1) :: (!@0.equals(@1))
""" + "".join(f"{weight} bool {type} {type} :: (@0 {sign} @1)\n" for sign in ("<", "<=", ">", ">=", "==", "!=")
              for type, weight in (("int", 4), ("real", 0.8), ("char", 0.2))))

# Templates of statements and declarations, where a language has no other. <NAME> and <TYPE> are filled in first.
FORMS = {
    "declare": "<TYPE> <NAME> = @0;",
    "declare_empty": "<TYPE> <NAME>;",
    "assign": "@0 = @1;",
    "call": "@0;",
    "if": "if (@0) {\n@1\n}",
    "if_else": "if (@0) {\n@1\n} else {\n@2\n}",
    "else_if": "if (@0) {\n@1\n} else if (@2) {\n@3\n} else {\n@4\n}",
    "switch": "switch (@0) {\n@1\n}",
    "case": "case @0:\n@1",
    "default": "default:\n@0",
    "break": "break;",
    "continue": "continue;",
    "return": "return @0;",
    "return_nothing": "return;",
    "function": "<TYPE> <NAME>(@0) {\n@1\n@2\n}",
    "procedure": "void <NAME>(@0) {\n@1\n@2\n}",
    "parameter": "<TYPE> <NAME>",
    "argument": "@0",
    "start": "<NAME>();",
    "array": "[@0]",
    "array_type": "<TYPE>[]",
    "null": "null",
    "char": "'<NAME>'",
}


@dataclass(frozen=True)
class Language:
    """A form that a language lacks is a feature that it lacks."""
    name: str
    extension: str
    type_names: Mapping[str, str]
    forms: Mapping[str, str]
    operations: list[Operation]
    # In each loop, <NAME> counts from @0 while it is below @1, or back down, and @2 is the body.
    loops: tuple[str, ...]
    # It defines clip(s), which gives s or, for one of over 12 characters, a shorter one. So no string grows for ever.
    prelude: str
    nullable_primitives: tuple[str, ...] = PRIMITIVES
    has_constant_parameters: bool = False
    java_forms: Mapping[str, str] = field(default_factory=dict)

    def spell(self, type: str) -> str:
        if type.endswith("[]"):
            return self.forms["array_type"].replace("<TYPE>", self.spell(type[:-2]))
        return self.type_names.get(type, type)


def counting_loops(declaration: str) -> tuple[str, ...]:
    """The loops of a language like C, given how it declares <NAME> as an int."""
    return (f"for ({declaration} = @0; <NAME> < @1; <NAME>++) {{\n@2\n}}",
            f"for ({declaration} = @0; <NAME> < @1; <NAME> = <NAME> + 1) {{\n@2\n}}",
            f"for ({declaration} = @0; <NAME> <= @1 - 1; <NAME>++) {{\n@2\n}}",
            f"for ({declaration} = @0; <NAME> <= @1 - 1; <NAME> = <NAME> + 2) {{\n@2\n}}",
            f"for ({declaration} = @1 - 1; <NAME> >= @0; <NAME>--) {{\n@2\n}}",
            f"{declaration} = @1;\nwhile (<NAME> > @0) {{\n<NAME>--;\n@2\n}}")
