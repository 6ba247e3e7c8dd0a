"""The format strings of each language that gettext knows, as the syntax of a message."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable
from typing import NamedTuple

import attrs

from iikae.formats import placeholders
from iikae.formats.model import Syntax
from iikae.formats.placeholders import STRICT_PRINTF


class Dialect(NamedTuple):
    """A kind of format string.

    `doubled` signs are written twice to stand for themselves. `reserved` matches a sign that has
    no such escape, and is written full-width. With a directive that is `positional`, all must keep
    their order, or those that take an `argument` if not all do. If the dialect `numbers`, a `%s` or
    a `{}` may take a number and move.
    """

    directive: str
    doubled: str = ""
    numbers: bool = False
    positional: str = ""
    reserved: str = ""
    argument: str = ""


_NUMBER = r"(?:[0-9]{1,2}\$)?"
_WIDTH = r"[0-9*]{0,4}(?:\.[0-9*]{0,4})?"
_UNNUMBERED = r"(?<!%)(?:%%)*%(?![%(]|[0-9]+\$)"
_PRINTF = Dialect(STRICT_PRINTF, "%", numbers=True)
_IN_ORDER = Dialect(STRICT_PRINTF, "%")
_BRACES = Dialect(r"\{\{|\}\}|\{[^{}]{0,80}(?:\{\w{0,40}\}[^{}]{0,20}){0,2}\}", "{}", numbers=True)
_TILDE = r"~(?:[-+0-9,#vV:@]|'.){0,20}(?:/[^/\s]{1,80}/|\n\s*|.)"
_LISP = Dialect(rf"(?:{_TILDE})+", "~", positional="~")
_DIGITS = Dialect(r"%[1-9]", "%")
_QT = Dialect(r"%L?(?:[0-9]{1,2}|n)", reserved=r"%(?=L?[0-9n])")
_GCC = rf"%{_NUMBER}[q+#]{{0,3}}(?:\.(?:[0-9]{{1,4}}|\*{_NUMBER}))?(?:ll|[lwzt])?[A-Za-z@]"

DIALECTS = {
    **dict.fromkeys(("awk", "tcl", "elisp", "librep", "sh-printf"), _PRINTF),
    **dict.fromkeys(("python", "javascript", "lua"), _IN_ORDER),
    **dict.fromkeys(("python-brace", "csharp", "c++", "rust"), _BRACES),
    **dict.fromkeys(("lisp", "scheme"), _LISP),
    **dict.fromkeys(("smalltalk", "ycp"), _DIGITS),
    **dict.fromkeys(("qt", "qt-plural", "kde"), _QT),
    "kde-kuit": _QT._replace(reserved=f"{_QT.reserved}|<"),
    **dict.fromkeys(
        ("c", "objc"), _PRINTF._replace(directive=rf"%{_NUMBER}I{_WIDTH}l*[diu]|{STRICT_PRINTF}")
    ),
    "php": Dialect(
        rf"%{_NUMBER}(?:[-+ 0]|'.){{0,5}}{_WIDTH}l?[A-Za-z]", "%", True, r"%[-+ 0]*'|%b"
    ),
    "perl": Dialect(
        rf"%{_NUMBER}[-+ 0#]{{0,5}}\*?v{_WIDTH}[a-zA-Z]|{STRICT_PRINTF}", "%", True, r"%\*?v"
    ),
    "java-printf": Dialect(
        rf"%(?:<|{_NUMBER})[-#+ 0,(]{{0,7}}{_WIDTH}[tT]?[A-Za-z]",
        "%",
        True,
        r"%(?:<|[-#+ 0-9]*[,(tT])",
    ),
    "ruby": _PRINTF._replace(
        directive=rf"%[-+ 0#]{{0,5}}{_WIDTH}(?:<\w+>[-+ 0#]{{0,5}}{_WIDTH}[A-Za-z]|\{{\w+\}})"
        rf"|{STRICT_PRINTF}"
    ),
    "go": Dialect(r"%[-+ 0#]{0,5}(?:\[[0-9]+\]|[0-9*.]){0,12}[A-Za-z]", "%", False, r"%(?!\[)"),
    "boost": Dialect(rf"%[0-9]{{1,2}}%|%\|[^|]{{1,20}}\||{STRICT_PRINTF}", "%", False, r"%\|"),
    "object-pascal": Dialect(
        rf"%(?:[0-9*]{{0,2}}:)?-?{_WIDTH}[A-Za-z]", "%", False, r"%(?![0-9]+:)"
    ),
    **dict.fromkeys(
        ("gcc-internal", "gfc-internal"),
        Dialect(
            rf"%<(?:[^%]|%[^>]){{0,200}}%>|{_GCC}|%[<>'{{}}]",
            "%",
            False,
            _UNNUMBERED,
            argument=_GCC,
        ),
    ),
    "d": Dialect(rf"%-?\(.{{1,200}}?%\)|%[0-9,=]+[a-z]|{STRICT_PRINTF}", "%", False, "%"),
    "ocaml": Dialect(
        rf"%[!@,]|@[\[\],;. ]|%[({{].{{1,80}}?%[)}}]|{STRICT_PRINTF}", "%", False, "[%@]"
    ),
    "modula2": Dialect(STRICT_PRINTF, "%", False, "%"),
    "sh": Dialect(r"\$\{\w+\}|\$[A-Za-z_][A-Za-z0-9_]*", reserved=r"\$"),
    "perl-brace": Dialect(r"\{[A-Za-z_]\w*\}", reserved=r"\{(?=[A-Za-z_]\w*\})"),
}
_FULL_WIDTH = 0xFEE0


def syntax_for(kinds: Iterable[str], text: str) -> Syntax:
    """The syntax of a message that is a format string of some kinds, such as "c"."""
    dialects = tuple(DIALECTS[kind] for kind in kinds if kind in DIALECTS)
    syntax = _syntax(dialects)
    fixed = [
        each.argument or each.directive
        for each in dialects
        if each.positional and re.search(each.positional, text)
    ]
    if fixed:
        syntax = attrs.evolve(syntax, keeps_order=re.compile("|".join(fixed)))
    if fixed or placeholders.numbered([text], "%") is None:
        return attrs.evolve(syntax, arguments="ordered")
    return syntax


@functools.cache
def _syntax(dialects: tuple[Dialect, ...]) -> Syntax:
    if not dialects:
        return Syntax(arguments="ordered")
    doubled = {ord(sign): sign * 2 for each in dialects for sign in each.doubled}
    reserved = re.compile("|".join(each.reserved for each in dialects if each.reserved) or "(?!)")

    def escape(text: str) -> str:
        return reserved.sub(lambda sign: chr(ord(sign[0]) + _FULL_WIDTH), text).translate(doubled)

    return Syntax(
        escape,
        "numbered" if all(each.numbers for each in dialects) else "ordered",
        placeholders.literals("|".join(dict.fromkeys(each.directive for each in dialects))),
    )
