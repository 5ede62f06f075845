"""Checks that assembly uses only what Ripes, RARS and GNU as all accept.

Ripes has no float instructions, so for rv32imfd the other two decide those.

GNU as, which assembles the same text afterwards, checks the range of each immediate. This checks what it lets pass.
"""
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

REGISTER = r"(?:zero|ra|[sgt]p|t[0-6]|s(?:1[01]|\d)|a[0-7]|x(?:3[01]|[12]?\d))"
INTEGER = r"(?:0x[\da-fA-F]+|-?[1-9]\d*|0)"
LABEL = rf"(?!{REGISTER}\b)[A-Za-z_]\w*"
PARTS = {
    "reg": REGISTER,
    "freg": r"f(?:[ts](?:1[01]|\d)|a[0-7])",
    "rtz": "rtz",
    "int": INTEGER,
    "address": rf"{INTEGER}\({REGISTER}\)",
    "label": f"(?P<label>{LABEL})",
    "near": f"(?P<near>{LABEL})",
    "far": f"(?P<far>{LABEL})",
    "ints": f"{INTEGER}(?:,{INTEGER})*",
    "words": f"(?P<words>(?:{INTEGER}|{LABEL})(?:,(?:{INTEGER}|{LABEL}))*)",
    "text": r'"(?:(?!["#\\])[ -~]|\\n)*"',
    "four": "4",
}
REACH = {"near": 4096, "far": 1024 * 1024}

# The operands, the bytes that the statement takes, and the names that may be written so.
CODE = [
    ("reg reg reg", 4, "add sub and or xor sll srl sra slt sltu"),
    ("reg reg int", 4, "addi andi ori xori slli srli srai slti sltiu jalr"),
    ("reg reg", 4, "mv neg not seqz snez sgtz sltz"),
    ("reg int", 4, "li lui auipc"),
    ("reg address", 4, "lb lbu lh lhu lw sb sh sw"),
    ("reg label", 8, "la lb lh lw"),
    ("reg label reg", 8, "sb sh sw"),
    ("reg reg near", 4, "beq bne blt bltu ble bleu bgt bgtu bge bgeu"),
    ("reg near", 4, "beqz bnez bltz blez bgtz bgez"),
    ("reg far", 4, "jal"),
    ("far", 4, "j jal"),
    ("label", 8, "call tail"),
    ("reg", 4, "jr jalr"),
    ("", 4, "ecall nop ret"),
    ("label", 0, ".globl"),
]
MULTIPLYING = [("reg reg reg", 4, "mul mulh mulhu mulhsu div divu rem remu")]
FLOATING = [
    ("freg freg freg", 4, "fadd.s fsub.s fmul.s fdiv.s fadd.d fsub.d fmul.d fdiv.d"),
    ("reg freg freg", 4, "feq.s flt.s fle.s feq.d flt.d fle.d"),
    ("freg freg", 4, "fmv.s fneg.s fmv.d fneg.d"),
    ("freg reg", 4, "fmv.w.x fcvt.s.w fcvt.d.w"),
    ("reg freg", 4, "fmv.x.w"),
    ("reg freg rtz", 4, "fcvt.w.s fcvt.w.d"),
    ("freg address", 4, "flw fsw fld fsd"),
    ("freg label reg", 8, "flw fsw fld fsd"),
]
DATA = [
    ("ints", 0, ".byte .half"),
    ("words", 0, ".word"),
    ("text", 0, ".string .asciz"),
    ("four", 0, ".align"),
    ("label", 0, ".globl"),
]

Forms = dict[str, list[tuple[re.Pattern[str], int]]]


def compile_forms(rows: list[tuple[str, int, str]]) -> Forms:
    forms: Forms = {}
    for operands, size, names in rows:
        pattern = re.compile(",".join(PARTS[part] for part in operands.split()), re.ASCII)
        for name in names.split():
            forms.setdefault(name, []).append((pattern, size))
    return forms


INSTRUCTIONS = {
    "rv32i": compile_forms(CODE),
    "rv32im": compile_forms(CODE + MULTIPLYING),
    "rv32imfd": compile_forms(CODE + MULTIPLYING + FLOATING),
}
DIRECTIVES = compile_forms(DATA)
GOOD_LABEL = re.compile(LABEL, re.ASCII)
TAKEN_BY_RARS = re.compile(r"fp|f[ast]?\d{1,2}|NaN|Inf|r(?:ne|tz|dn|up|mm)|dyn|f(?:csr|flags|rm)"
                           r"|(?:time|cycle|instret)h?")
LINE = re.compile(r'\s*(?:(?P<label>[^\s:"]+):)?\s*(?P<name>\S*)\s*(?P<operands>.*?)\s*')


def is_safe_comment(comment: str) -> bool:
    """Ripes reads quotes and brackets before it drops a comment."""
    open_brackets = []
    for bracket in re.findall(r"[][()]", comment):
        if bracket in "([":
            open_brackets.append(bracket)
        elif not open_brackets or open_brackets.pop() + bracket not in ("()", "[]"):
            return False
    return not open_brackets and comment.count('"') % 2 == 0


def needs_two_instructions(constant: int) -> bool:
    signed = (constant + 2**31) % 2**32 - 2**31
    return not -2048 <= signed <= 2047


@dataclass
class Reader:
    sections: dict[str, Forms]
    section: str = ".text"
    address: int = 0
    labels: dict[str, int | None] = field(default_factory=dict)  # None for data
    references: list[tuple[int, int, str, str]] = field(default_factory=list)  # line, address, part, label

    def define(self, label: str) -> Iterator[str]:
        is_taken = TAKEN_BY_RARS.fullmatch(label) or label.lower() in INSTRUCTIONS["rv32imfd"]
        if is_taken or not GOOD_LABEL.fullmatch(label):
            yield "not a portable label"
        if label in self.labels:
            yield "the label is defined twice"
        self.labels[label] = self.address if self.section == ".text" else None

    def read_words(self, words: list[str]) -> Iterator[str]:
        after_label = False
        for word in words:
            if GOOD_LABEL.fullmatch(word):
                after_label = True
                if word not in self.labels:
                    yield "a label in a .word must be defined above it"
            elif after_label and word.startswith("-"):
                yield "a negative number follows a label"

    def read_statement(self, number: int, name: str, operands: str) -> Iterator[str]:
        if not operands.startswith('"'):
            operands = re.sub(r"\s*,\s*", ",", operands)
        for pattern, size in self.sections[self.section].get(name, []):
            if match := pattern.fullmatch(operands):
                for part, text in match.groupdict().items():
                    if part == "words":
                        yield from self.read_words(text.split(","))
                    else:
                        self.references.append((number, self.address, part, text))
                is_long = name == "li" and needs_two_instructions(int(operands.split(",")[1], 0))
                self.address += 8 if is_long else size
                return
        yield f"not in the subset for {self.section}"

    def read_line(self, number: int, line: str) -> Iterator[str]:
        code, _, comment = line.partition("#")
        if not is_safe_comment(comment):
            yield "unmatched quote or bracket in a comment"
        parts = LINE.fullmatch(code)
        assert parts
        if parts["label"]:
            yield from self.define(parts["label"])
        if parts["name"] in self.sections and not parts["operands"]:
            self.section = parts["name"]
        elif parts["name"]:
            yield from self.read_statement(number, parts["name"], parts["operands"])

    def check_references(self) -> Iterator[tuple[int, str]]:
        for number, address, part, label in self.references:
            target = self.labels.get(label)
            if label not in self.labels:
                yield number, "the label is not defined"
            elif part in REACH and (target is None or not -REACH[part] <= target - address < REACH[part]):
                yield number, "the target is out of reach"


def violations(assembly: str, march: str = "rv32im") -> list[str]:
    lines = re.split(r"\r\n?|\n", assembly)
    reader = Reader({".text": INSTRUCTIONS[march], ".data": DIRECTIVES})
    found = [(number, why) for number, line in enumerate(lines) for why in reader.read_line(number, line)]
    found += reader.check_references()
    messages = [f"line {number + 1}: {why}: {lines[number].strip()}" for number, why in found]
    if reader.labels.get("_start") != 0 or not re.search(r"^\s*\.globl\s+_start\b", assembly, re.MULTILINE):
        messages.append("_start must be global, and the first instruction")
    return messages
