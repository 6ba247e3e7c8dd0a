"""The parenthesized syntax under the notation and under rule files."""

from __future__ import annotations

import functools
import json
from typing import TYPE_CHECKING, Any

from nlcs.errors import NotationError, Origin
from nlcs.syntax.features import CAT, FeatureStructure, Value

if TYPE_CHECKING:
    import lark

MAX_NESTING = 200

_SYNTAX = r"""
start: _item*
_item: form | SYMBOL | STRING
form: OPEN _item* ")"
OPEN: "("
SYMBOL: /[^\s()";]+/
STRING: /"(?:[^"\\\n]|\\.)*"/
%ignore /\s+/
%ignore /;[^\n]*/
"""


class Symbol(str):
    """A word of the notation, which knows where it stood."""

    origin: Origin
    quoted: bool


class Form(list["Form | Symbol"]):
    """A parenthesized list, which knows where it stood."""

    origin: Origin

    def symbol(self, index: int, what: str) -> Symbol:
        """The item at `index`, which must be a word."""
        item = self[index] if index < len(self) else self
        if not isinstance(item, Symbol):
            raise NotationError(item.origin, f"expected {what}")
        return item

    def form(self, index: int, what: str) -> Form:
        """The item at `index`, which must be a list."""
        item = self[index] if index < len(self) else None
        if not isinstance(item, Form):
            raise NotationError(self.origin if item is None else item.origin, f"expected {what}")
        return item

    def symbols(self, start: int, what: str) -> list[Symbol]:
        """The items from `start` on, which must all be words."""
        return [self.symbol(index, what) for index in range(start, len(self))]

    def forms(self, start: int, what: str) -> list[Form]:
        """The items from `start` on, which must all be lists."""
        return [self.form(index, what) for index in range(start, len(self))]


def read_forms(text: str, file: str = "<text>", first_line: int = 1) -> list[Form]:
    """Read every top-level list of a text."""
    import lark

    def origin(place: Any) -> Origin:
        return Origin(file, place.line + first_line - 1, place.column)

    top = Form()
    open_forms = [top]
    try:
        # Lark's lexer feeds a plain stack, so that no depth of nesting can overflow ours.
        for token in _lark().lex(text):
            if token.type == "OPEN":
                if len(open_forms) > MAX_NESTING:
                    raise NotationError(origin(token), f"nested over {MAX_NESTING} levels deep")
                form = Form()
                form.origin = origin(token)
                open_forms[-1].append(form)
                open_forms.append(form)
            elif token.type != "RPAR":
                open_forms[-1].append(_symbol(token, origin(token)))
            elif open_forms.pop() is top:
                raise NotationError(origin(token), "this ) closes nothing")
    except lark.UnexpectedCharacters as error:
        raise NotationError(origin(error), "this string is never closed") from None
    if len(open_forms) > 1:
        raise NotationError(open_forms[1].origin, "this ( is never closed")
    return top.forms(0, "a list in parentheses")


def read_features(form: Form) -> FeatureStructure:
    """Read `((CAT v) (PREP (*or* in into)))`. Feature names ignore letter case."""
    features: dict[str, Value] = {}
    for pair in form.forms(0, "a feature and its value, as in (CAT v)"):
        name = pair.symbol(0, "a feature name").upper()
        if len(pair) != 2:
            raise NotationError(pair.origin, f"feature {name} needs exactly one value")
        value = pair[1]
        if isinstance(value, Symbol):
            features[name] = value.lower() if name == CAT else str(value)
        elif value and value[0] in ("*or*", "*or"):
            features[name] = frozenset(map(str, value.symbols(1, "an atom")))
        else:
            features[name] = read_features(value)
    return FeatureStructure(features)


def read_number(symbol: Symbol) -> float:
    """Read a cost."""
    try:
        number = float(symbol)
    except ValueError:
        number = float("nan")
    if not abs(number) < 1000:
        raise NotationError(symbol.origin, f"expected a number under 1000, not {symbol}")
    return number


def _symbol(token: lark.Token, origin: Origin) -> Symbol:
    quoted = token.type == "STRING"
    try:
        symbol = Symbol(json.loads(token, strict=False) if quoted else token)
    except ValueError:
        raise NotationError(origin, "bad escape in a string") from None
    symbol.origin, symbol.quoted = origin, quoted
    return symbol


@functools.cache
def _lark() -> lark.Lark:
    import lark

    return lark.Lark(_SYNTAX, parser="lalr", lexer="basic")
