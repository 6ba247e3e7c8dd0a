"""Which words of a language have been seen together, to tell unusual wording from usual.

Pairs are kept in a Bloom filter, which is small, loads at once, and holds no text.
"""

from __future__ import annotations

import hashlib
import itertools
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from nlcs.tokens import Span, Token
from ontology_data.domains import cue

FOLDER = "pairs"
_FILTER, _COMMON = "pairs.bloom", "common-words.tsv"
# About one unseen pair in a hundred passes for seen.
_BITS_PER_PAIR, _PROBES = 10, 5
_LEAST_COUNT = 10
# The filter knows which of these counts a pair of neighbours has reached.
_STEPS = (1, 3, 9, 27, 81)
_SMOOTHING = 0.3
# The least surprise of content words that never met.
_NEW_PARTNERS = 1.0
# The commonest words of any language are nearly all grammatical.
_GRAMMATICAL = 40
# A word's first letters stand for all its forms.
_STEM = 5
_EDGE = "@edge"
# Words that go together at all meet about this much more often than by chance.
_AFFINITY = 10


class OddPair(NamedTuple):
    """Two words that are seldom together. The commoner they are, the greater the surprise."""

    first: Span
    second: Span
    surprise: float


class _Word(NamedTuple):
    key: str
    span: Span


class WordPairs:
    """The pairs seen in some text, and how often its common words occur."""

    def __init__(self, counts: dict[str, int], bits: bytes) -> None:
        self._counts, self._bits = counts, bits
        self._total = max(sum(counts.values()), 1)
        self._grammatical = frozenset(itertools.islice(counts, _GRAMMATICAL))
        self._stems: Counter[str] = Counter()
        for word, count in counts.items():
            self._stems[word[:_STEM]] += count

    @classmethod
    def learn(cls, sentences: Sequence[Sequence[Token]]) -> WordPairs:
        """The pairs in some sentences."""
        written = [_written(tokens) for tokens in sentences]
        counts = Counter(word.key for words in written for word in words[1:])
        common = {word: n for word, n in counts.most_common() if n >= _LEAST_COUNT}
        content = map(cls(common, b"")._content, sentences)
        times = Counter(_adjacent(*pair) for words in written for pair in itertools.pairwise(words))
        pairs = {_marked(pair, step) for pair, n in times.items() for step in _STEPS if n >= step}
        for words in content:
            pairs.update(map(_near, words, words[1:]), map(_near, words, words[2:]))
        bits = bytearray(len(pairs) * _BITS_PER_PAIR // 8 + 1)
        for pair in pairs:
            for byte, mask in _probes(pair, len(bits)):
                bits[byte] |= mask
        return cls(common, bytes(bits))

    @classmethod
    def load(cls, folder: Path) -> WordPairs:
        """The pairs that were saved in a folder."""
        lines = (folder / _COMMON).read_text(encoding="utf-8").split("\n")[:-1]
        counts = {word: int(count) for word, count in (line.split("\t") for line in lines)}
        return cls(counts, (folder / _FILTER).read_bytes())

    def save(self, folder: Path) -> None:
        """Write the filter, and the common words with the commonest first."""
        folder.mkdir(exist_ok=True)
        lines = (f"{word}\t{count}\n" for word, count in self._counts.items())
        (folder / _COMMON).write_text("".join(lines), encoding="utf-8")
        (folder / _FILTER).write_bytes(self._bits)

    def odd_neighbours(self, tokens: Sequence[Token]) -> Iterator[OddPair]:
        """Tokens that seldom or never followed each other, which hints at bad grammar."""
        for one, other in itertools.pairwise(_written(tokens)):
            pair = _adjacent(one, other)
            chance = self._counts.get(one.key, 0) * self._counts.get(other.key, 0) / self._total
            due = (step for step in _STEPS if step <= max(chance, 1))
            missed = next((step for step in due if not self._has(_marked(pair, step))), None)
            if missed is not None:
                times = 0 if missed == 1 else missed / 2
                surprise = math.log((chance + _SMOOTHING) / (times + _SMOOTHING))
                surprise += 0 if times else math.log1p(_AFFINITY * chance)
                yield OddPair(one.span, other.span, surprise)

    def odd_partners(self, tokens: Sequence[Token]) -> Iterator[OddPair]:
        """Content words that were never near each other, which hints at a wrong word."""
        for one, other in itertools.pairwise(self._content(tokens)):
            if not self._has(_near(one, other)):
                chance = self._stems[one.key] * self._stems[other.key] / self._total
                yield OddPair(one.span, other.span, _NEW_PARTNERS + math.log1p(_AFFINITY * chance))

    def _content(self, tokens: Sequence[Token]) -> list[_Word]:
        return [
            _Word(cue(token)[:_STEM], (token.start, token.end))
            for token in tokens
            if token.kind == "word" and token.text.lower() not in self._grammatical
        ]

    def _has(self, pair: str) -> bool:
        return all(self._bits[byte] & mask for byte, mask in _probes(pair, len(self._bits)))


def _written(tokens: Sequence[Token]) -> list[_Word]:
    """The tokens as they are spelled, between the two edges of the sentence."""
    words = [
        _Word(cue(t) if t.kind in ("literal", "number") else t.text.lower(), (t.start, t.end))
        for t in tokens
    ]
    return [_Word(_EDGE, words[0].span), *words, _Word(_EDGE, words[-1].span)] if words else []


def _adjacent(one: _Word, other: _Word) -> str:
    return f"{one.key}\t{other.key}"


def _marked(pair: str, step: int) -> str:
    return f"{pair}\t{step}"


def _near(one: _Word, other: _Word) -> str:
    return "\n".join(sorted((one.key, other.key)))


def _probes(pair: str, size: int) -> Iterator[tuple[int, int]]:
    digest = hashlib.blake2s(pair.encode(errors="replace")).digest()
    for at in range(0, 4 * _PROBES, 4):
        byte, bit = divmod(int.from_bytes(digest[at : at + 4], "big") % (8 * size), 8)
        yield byte, 1 << bit
