"""The formula language: a whitelist parser, and the tree that every output is made from."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from sodb.core.diagnostics import suggest
from sodb.core.limits import DIGITS
from sodb.core.model.units import SYMBOLS
from sodb.core.model.values import Amount

MAX_CHARACTERS = 500
MAX_DEPTH = 20
MAX_EXPONENT = 4

COMPARISONS = ("<", "<=", ">", ">=", "=")
ROUNDINGS = ("up", "down", "nearest")
# Each function and the number of arguments that it takes.
FUNCTIONS = {
    **dict.fromkeys(("min", "max", "lookup", "highest", "printed", *ROUNDINGS), 2),
    **dict.fromkeys(("sqrt", "given", "last", "sum", "largest", "before"), 1),
}
KEYWORDS = ("and", "or", "not", "in")
PRECEDENCE = {
    "or": 1,
    "and": 2,
    "not": 3,
    **dict.fromkeys((*COMPARISONS, "in"), 4),
    **dict.fromkeys("+-", 5),
    **dict.fromkeys("*/", 6),
    "^": 7,
}

_UNIT = "|".join(map(re.escape, sorted(SYMBOLS, key=len, reverse=True)))
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>[0-9]{{1,{DIGITS}}}(?:\.[0-9]{{1,{DIGITS}}})?)(?![\w.])"
    rf"(?: (?P<unit>{_UNIT})(?!\w))?"
    r"|(?P<name>[a-z][a-z0-9_]*(?:\.[A-Za-z0-9_]+)*)"
    r"|'(?P<word>[^']*)'"
    r"|(?P<sign><=|>=|[-+*/^(),<>=]))"
)


class FormulaError(Exception):
    """A formula cannot be parsed, or makes no sense."""

    def __init__(self, message: str, hint: str, code: str = "bad-formula") -> None:
        super().__init__(message)
        self.hint, self.code = hint, code


class Expr(NamedTuple):
    """An operator or function with its arguments, or a leaf: `number`, `name` or `word`."""

    op: str
    args: tuple[Expr, ...] = ()
    word: str = ""
    unit: str = ""

    @property
    def amount(self) -> Amount:
        """The figure of a `number`."""
        return Amount(self.word, self.unit)

    def walk(self) -> Iterator[Expr]:
        yield self
        for argument in self.args:
            yield from argument.walk()


def number(amount: Amount) -> Expr:
    return Expr("number", word=amount.digits, unit=amount.unit)


@lru_cache(maxsize=10_000)
def parse_formula(source: str) -> Expr:
    """Raises `FormulaError` for anything outside the language or its limits."""
    if len(source) > MAX_CHARACTERS:
        raise _too_large(f"longer than {MAX_CHARACTERS} characters")
    parser = _Parser(list(_tokens(source.strip())))
    tree = parser.expression(0, 0)
    parser.expect("end")
    if _depth(tree) > MAX_DEPTH:
        raise _too_large(f"more than {MAX_DEPTH} levels deep")
    return tree


def _tokens(source: str) -> Iterator[Expr]:
    position = 0
    while position < len(source):
        match = _TOKEN.match(source, position)
        if match is None:
            hint = "Write numbers as '0.6 m/s²', names in lower case and options in 'quotes'."
            raise FormulaError(f"cannot read '{source[position:].strip()[:20]}'", hint)
        position = match.end()
        if match["number"]:
            yield Expr("number", word=match["number"], unit=match["unit"] or "")
        elif match["word"] is not None:
            yield Expr("word", word=match["word"])
        elif match["sign"] or match["name"] in KEYWORDS:
            yield Expr(match["sign"] or match["name"])
        else:
            yield Expr("name", word=match["name"])


class _Parser:
    def __init__(self, tokens: list[Expr]) -> None:
        self.tokens = [Expr("end"), *reversed(tokens)]

    def accept(self, op: str) -> bool:
        return self.tokens[-1].op == op and bool(self.tokens.pop())

    def expect(self, op: str) -> None:
        if not self.accept(op):
            raise _unexpected(self.tokens[-1])

    def expression(self, weakest: int, depth: int) -> Expr:
        """The operand that comes next, with every operator that binds tighter than `weakest`."""
        if depth > MAX_DEPTH:
            raise _too_large(f"more than {MAX_DEPTH} levels deep")
        left = self.operand(depth + 1)
        while (op := self.tokens[-1].op) != "not" and PRECEDENCE.get(op, 0) > weakest:
            self.tokens.pop()
            right = self.expression(PRECEDENCE[op], depth + 1)
            if op == "^":
                _check_power(left, right)
            left = Expr(op, (left, right))
        return left

    def operand(self, depth: int) -> Expr:
        token = self.tokens.pop()
        if token.op == "not":
            return Expr("not", (self.expression(PRECEDENCE["not"], depth),))
        if token.op == "(":
            inner = self.expression(0, depth)
            self.expect(")")
            return inner
        if token.op == "name" and self.accept("("):
            return self.call(token.word, depth)
        if token.op not in ("number", "name", "word"):
            raise _unexpected(token)
        return token

    def call(self, function: str, depth: int) -> Expr:
        if function not in FUNCTIONS:
            raise FormulaError(f"unknown function '{function}'", suggest(function, FUNCTIONS))
        arguments = [self.expression(0, depth)]
        while self.accept(","):
            arguments.append(self.expression(0, depth))
        self.expect(")")
        if len(arguments) != FUNCTIONS[function]:
            message = f"'{function}' takes {FUNCTIONS[function]} argument(s), not {len(arguments)}"
            raise FormulaError(message, "Write numbers with a decimal point, not a comma.")
        return Expr(function, tuple(arguments))


def _check_power(base: Expr, exponent: Expr) -> None:
    allowed = [Expr("number", word=str(n)) for n in range(2, MAX_EXPONENT + 1)]
    if exponent not in allowed or any(node.op == "^" for node in base.walk()):
        hint = f"Use a whole exponent from 2 to {MAX_EXPONENT}, and no power of a power."
        raise FormulaError("this power is not allowed", hint)


def _depth(tree: Expr) -> int:
    level, depth = [tree], 0
    while level:
        level, depth = [argument for node in level for argument in node.args], depth + 1
    return depth


def _too_large(what: str) -> FormulaError:
    return FormulaError(f"the formula is {what}", "Split it into several steps.", "too-large")


def _unexpected(token: Expr) -> FormulaError:
    what = "ends too early" if token.op == "end" else f"has a stray '{token.word or token.op}'"
    return FormulaError(f"the formula {what}", "Check its operators and brackets.")
