"""The letter that a label marks as its access key, as in `E_xit` and `&Open`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from iikae.formats.model import Inline
from iikae.formats.widths import is_wide

_MOST_WORDS = 12
_TAIL = " .…:："
_APPENDED = re.compile(r" ?[(（](&&|[_&~])([A-Za-z0-9])[)）](?=[ .…:：?？]*\Z)")
_MARKED = re.compile(
    r"(?<![^\s(\"'/-])(?P<before>[A-Za-z]{0,30})(?P<sign>&&|[_&~])(?P<after>[^\W_]{1,30})"
    r"(?![\w;=]|[./]\w)"
)
_LEADING = re.compile(r"(?<!\S)([_&])[A-Z][a-z]+(?![\w;])")


class AccessKey(NamedTuple):
    """A label without its key, the punctuation after it, and how the key was marked."""

    words: str
    tail: str
    sign: str
    letter: str

    def placed(self, inlines: Sequence[Inline]) -> list[Inline]:
        """A translated label with the key: on its letter, or else after the label, as "(_X)"."""
        prose = [(number, each.text) for number, each in enumerate(inlines) if each.kind == "text"]
        if not any(is_wide(character) for _, text in prose for character in text):
            for pattern in (rf"\b{self.letter}", self.letter):
                for number, text in prose:
                    if found := re.search(pattern, text, re.IGNORECASE):
                        before = Inline("text", (), text[: found.start()])
                        after = Inline("text", (), text[found.start() :])
                        marked = (before, Inline("atom", (self.sign,)), after)
                        return [*inlines[:number], *marked, *inlines[number + 1 :]]
        return [*inlines, Inline("atom", (f"({self.sign}{self.letter.upper()})",))]


def usual_signs(texts: Iterable[str]) -> str:
    """The signs that plainly mark access keys in some labels of a catalog."""
    return "".join(sorted({found[1] for text in texts if (found := _LEADING.search(text))}))


def find_access_key(text: str, usual: str = "") -> AccessKey | None:
    """The key of a label. Within a word in small letters, only a `usual` sign marks one.

    >>> find_access_key("Zoom O_ut...")
    AccessKey(words='Zoom Out', tail='...', sign='_', letter='u')
    >>> find_access_key("Drag & Drop"), find_access_key("Set max_size")
    (None, None)
    """
    if "\n" in text or text.count(" ") >= _MOST_WORDS:
        return None
    if appended := _APPENDED.search(text):
        return AccessKey(text[: appended.start()], text[appended.end() :], *appended.groups())
    found = list(_MARKED.finditer(text))
    if len(found) != 1 or not _marks_a_key(found[0], text, usual):
        return None
    sign = found[0]["sign"]
    label = text[: found[0].start("sign")] + text[found[0].end("sign") :]
    words = label.rstrip(_TAIL)
    return AccessKey(words, label[len(words) :], sign, found[0]["after"][0])


def _marks_a_key(found: re.Match[str], text: str, usual: str) -> bool:
    before, sign, after = found.groups()
    word = before + after
    if sign == "~":  # before a number it means "about", and it starts a home folder
        return word.istitle() and word.isalpha()
    if not before:
        return sign != "_" or sign in usual or not word.islower() or text[0].isupper()
    if word.islower():
        return sign != "_" or (sign in usual and text[0].isupper())
    # Not "R&D", "MAX_SIZE" or "Get_Value".
    return word[1:].islower()
