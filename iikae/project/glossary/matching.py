"""Make terms win: where a text has one, the parser gets no other way to read its words."""

from __future__ import annotations

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence

from iikae.project.glossary.terms import Glossary, Term
from nlcs.syntax.features import ROOT
from nlcs.syntax.morphology import Vocabulary, Word
from nlcs.syntax.tokens import Span, Token
from ontology_data.languages.spec import SourceSpec

# A morphology looks a few tokens ahead, so a term of this many or more becomes one token.
_LONG_TERM = 5
# What it costs to read a term's word as a part of speech that the entry rules out.
_OTHER_PART = 4.0
# A reading that costs this much takes particles for a word.
_IMPLAUSIBLE = 4.0
_CACHED_TOKENS = 20_000


class TermMorphology:
    """A language's morphology under a glossary. Implements `nlcs.syntax.morphology.Morphology`."""

    def __init__(self, glossary: Glossary, language: SourceSpec) -> None:
        self.glossary, self.code, self.forms = glossary, language.code, language.terms
        self.inner, self.separator = language.morphology, language.separator
        self.comma, self.is_comma = self.inner.comma, self.inner.is_comma
        self.inflect, self.spell = self.inner.inflect, self.inner.spell
        cache = functools.lru_cache(_CACHED_TOKENS)
        self._units_at_zero = cache(self.forms.units)
        self._is_term = cache(self._has_entry)
        self._starts_term = cache(functools.partial(glossary.starts_term, self.code))

    def tokenize(self, text: str) -> list[Token]:
        """Tokens whose edges are those of the terms among them."""
        tokens = self.inner.tokenize(text)
        groups = [self._units(token) for token in tokens]
        units = [unit for group in groups for unit in group]
        edges: set[int] = set()
        joined: dict[int, Token] = {}
        reached = 0
        for start, end, term in self._matches(units):
            if start >= reached:
                first, last, reached = units[start], units[end - 1], end
                edges.update((first.start, last.end))
                if end - start >= _LONG_TERM:
                    joined[first.start] = last._replace(text=term, start=first.start, kind="word")
        cut: list[Token] = []
        for token, group in zip(tokens, groups, strict=True):
            inner = (edge for a, b in itertools.pairwise(group) for edge in (a.end, b.start))
            for each in [token] if edges.isdisjoint(inner) else group:
                if not (joined and cut and each.end <= cut[-1].end):
                    cut.append(joined.get(each.start, each))
        return cut

    def words(self, tokens: Sequence[Token], vocabulary: Vocabulary) -> Iterator[Word]:
        """The terms, the longest first and then the leftmost, and the words between them."""
        others: list[Word] = []
        found: dict[tuple[int, str], list[tuple[Word, Term]]] = defaultdict(list)
        for word in self.inner.words(tokens, vocabulary):
            if term := self._term(word):
                found[word.first, term.definition.name].append((word, term))
            else:
                others.append(word)
        # The core of a conjugated term leaves out its endings, which the grammar may read apart.
        cores: dict[Span, list[tuple[Word, Term]]] = defaultdict(list)
        for (first, _), uses in found.items():
            cores[first, min(word.last for word, _ in uses)] += uses
        owners: dict[int, Span] = {}
        for core in sorted(cores, key=lambda core: (-_length(tokens, core), core)):
            if not any(position in owners for position in range(*core)):
                owners.update(dict.fromkeys(range(*core), core))
                yield from self._readings(cores[core])
        for word in others:
            claims = {owners[each] for each in range(word.first, word.last) if each in owners}
            if not claims:
                yield word
            elif all(self._may_rival(word, core, cores[core], tokens) for core in claims):
                yield word._replace(cost=word.cost + _OTHER_PART)

    def _term(self, word: Word) -> Term | None:
        for term in self.glossary.find(self.code, word.features[ROOT]):
            if term.rules[self.code].category == word.category and word.cost < _IMPLAUSIBLE:
                return term
        return None

    def _readings(self, uses: Sequence[tuple[Word, Term]]) -> Iterator[Word]:
        """One reading for each form of a term, however many spellings led to it."""
        best: dict[tuple[object, ...], Word] = {}
        for word, term in uses:
            rule = term.rules[self.code]
            features = {**word.features, ROOT: rule.word}
            if not rule.word.islower():
                features.pop("MARKS", None)
            form = sorted(item for item in features.items() if item[0] != "MARKS")
            cost = min(word.cost, rule.read_cost or 0.0)
            best[word.last, word.category, word.form, word.tags, *form] = word._replace(
                features=features, cost=cost
            )
        return iter(best.values())

    def _may_rival(
        self, word: Word, core: Span, uses: Sequence[tuple[Word, Term]], tokens: Sequence[Token]
    ) -> bool:
        """Whether a word is the term's spelling as a part of speech that the entry leaves open."""
        root = word.features[ROOT]
        if root.startswith("@") or word.first != core[0] or word.last < core[1]:
            return False
        if any(word.category == use.category for use, _ in uses):
            return False
        written = self.separator.join(token.text for token in tokens[slice(*core)])
        is_own_word = root == written.lower() and not self.glossary.find(self.code, written)
        return (is_own_word and word.category == "n") or not any(term.firm for _, term in uses)

    def _has_entry(self, text: str) -> bool:
        index = self.glossary.index[self.code]
        return any(each in index for each in self.forms.bases(self.glossary.stem(self.code, text)))

    def _units(self, token: Token) -> Sequence[Token]:
        if len(token.text) < 2 or (self.separator and "-" not in token.text):
            return [token]
        units = self._units_at_zero(token._replace(start=0, end=token.end - token.start))
        return [u._replace(start=u.start + token.start, end=u.end + token.start) for u in units]

    def _matches(self, units: Sequence[Token]) -> Iterator[tuple[int, int, str]]:
        """The longest term that starts at each unit, with its end and its text."""
        for start in range(len(units)):
            text, longest = "", None
            for end in range(start + 1, len(units) + 1):
                text += self.separator * bool(text) + units[end - 1].text
                if self._is_term(text):
                    longest = (start, end, text)
                if not self._starts_term(text):
                    break
            if longest:
                yield longest


def _length(tokens: Sequence[Token], span: Span) -> int:
    return tokens[span[1] - 1].end - tokens[span[0]].start
