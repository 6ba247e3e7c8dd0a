"""Notice text that only shares its letters with a language that can be read, or not even those."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence

from iikae.engine.reading import Reader
from iikae.engine.sentences import detect_language, has_other_prose, split_sentences
from iikae.results import Translation
from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import LITERAL, NAME, UNKNOWN
from nlcs.syntax.tokens import Span
from ontology_data.languages.spec import sources

FOREIGN = "this may be in a language that cannot be read"
MIXED = "not translated: it mixes two languages; name its own with --from"
_SAMPLE = 2000
_FEWEST_LETTERS, _FEWEST_UNKNOWN = 4, 2

Parts = list[tuple[Span, Translation]]


def familiarity(text: str, reader: Reader) -> float:
    """The share of a text that is of a reader's language, from 0 to 1. Names count for nothing."""
    known = unknown = 0
    for span in split_sentences(text[:_SAMPLE], reader.language):
        words = _words(text[slice(*span)], reader)
        known += sum(length for length, is_known in words if is_known)
        unknown += sum(length for length, is_known in words if not is_known)
    return known / (known + unknown) if unknown else 1.0


def is_foreign(sentence: str, reader: Reader, doubts: Sequence[str] | None = None) -> bool:
    """Whether most of a sentence is unknown. The `doubts` of a reading may spare the look-up."""
    if reader.language.is_neighbour(sentence):
        return True
    if doubts is not None and sum("unknown word" in each for each in doubts) < _FEWEST_UNKNOWN:
        return False
    words = _words(sentence[:_SAMPLE], reader)
    unknown = [length for length, is_known in words if not is_known]
    return len(unknown) >= _FEWEST_UNKNOWN and 2 * sum(unknown) > sum(n for n, _ in words)


def with_foreign(text: str, parts: Parts, reader: Callable[[str], Reader]) -> Parts:
    """The translated parts of a text, and in doubt those that were wrongly taken to need none."""
    edges = itertools.chain((0,), *(span for span, _ in parts), (len(text),))
    found = list(parts)
    for start, end in zip(edges, edges, strict=True):
        gap = text[start:end]
        if sum(map(str.isalpha, gap[:_SAMPLE])) < 2:
            continue
        code = detect_language(gap)
        for first, last in split_sentences(gap, sources()[code or next(iter(sources()))]):
            sentence = gap[first:last]
            if is_foreign(sentence, reader(code)) if code else _has_other_letters(sentence):
                kept = Translation(sentence, sentence, doubts=(FOREIGN,))
            elif code and has_other_prose(sentence, code):
                kept = Translation(sentence, sentence, doubts=(MIXED,))
            else:
                continue
            found.append(((start + first, start + last), kept))
    return sorted(found, key=lambda part: part[0])


def _has_other_letters(text: str) -> bool:
    return sum(each.isalpha() and not each.isascii() for each in text) >= _FEWEST_LETTERS


def _words(sentence: str, reader: Reader) -> list[tuple[int, bool]]:
    """The length of each word, and whether the lexicon has it."""
    language, parser = reader.language, reader.parser
    if language.is_neighbour(sentence):
        return [(len(sentence), False)]
    tokens = parser.morphology.tokenize(sentence)
    if not tokens:
        return []
    known = {
        position
        for word in parser.words(tokens, reader.rules.lexicon)
        if word.features[ROOT] not in (UNKNOWN, NAME, LITERAL)
        for position in range(word.first, word.last)
    }
    words = []
    for position, token in enumerate(tokens):
        # A script with no letter case has no way to tell an unknown word from a name.
        is_common = token.text.islower() or (position == 0 and token.text.istitle())
        is_own = token.kind == "word" and language.script.search(token.text)
        if is_own and (position in known or is_common):
            words.append((len(token.text), position in known))
    return words
