"""Prose that a reader keeps as written. It is counted for review, so that none goes unnoticed."""

from __future__ import annotations

import re

from iikae.engine.sentences import detect_language
from iikae.formats.model import Inline, Position, Segment, Syntax, Target
from iikae.results import Translation

# A run of lines, without the space around it.
SENTENCES = re.compile(r"\S(?:[^\n]|\n(?![ \t>]*(?:\n|\Z)))*")
_QUOTED_CODE = re.compile(r"(?::[\w:]{1,30}:)?`+[^`]{1,200}`+")
_SIGN_OF_CODE = re.compile(r"[{}=$\\]|;$|^\s*(?:#|//|>>>)", re.MULTILINE)
_SENTENCE = re.compile(r"""(?:[-*+] |\d+\. )?[*_"'(]*[A-Z][a-z']*,? \S.*[.!?][*_"')]*$|.*。""")
_LONGEST = 1000


def reads_as_prose(text: str) -> bool:
    """Whether some text consists of sentences, and is no code.

    >>> reads_as_prose("Close the cover."), reads_as_prose("Print(x);")
    (True, False)
    """
    text = _QUOTED_CODE.sub("x", text)
    return not _SIGN_OF_CODE.search(text) and bool(_SENTENCE.match(" ".join(text.split())))


def left_as_written(text: str, start: Position, reason: str) -> Segment:
    """A segment that is never translated."""
    words = " ".join(text.split())[:_LONGEST]
    return Segment(words, start, (), (), (text,), Syntax(left=reason), ((0, 0),))


def left_target(segment: Segment, to: str) -> Target | None:
    """A segment that was left, as a sentence to review, unless it is in the target language."""
    if detect_language(segment.text) in (None, to):
        return None
    doubts = (f"not translated: {segment.syntax.left}",)
    sentence = Translation(segment.text, segment.text, doubts=doubts)
    whole = Translation(segment.text, segment.text, doubts=doubts, sentences=(sentence,))
    return Target(whole, (Inline("atom", segment.source),))
