"""Each language's parser takes the sentences of its grammar.bnf."""
import pytest

from support import ceiba
from support.grammar import Grammar

SENTENCES = 1000

# Sentences are checked together, up to a size at which their semantic errors do not fill the list.
BATCH_CHARACTERS = 8000

LANGUAGES = sorted(path.parent.name for path in ceiba.ROOT.glob("compiler/lang/*/grammar.bnf"))


class OakLandGrammar(Grammar):
    """A statement that starts with a brace is a block."""

    def expand(self, symbol, depth=0):
        unused = set(self.unused) if symbol == "<expression_statement>" else None
        words = super().expand(symbol, depth)
        if unused is None or words[0] != "{":
            return words
        self.unused = unused
        return self.expand(symbol, depth)


class TSwiftGrammar(Grammar):
    """Keeps apart the statements that would otherwise read as one."""

    def expand(self, symbol, depth=0):
        words = super().expand(symbol, depth)
        if symbol == "<end>":
            return words or ["\n"]
        return [";", *words] if symbol == "<simple_statement>" and words[0] in "([-" else words


class CompInterpreterGrammar(Grammar):
    """An open operand would take the operators after it, and a power among them does not chain."""

    def expand(self, symbol, depth=0):
        words = super().expand(symbol, depth)
        return ["(", *words, ")"] if symbol == "<open_operand>" else words


# These follow the choices that the head of the grammar leaves to the parser.
GENERATORS = {"oakland": OakLandGrammar, "tswift": TSwiftGrammar, "compinterpreter": CompInterpreterGrammar}


def syntax_errors(language, source):
    errors = ceiba.report("errors", source, "--language", language)
    assert len(errors) < 1000
    lines = source.split("\n")
    return [(error["message"], lines[error["line"] - 1][:error["column"] + 20][-200:])
            for error in errors if error["kind"] != "semantic"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_sentences_parse_and_use_every_production(language):
    text = (ceiba.ROOT / "compiler/lang" / language / "grammar.bnf").read_text(encoding="utf-8")
    grammar = GENERATORS.get(language, Grammar)(text)
    distinct = {}
    while len(distinct) < SENTENCES:
        distinct[" ".join(grammar.expand(next(iter(grammar.rules))))] = True
    assert grammar.unused == set()
    batches = [""]
    for sentence in distinct:
        if len(batches[-1]) + len(sentence) > BATCH_CHARACTERS:
            batches.append("")
        batches[-1] += sentence + "\n"
    for batch in batches:
        assert syntax_errors(language, batch) == []
