"""Makes random sentences from a grammar.bnf."""
import random
import re

TOKENS = {"NAME": "año", "INTEGER": "7", "REAL": "1.5e3", "STRING": '"a\\n"', "CHARACTER": "'c'"}

# A comment, or a semantic rule: unquoted braces, on one line.
NOT_SYNTAX = re.compile(r"^#.*|(?<=\s)\{ .*? \}(?=\s|$)", re.MULTILINE)


class Grammar:
    def __init__(self, text: str) -> None:
        parts = re.split(r"^(<\w+>) *::=", NOT_SYNTAX.sub("", text), flags=re.MULTILINE)
        bodies = dict(zip(parts[1::2], parts[2::2]))
        self.rules = {name: [choice.split() for choice in re.split(r"\s\|\s", body)] for name, body in bodies.items()}
        self.unused = {(name, tuple(choice)) for name, choices in self.rules.items() for choice in choices}
        self.random = random.Random(1)
        self.heights = dict.fromkeys(self.rules, len(self.rules))
        for _ in self.rules:
            self.heights = {name: 1 + min(map(self.height, choices)) for name, choices in self.rules.items()}

    def height(self, choice: list[str]) -> int:
        return max(self.heights.get(symbol, 0) for symbol in choice)

    def expand(self, symbol: str, depth: int = 0) -> list[str]:
        if symbol not in self.rules:
            return [TOKENS[symbol] if symbol.isupper() else symbol[1:-1]]
        choices = self.rules[symbol]
        untried = [choice for choice in choices if (symbol, tuple(choice)) in self.unused]
        is_free = untried or depth < 4 or (depth < 40 and self.random.random() < 0.25)
        choice = self.random.choice(untried or choices) if is_free else min(choices, key=self.height)
        self.unused.discard((symbol, tuple(choice)))
        return [word for part in choice for word in self.expand(part, depth + 1) if word]
