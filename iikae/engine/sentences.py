"""Split text into sentences, and tell its language."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator

from nlcs.syntax.tokens import Span
from ontology_data.languages.literals import ESCAPE_CODE
from ontology_data.languages.spec import SourceSpec, sources
from ontology_data.languages.symbols import EMOJI, EMOTICON, FEELING

# No sentence ends inside code or inside short brackets.
_UNBROKEN = re.compile(
    r"`[^`\n]{1,300}`|\([^()\n]{1,200}\)|（[^（）\n]{1,200}）|「[^「」\n]{1,200}」"
)
# A quotation goes on into its sentence where a small letter follows it.
_INSIDE_A_SENTENCE = re.compile(rf'{_UNBROKEN.pattern}|["“][^"“”\n]{{1,200}}[.!?]["”](?= [a-z])')
_CODE = re.compile(r"`[^`\n]{1,300}`|[!-~]{0,80}[_/\\=][!-~]{0,300}")
_QUOTED = re.compile(rf'{_UNBROKEN.pattern}|["“][^"“”\n]{{1,200}}["”]')
_CODES_AT_AN_END = re.compile(rf"^(?:{ESCAPE_CODE}){{1,9}}|(?:{ESCAPE_CODE}){{1,9}}$")
_SHORTEST_PROSE = 12
_SAMPLE = 20_000
_LINE = re.compile(r"[^\n\r]+")
# The bullet or the number of a list item is layout, and no part of its sentence.
_LIST_MARKER = re.compile(
    r"\s*(?:[•・※■□◆◇○●★①-⑳]|Q[.．:：]|[(（](?:\d{1,2}|[a-h])[)）]"
    r"|\d{1,2}(?:\.\d{1,2}){0,4}[.．](?![!-~\d])|(?:[-*]|A:|(?:\d{1,2}|[a-h])\))(?= )"
    r"|\d{2,3}(?= (?:The|This|An?|No|Invalid|Cannot) [a-z]))"
    # A sign before a particle is what the sentence speaks of.
    r"(?=\s*[^\s=)・])(?!\s*[はをがのにで][^ぁ-ゖ])"
)
_COMMENT = rf"(?:{FEELING}|{EMOTICON})"
# Emoji are layout too, unless the sentence speaks of them: "Click ⚙️", "⚙️ opens the menu".
_DECORATION = re.compile(
    rf"^(?:(?:{EMOJI}|{EMOTICON}) ?){{1,20}}+(?![a-z]|[はをがのにでとも][^ぁ-ゖ])"
    rf"|(?:{_COMMENT} ?){{1,20}}+(?=[A-Z]|\s*$)"
    rf"|(?<=[.!?。！？ぁ-ゖ]) ?(?:(?:{EMOJI}|{EMOTICON}) ?){{1,20}}+\s*$"
)
_ITEM_NUMBER = re.compile(r"^[ \t\u3000]*(?:[①-⑳]|[(（]?\d{1,2}[)）.．])\s*\Z", re.MULTILINE)
_LONGEST_MARKER = 24


def follows_a_number(text: str, start: int) -> bool:
    """Whether the sentence that starts at an offset is the first of a numbered item."""
    return _ITEM_NUMBER.search(text, max(start - _LONGEST_MARKER, 0), start) is not None


def detect_language(text: str) -> str | None:
    """The language of a text's running prose, or else of most of its letters, if it has any."""
    # Code says nothing of the language around it.
    text = _CODE.sub(" ", text[:_SAMPLE])
    if len(_scripts(text)) > 1:
        unquoted = _QUOTED.sub("_", text).strip()
        running = [code for code in _scripts(unquoted) if sources()[code].prose.search(unquoted)]
        if len(running) == 1:
            return running[0]
    weights = {
        code: len(spec.script.findall(text)) * spec.letter_weight
        for code, spec in sources().items()
    }
    best = max(weights, key=lambda code: weights[code])
    return best if weights[best] else None


def language_runs(text: str) -> Iterator[tuple[Span, str | None]]:
    """A text in stretches of one language each. The language changes only between sentences."""
    whole = detect_language(text)
    if whole is None or len(_scripts(text)) < 2:
        yield (0, len(text)), whole
        return
    ends = {end for spec in sources().values() for _, end in split_sentences(text, spec)}
    start, current = 0, None
    for first, last in itertools.pairwise((0, *sorted(ends))):
        piece = text[first:last].strip()
        code = detect_language(piece) or whole
        # A name or a heading with no sign of prose goes with its neighbours.
        if sources()[code].prose.search(_QUOTED.sub("_", piece)):
            if current not in (None, code):
                yield (start, first), current
                start = first
            current = code
    yield (start, len(text)), current or whole


def has_other_prose(sentence: str, code: str) -> bool:
    """Whether a sentence holds running prose of another language, outside quotations and code.

    >>> has_other_prose("Do not open the ふた。", "ja"), has_other_prose("Red Hat です。", "ja")
    (True, False)
    """
    unquoted = _QUOTED.sub("_", _CODE.sub("_", sentence[:_SAMPLE]))
    return any(
        len(run) * spec.letter_weight >= _SHORTEST_PROSE and spec.prose.search(f"{run} ")
        for other, spec in sources().items()
        if other != code
        for run in re.findall(rf"(?:{spec.script.pattern}|[ ,'])+", unquoted)
    )


def _scripts(text: str) -> list[str]:
    return [code for code, spec in sources().items() if spec.script.search(text)]


def split_sentences(text: str, language: SourceSpec) -> Iterator[Span]:
    """The spans of the sentences of a text, without the space around them."""
    for line in _LINE.finditer(text):
        masked = _INSIDE_A_SENTENCE.sub(
            lambda match: match[0][0] + "_" * (len(match[0]) - 2) + match[0][-1], line[0]
        )
        marker = _LIST_MARKER.match(line[0])
        start = marker.end() if marker else 0
        for end, following in (
            *(gap.span() for gap in language.sentence_end.finditer(masked, start and start + 1)),
            (len(masked), 0),
        ):
            # The codes of a terminal around a sentence are no part of it.
            piece = _CODES_AT_AN_END.sub(lambda match: " " * len(match[0]), line[0][start:end])
            for first, last in _undecorated(piece):
                yield line.start() + start + first, line.start() + start + last
            start = following


def _undecorated(sentence: str) -> Iterator[Span]:
    """The parts of a sentence without the emoji that stand around them, and without space."""
    cuts = [match.span() for match in _DECORATION.finditer(sentence)]
    edges = [0, *itertools.chain(*cuts), len(sentence)]
    for first, last in zip(edges[::2], edges[1::2], strict=True):
        piece = sentence[first:last]
        if piece.strip():
            first += len(piece) - len(piece.lstrip())
            yield first, first + len(piece.strip())
