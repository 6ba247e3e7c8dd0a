"""Count what the sentences of one language show, and keep the counts that tell something."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from iikae.project.learning.mentions import Link, Mention, Sentence
from mapping_rules.rules import LexicalRule
from nlcs.syntax.morphology import NOUN
from ontology_data.languages.usage import Usage
from ontology_data.layers import domains
from ontology_data.layers.counts import Counts, Row
from ontology_data.layers.preferences import (
    SENSES,
    SENSES_NEAR,
    SPLIT,
    UNEXPLAINED,
    WORDS,
    WORDS_NEAR,
    neighbours,
    sense_key,
    spelled,
    word_key,
)

_LEAST_CHOICES, _LEAST_HABITS = 3.0, 4.5
_LEAST_SHARE = 0.02
# A context is kept where it overturns the usual choice this often, and this clearly.
_LEAST_IN_CONTEXT, _LEAST_SHARE_IN_CONTEXT = 4.0, 0.75
_MOST_APART = 2
_OUTSIDE_CONTEXT = {SENSES_NEAR: SENSES, WORDS_NEAR: WORDS}


class Tally:
    """The counts of one language. Each sentence counts with a weight, in a domain."""

    def __init__(self, usage: Usage) -> None:
        self.counts = Counts()
        self._usage = usage

    def count_text(
        self, sentence: Sentence, links: Sequence[Link], side: int, domain: str, weight: float
    ) -> None:
        """Count what needs no translation. Where there are `links`, they settle the senses."""
        cues = domains.cues(sentence.tokens)
        for cue in cues:
            self.counts.add(domains.TABLE, cue, domain, weight)
        self.counts.add(domains.TABLE, domains.TOTAL, domain, weight * len(cues))
        concepts = [""] * len(sentence.words)
        for mention in sentence.mentions:
            if len(mention.positions) == 1:
                concepts[mention.first] = mention.usual.concept
        for link in links:
            for position in link.ends[side].positions:
                concepts[position] = link.concept
        for table, key, outcome in self._usage.habits(sentence.words, concepts):
            self.counts.add(table, f"{domain} {key}", outcome, weight)

    def count_choices(
        self, sentence: Sentence, links: Sequence[Link], side: int, domain: str, weight: float
    ) -> None:
        """Count the senses and the words that a translation bears out."""
        ordered = sorted(links, key=lambda link: link.ends[side].first)
        beside: dict[Mention, list[str]] = {link.ends[side]: [] for link in ordered}
        for left, right in itertools.pairwise(ordered):
            if right.ends[side].first - left.ends[side].last <= _MOST_APART:
                beside[left.ends[side]].append(right.concept)
                beside[right.ends[side]].append(left.concept)
        for link in ordered:
            mention = link.ends[side]
            ambiguous = len(mention.senses) > 1
            around = list(neighbours(sentence.tokens, mention.first, mention.last))
            for concept, share in link.shares.items():
                _, rule, fixed = mention.senses[concept]
                if share > _LEAST_SHARE:
                    key, count = f"{domain} {word_key(rule)}", share * weight
                    self._add(WORDS_NEAR, key, beside[mention], spelled(rule), count)
                    if not fixed:
                        key = f"{domain} {sense_key(rule)}"
                        sense = UNEXPLAINED if _is_superseded(rule, mention) else concept
                        self._add(SENSES_NEAR, key, around if ambiguous else (), sense, count)
        explained = {position for mention in beside for position in mention.positions}
        for mention in sentence.mentions:
            if mention not in beside:
                key = f"{domain} {sense_key(mention.usual)}"
                parts = [each for each in beside if each.first in mention.positions]
                if explained.isdisjoint(mention.positions):
                    self.counts.add(SENSES, key, UNEXPLAINED, weight)
                elif len(parts) > 1:
                    self.counts.add(SENSES, key, SPLIT, weight)

    def telling(self) -> Counts:
        """The counts without the rare ones, and without contexts that change nothing."""
        kept = Counts()
        for table, rows in self.counts.tables.items():
            for key, row in rows.items():
                if self._is_telling(table, key, row):
                    least = 0 if table == domains.TABLE else _LEAST_SHARE * max(row.values())
                    for outcome, count in row.items():
                        if count >= least:
                            kept.add(table, key, outcome, count)
        return kept

    def _add(self, near: str, key: str, context: Sequence[str], outcome: str, count: float) -> None:
        self.counts.add(_OUTSIDE_CONTEXT[near], key, outcome, count)
        for each in context:
            self.counts.add(near, f"{key} {each}", outcome, count)

    def _is_telling(self, table: str, key: str, row: Row) -> bool:
        total = sum(row.values())
        if table not in _OUTSIDE_CONTEXT:
            least = _LEAST_CHOICES if table in (SENSES, WORDS) else _LEAST_HABITS
            return total - row.get(UNEXPLAINED, 0.0) >= least
        best = _commonest(row)
        if best == UNEXPLAINED or row[best] < max(
            _LEAST_IN_CONTEXT, _LEAST_SHARE_IN_CONTEXT * total
        ):
            return False
        usual = self.counts.row(_OUTSIDE_CONTEXT[table], key.rpartition(" ")[0])
        return bool(usual) and best != _commonest(usual)


def _is_superseded(rule: LexicalRule, mention: Mention) -> bool:
    """Whether a compiled sense is no noun's, and would push aside one of ours and its frame."""
    rivals = (each.rule for each in mention.senses.values() if not each.fixed)
    is_ours = any(not each.compiled and each.category == rule.category for each in rivals)
    return rule.compiled and rule.category != NOUN and is_ours


def _commonest(row: Row) -> str:
    return max(row, key=lambda outcome: 0.0 if outcome == UNEXPLAINED else row[outcome])
