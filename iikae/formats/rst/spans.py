"""Inline markup: read into items, and written so that it is still recognized."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import attrs

from iikae.formats.inline import segmented, text_inline
from iikae.formats.marks import ORDERED
from iikae.formats.model import Inline, Position, Syntax, Targets, fill

_WIDE_SIGNS = (
    r"\u00a1\u00ab\u00b7\u00bb\u00bf\u2010-\u2027\u3001-\u3003\u3008-\u301f・！（），：；？"
)
_START = rf"""(?<![^\s\-:/'"<(\[{{{_WIDE_SIGNS}])"""
_END = rf"""(?![^\s\-.,:;!?\\/'")\]}}>{_WIDE_SIGNS}])"""
_NAME = r"[^\W_]{1,100}(?:[-._+:][^\W_]{1,100}){0,20}"
# An asterisk in quotes or brackets starts nothing.
_OPENED = r"""(?!\s|(?<=["'(\[<{]\*)["')\]>}])"""
_INSIDE = r"(?:[^\\]|\\.){1,1000}?(?<!\s)"
_QUOTED = r"(?!\s)(?:[^\\`]|\\.){1,1000}(?<!\s)"
_MARKUP = re.compile(
    rf"\\(?P<escaped>.)(?!(?<= ):su[bp])|(?P<raised>(?:\\ |{_START}):su[bp](?:erscript|script)?:`)"
    rf"(?P<figure>{_QUOTED})(?P<lowered>`(?:\\ )?)|\\(?P<space> )"
    rf"|(?P<note>(?:\s|{_START})\[(?:[#*]|#?{_NAME})\]_{_END})"
    rf"|{_START}(?:``(?!\s)(?P<code>.{{1,1000}}?)(?<!\s)``"
    rf"|\*\*(?!\s)(?P<strong>{_INSIDE})\*\*|\*(?!\*){_OPENED}(?P<em>{_INSIDE})\*"
    rf"|(?::(?P<role>{_NAME}):|(?P<target>_))?`(?P<text>{_QUOTED})`(?P<suffix>__?|:{_NAME}:)?"
    rf"|(?P<whole>\|(?!\s)[^|]{{1,200}}(?<!\s)\|_{{0,2}}"
    r"|[A-Za-z0-9][A-Za-z0-9_.+-]{0,80}@[A-Za-z0-9-]{1,80}(?:\.[A-Za-z0-9-]{1,80}){1,9})"
    rf"|(?<![/:-])(?P<word>{_NAME})(?P<ending>__?)){_END}",
    re.DOTALL,
)
_EMBEDDED = re.compile(r"(?:^|\s+)<((?:[^<>\\]|\\.)+)>\Z")
_LINK_ROLES = re.compile(
    r"(?:external[\w+]*:)?(?:std:)?(?:ref|doc|term|numref|download|any|pep|rfc)"
)
_PROSE_ROLES = ("guilabel", "dfn", "emphasis", "strong")
_SPECIAL = re.compile(r"[\\*`|]|_(?![^\W_])|(?<![^\W_])_")
# A link whose words stayed can stay in its short form.
_SAME_NAME = re.compile(r"`([^`<>]+) <\1_>`__")


def escape(text: str) -> str:
    """Text in which nothing can become markup."""
    return _SPECIAL.sub(r"\\\g<0>", text)


def _unescaped(written: str) -> Inline:
    return text_inline(re.sub(r"(?s)\\(?: |(.))", r"\1", written), written)


@attrs.frozen
class _RstSyntax(Syntax):
    def write(self, inlines: Sequence[Inline], targets: Targets) -> str:
        """Markup that touches a word is parted from it by an escaped space, which vanishes."""
        text, is_inside, after_markup = "", False, False
        for each in inlines:
            written = escape(each.text) if each.kind == "text" else fill(each.markup, targets)
            is_markup = each.kind != "text" and each.name != "literal"
            if is_inside and each.kind == "close":
                text = text.rstrip()
            elif is_inside:
                written = written.replace("<", "\\<") if text.count("`") else written
                written = written.lstrip() if after_markup else written
            elif (after_markup and not re.match(r"[\s.,;!?)、。）」\\]|$", written)) or (
                is_markup and text[-1:] not in " 、。（「" and not re.match(r"[\s\\]|$", written)
            ):
                text += "\\ "
            text += written
            is_inside = each.kind == "open" or (is_inside and each.kind != "close")
            after_markup = is_markup if written else after_markup
        return _SAME_NAME.sub(r"`\1`_", text)


SYNTAX = _RstSyntax(escape)


def read_inlines(text: str, place: Position, addresses: dict[str, str]) -> Iterator[Inline]:
    """The items of a paragraph. `addresses` gets the names that its links define."""
    position = 0
    for match in _MARKUP.finditer(text):
        yield text_inline(text[position : match.start()])
        place, position = place.after(text[position : match.start()]), match.end()
        yield from _items(match, place, addresses)
        place = place.after(match[0])
    yield text_inline(text[position:])


def _items(match: re.Match[str], place: Position, addresses: dict[str, str]) -> Sequence[Inline]:
    whole = match[0]
    if match["escaped"] or match["space"]:
        return [text_inline(whole[1].strip(), whole)]
    if match["raised"]:
        name = "sup" if "sup" in match["raised"] else "sub"
        return _marked(match["raised"], match["figure"], match["lowered"], name)
    if match["note"]:
        return [Inline("silent", (whole,), name=ORDERED if whole[-3] in "#*" else "")]
    if match["strong"] or match["em"]:
        sign = "**" if match["strong"] else "*"
        return _marked(sign, match["strong"] or match["em"], sign, "em")
    if match["word"]:
        return _link(match["word"], match["ending"], addresses)
    if match["role"]:
        return _role(match["role"], match["text"], place) or [_code(whole, match["text"])]
    if match["suffix"] in ("_", "__") and not match["target"]:
        return _link(match["text"], match["suffix"], addresses) or [_code(whole, match["text"])]
    if match["whole"]:
        return [Inline("atom", (whole,), whole)]
    return [_code(whole, match["code"] or match["text"])]


def _code(written: str, text: str) -> Inline:
    return Inline("atom", (written,), text, "code")


def _marked(opening: str, words: str, closing: str, name: str) -> list[Inline]:
    return [
        Inline("open", (opening,), name=name),
        _unescaped(words),
        Inline("close", (closing,), name=name),
    ]


def _link(text: str, suffix: str, addresses: dict[str, str]) -> list[Inline]:
    """A link is named by its words. With other words, it has to say which name it meant."""
    embedded = _EMBEDDED.search(text)
    if embedded is None:
        if suffix == "__":
            return _marked("`", text, "`__", ORDERED)
        return _marked("`", text, f" <{' '.join(text.split())}_>`__", "link")
    words = text[: embedded.start()]
    if words and suffix == "_":
        addresses[" ".join(words.split())] = embedded[1]
    return _marked("`", words, f"{embedded[0]}`__", "link") if words else []


def _role(role: str, text: str, place: Position) -> list[Inline]:
    opening = f":{role}:`"
    if _LINK_ROLES.fullmatch(role):
        if (embedded := _EMBEDDED.search(text)) and embedded.start():
            return _marked(opening, text[: embedded.start()], f"{embedded[0]}`", "link")
        if role == "term":
            return _marked(opening, text, f" <{' '.join(text.split())}>`", "link")
    if role in _PROSE_ROLES:
        return _marked(opening, re.sub(r"(?<!&)&(?=\w)", "", text), "`", role)
    if role == "menuselection":
        steps = [
            Inline("break", (each,)) if number % 2 else _unescaped(re.sub(r"&(?=\w)", "", each))
            for number, each in enumerate(re.split(r"(\s*-->\s*)", text))
        ]
        path = segmented(steps, Syntax(escape), place.after(opening))
        return [Inline("atom", (opening, *path, "`"), " ".join(text.split()))]
    return []
