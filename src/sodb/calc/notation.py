"""A written formula as MathML and as a line of text. Constants are shown as their figures."""

from abc import ABC, abstractmethod
from html import escape

from sodb.calc.bind import Binding
from sodb.calc.constants import SIGNS, last
from sodb.calc.syntax import PRECEDENCE, Expr, number
from sodb.calc.wording import plain_words
from sodb.core.model.text import Text
from sodb.core.model.values import Quantity
from sodb.render.figures import format_amount
from sodb.render.strings import Words

_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥"}
_OPPOSITES = {"and": "or", "or": "and", "<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "≠"}


class _Notation(ABC):
    """Decides what is shown and where brackets go. A subclass decides how it is set."""

    stacks_fractions = False

    def __init__(self, binding: Binding, words: Words) -> None:
        self.binding, self.words = binding, words
        self.variables = binding.definition.variables

    def write(self, tree: Expr, weakest: int = 0) -> str:
        """In brackets if its operator binds less tightly than `weakest`."""
        op, args = tree.op, tree.args
        if op == "name" and tree.word in self.binding.constants:
            return self.write(number(self.binding.constants.figure(tree.word)), weakest)
        if op == "last":
            return self.write(last(self.binding.constants.series(args[0].word)), weakest)
        if op == "name" and (keys := self.keys(tree.word)) is not None:
            return self.call(self.words["function_lookup"], [self.write(key) for key in keys])
        base = weakest > PRECEDENCE["^"]
        if op == "name":
            return self.variable(tree.word, base)
        if op == "number":
            figure = self.figure(format_amount(tree.amount, self.binding.index.library.lang))
            return self.bracket(figure) if base and tree.unit else figure
        if op == "sqrt":
            return self.root(self.write(args[0]))
        if op not in PRECEDENCE:
            shown = args[1:] if op in ("lookup", "highest") else args
            function = getattr(self.words, f"function_{op}", op)
            return self.call(function, [self.write(a) for a in shown])
        own = PRECEDENCE[op]
        if op == "/" and self.stacks_fractions:
            stacked = f"<mfrac>{self.write(args[0])}{self.write(args[1])}</mfrac>"
            return self.bracket(stacked) if base else stacked
        left = self.write(args[0], own + (op == "^"))
        written = self.join(left, op, self.write(args[1], own + (op in "-/")))
        return self.bracket(written) if own < weakest else written

    def keys(self, name: str) -> list[Expr] | None:
        """The numbers that a row is found by, if `name` is a lookup or a part of its row."""
        lookup = self.binding.definition.lookups.get(name.partition(".")[0])
        return [key.value.tree for key in lookup.keys if key.value] if lookup else None

    def condition(self, tree: Expr, holds: bool = True, within: str = "") -> str:
        """A condition, or its opposite, as words, which can wrap, around comparisons."""
        op, args = tree.op, tree.args
        if op == "not":
            return self.condition(args[0], not holds, within)
        if op == "in" and isinstance(found := self.binding.constants[args[1].word], Quantity):
            ends = [Expr(SIGNS[end.bound], (args[0], number(end.amount))) for end in found.limits]
            return self.condition(Expr("and", tuple(ends)) if ends[1:] else ends[0], holds, within)
        if op in ("and", "or"):
            word = op if holds else _OPPOSITES[op]
            joined = f" {self.words[word]} ".join(self.condition(a, holds, word) for a in args)
            return f"({joined})" if within not in ("", word) else joined
        name = args[0].word if op == "given" else tree.word
        if self.keys(name) is not None:
            return self._row(name, holds)
        if title := self._option(tree):
            answer = "" if holds else f"{self.words['not']} "
            return answer + self.quote(plain_words(title, self.binding))
        if op in ("in", "given", "printed"):
            phrase = self.words[f"is_{op}" if holds else f"is_not_{op}"]
            return f"{self.apart(self.write(args[op == 'printed']))} {phrase}"
        left, right = map(self.write, args)
        return self.apart(self.join(left, op if holds else _OPPOSITES[op], right))

    def _row(self, name: str, holds: bool) -> str:
        """That a lookup finds a row or a figure, or that its row has a note."""
        head, _, part = name.partition(".")
        label = self.binding.definition.lookups[head].notes.get(part)
        key = ("is_" if holds else "is_not_") + ("noted" if label else "found")
        phrase = self.words[key].format(label=label)
        return f"{self.apart(self.write(Expr('name', word=head)))} {self.prose(phrase)}"

    def _option(self, tree: Expr) -> Text | None:
        """The title of the flag, list or option that a condition asks about."""
        inputs, args = self.binding.definition.inputs, tree.args
        if tree.op == "name" or (tree.op == "given" and args[0].word not in self.variables):
            return inputs[tree.word or args[0].word].title
        if tree.op == "=" and args[1].op == "word":
            return inputs[args[0].word].options[args[1].word]
        return None

    @abstractmethod
    def apart(self, written: str) -> str:
        """A written formula as it stands among words."""

    @abstractmethod
    def prose(self, words: str) -> str: ...

    def quote(self, words: str) -> str:
        return f"“{self.prose(words)}”"

    @abstractmethod
    def variable(self, name: str, base: bool) -> str:
        """`base` is true under an exponent, where a number with a unit needs brackets."""

    @abstractmethod
    def figure(self, text: str) -> str: ...

    @abstractmethod
    def bracket(self, inner: str) -> str: ...

    @abstractmethod
    def root(self, inner: str) -> str: ...

    @abstractmethod
    def call(self, function: str, arguments: list[str]) -> str: ...

    @abstractmethod
    def join(self, left: str, op: str, right: str) -> str: ...


class PlainFormula(_Notation):
    """Plain text, with `{name}` for each input and step."""

    def apart(self, written: str) -> str:
        return written

    def prose(self, words: str) -> str:
        return words

    def variable(self, name: str, base: bool) -> str:
        return f"({{{name}}})" if base else f"{{{name}}}"

    def figure(self, text: str) -> str:
        return text

    def bracket(self, inner: str) -> str:
        return f"({inner})"

    def root(self, inner: str) -> str:
        return f"√({inner})"

    def call(self, function: str, arguments: list[str]) -> str:
        return f"{function}({'; '.join(arguments)})"

    def join(self, left: str, op: str, right: str) -> str:
        if op == "^":
            return left + right.translate(str.maketrans("234", "²³⁴"))
        return f"{left} {_SIGNS.get(op, op)} {right}"


class SymbolFormula(PlainFormula):
    """Plain text, with the symbol of each input and step."""

    def variable(self, name: str, base: bool) -> str:
        return self.variables[name].symbol


class MathML(_Notation):
    """MathML Core. The browser puts numbers in place of the elements with `data-name`."""

    stacks_fractions = True

    def math(self, tree: Expr) -> str:
        return f'<math displaystyle="true">{self.write(tree)}</math>'

    def apart(self, written: str) -> str:
        return f"<math>{written}</math>"

    def prose(self, words: str) -> str:
        return escape(words)

    def variable(self, name: str, base: bool) -> str:
        letter, _, index = escape(self.variables[name].symbol).partition("_")
        marks = f' data-name="{name}"' + " data-base" * base
        if index:
            return f"<msub{marks}><mi>{letter}</mi><mtext>{index}</mtext></msub>"
        return f"<mi{marks}>{letter}</mi>"

    def figure(self, text: str) -> str:
        return f"<mn>{escape(text)}</mn>"

    def bracket(self, inner: str) -> str:
        mo = "<mo>" if "<mfrac>" in inner else '<mo stretchy="false">'
        return f"<mrow>{mo}(</mo>{inner}{mo})</mo></mrow>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def call(self, function: str, arguments: list[str]) -> str:
        inner = self.bracket("<mo>;</mo>".join(arguments))
        return f"<mrow><mtext>{escape(function)}</mtext>{inner}</mrow>"

    def join(self, left: str, op: str, right: str) -> str:
        if op == "^":
            return f"<msup>{left}{right}</msup>"
        return f"<mrow>{left}<mo>{escape(_SIGNS.get(op, op))}</mo>{right}</mrow>"
