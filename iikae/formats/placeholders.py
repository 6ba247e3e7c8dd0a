"""What in prose must come through exactly, and the order of a message's arguments."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence

_SIZE = r"(?:[0-9]{1,4}|\*(?:[0-9]{1,2}\$)?)?"
_KEY = r"(?:\([^()\n]{1,80}\)|[0-9]{1,2}\$)?"
_CONVERSION = rf"{_SIZE}(?:\.{_SIZE})?(?:<PRI\w{{1,12}}>|(?:hh|ll|[hlLqjzt])?[A-Za-z@])"
_PRINTF = rf"%{_KEY}[-+#0']{{0,5}}{_CONVERSION}"
# Only where a message is known to be a format string is "% d" a placeholder.
STRICT_PRINTF = rf"%{_KEY}[-+#0' ]{{0,5}}{_CONVERSION}"
LOOSE_PRINTF = rf"%[A-Z][A-Z0-9_]{{2,40}}%?|(?<![0-9]){_PRINTF}|(?<![0-9])%[0-9]{{1,2}}(?![0-9])"
_CHOICE = r"\{\w{1,40}, ?(?:plural|select\w*|choice),(?:[^{}]|\{(?:[^{}]|\{\w*\})*\}){1,500}\}"
_BRACES = (
    rf"{_CHOICE}|\{{\{{[ -z|]{{1,200}}\}}\}}\}}?|\{{\{{|\}}\}}"
    r"|[$%#]?\{(?:[^\s{}](?:[ -z|]|\{\w{0,40}\}){0,80})?\}|\{\w{1,40}\}"
)
_VARIABLE = r"\[X[0-9]{1,5}X\]|\$[A-Za-z_][A-Za-z0-9_]{0,80}\$?|\$\([A-Za-z_]\w{0,80}\)"
_URL_CHARACTER = r"[!#-'*-;=?-Z\\^_a-z~]"
_URL = (
    r"(?<![A-Za-z0-9])(?:[A-Za-z][A-Za-z0-9+]{1,15}://|www\.|mailto:)"
    rf"(?:{_URL_CHARACTER}|[({{]{_URL_CHARACTER}{{0,200}}[)}}])+(?<![.,;:!?*'])"
)
_CODE = (
    r"`[^`'\s]{1,80}'(?![^`\s]*`)"
    r"|(?::[a-z:]{1,20}:)?(?:``[^\n]{1,500}?``|`[^`\n]{1,500}`_{0,2})"
)
PRIVATE_USE = range(0xE000, 0xF900)


def literals(directive: str) -> re.Pattern[str]:
    """What must come through exactly in text whose placeholders include some directives."""
    one = rf"(?:%%|{directive}|{_BRACES}|{_VARIABLE})"
    # A placeholder within a path or an option is one piece with it.
    before = r"(?:(?<![A-Za-z0-9_./~-])[A-Za-z0-9_./~-]{0,80}[/=_])?"
    after = rf"(?:[-:/.=_+x@]{{0,2}}{one}|[/._][a-z0-9_]{{1,80}})*"
    return re.compile(rf"{_URL}|{_CODE}|{before}{one}{after}|[\ue000-\uf8ff]+")


IN_PROSE = literals(LOOSE_PRINTF)
ADDRESS = re.compile(_URL)
CHOICE = re.compile(_CHOICE)
# A statement of a template, such as `{% if user %}`, must keep its place.
STATEMENT = re.compile(r"(\{%[^{}]{1,300}?%\})")

_DIRECTIVE = re.compile(rf"%%|\{{\{{|\}}\}}|{STRICT_PRINTF}|(?<!\$)\{{(?:[:!][^{{}}]{{1,40}})?\}}")
_UNNAMED = re.compile(r"%(?![%(m]|[0-9]+\$|[A-Z]{3})|\{(?!\{)")
_FIRST_NUMBER = {"%": 1, "{": 0}
_NUMBERED = {"%": re.compile(r"%%|%([0-9]+)(?=\$)"), "{": re.compile(r"\{\{|\{([0-9]+)(?=[}:!])")}
_NUMBERABLE = re.compile(r"\{.*|%[^*]*[diouxXeEfFgGaAcsp@>]")


def unnamed(text: str, signs: str = "%{") -> list[re.Match[str]]:
    """The placeholders that take their arguments in order, such as `%s` and `{}`."""
    return [
        each
        for each in _DIRECTIVE.finditer(text)
        if each[0][0] in signs and _UNNAMED.match(text, each.start())
    ]


def numbered(texts: Sequence[str], signs: str) -> list[str] | None:
    """The pieces of a message with a number in each unnamed placeholder, if all can take one.

    >>> numbered(["%s", "%d/%d", "{}"], "%{")
    ['%1$s', '%2$d/%3$d', '{0}']
    """
    counts = dict(_FIRST_NUMBER)
    written = []
    for text in texts:
        new, position = "", 0
        for match in unnamed(text, signs):
            if not _NUMBERABLE.fullmatch(match[0]):
                return None
            sign = match[0][0]
            new += f"{text[position : match.start()]}{sign}{counts[sign]}{'$' * (sign == '%')}"
            position = match.start() + 1
            counts[sign] += 1
        written.append(new + text[position:])
    return written


def numbered_throughout(sources: Sequence[str], targets: Sequence[str]) -> str:
    """A message from its translated parts. Where one got numbers, all need them, counted as one."""
    parts = list(targets)
    for sign in _FIRST_NUMBER:
        counts = [len(unnamed(each, sign)) for each in sources]
        if sum(counts) > sum(len(unnamed(each, sign)) for each in parts):
            own = [(numbered([each], sign) or [each])[0] for each in parts]
            before = itertools.accumulate(counts, initial=0)
            parts = [_shifted(*pair, sign) for pair in zip(own, before, strict=False)]
    return "".join(parts)


def _shifted(text: str, more: int, sign: str) -> str:
    return _NUMBERED[sign].sub(lambda m: f"{sign}{int(m[1]) + more}" if m[1] else m[0], text)
