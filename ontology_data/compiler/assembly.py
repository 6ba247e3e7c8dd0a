"""Decides which concept each word is read as, and which words each concept is said with.

A word is read as a synset only where the synset's best word in the other language is a translation
that JMdict gives for it. Otherwise it is read as the JMdict sense, a concept just below the synset.
So a doubtful link may misplace a word in the hierarchy, but does not mistranslate it.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from . import upper
from .english import FUNCTION_WORDS, English, valences
from .jmdict import HIRAGANA, KATAKANA, Sense
from .linking import Linker, saying_cost
from .store import Lexicon
from .uses import Splitter, Use
from .wordnet import Synset

_MOST_READINGS = 4
_MOST_SAYINGS = 3
_WORST_COST = 4.0
_CLOSE = 0.35  # Translations whose costs differ by less are as good as each other.
_SHADOW_COST = 1.5


class Meaning(NamedTuple):
    """A synset, or for a verb its use with or without a theme."""

    synset: Synset
    transitive: bool = False

    @property
    def name(self) -> str:
        intransitive = self.synset.pos == "v" and not self.transitive
        return self.synset.name + ".vi" * intransitive


class Reading(NamedTuple):
    cost: float
    source: Meaning | Use
    computing: bool = False


def assemble(english: English, senses: Iterable[Sense]) -> Lexicon:
    return _Assembly(english, senses).run()


def _meanings(lemma: str, synset: Synset) -> list[Meaning]:
    kinds = valences(lemma, synset) if synset.pos == "v" else [False]
    return [Meaning(synset, transitive) for transitive in kinds]


def _japanese_options(use: Use) -> str:
    return use.options + " @computing" * use.sense.computing


class _Assembly:
    def __init__(self, english: English, senses: Iterable[Sense]) -> None:
        self.english = english
        self.wordnet = english.wordnet
        self.linker = Linker(self.wordnet)
        self.lexicon = Lexicon()
        splitter = Splitter(self.wordnet)
        self.uses = [use for sense in senses for use in splitter.uses(sense)]
        self.translations: dict[tuple[str, str], list[tuple[float, Use]]] = defaultdict(list)
        for use in self.uses:
            use.links = self.linker.link(use)
            if use.pos == "n" and not use.glosses[0].text.islower():
                _, options = self._english_row(use.glosses[0].text, use)
                use.options = "name" if options == "name" else "n"
            base = saying_cost(use)
            for gloss in use.glosses:
                cost = base + self.linker.gloss_cost(use, gloss)
                self.translations[gloss.text, use.pos].append((cost, use))
        self.japanese = self._rank_japanese()
        self._lend_to_heads()
        self.lemmas: dict[Meaning, list[str]] = {}

    def run(self) -> Lexicon:
        self._read_japanese()
        for text, pos in dict.fromkeys([*self.wordnet.words(), *self.translations]):
            if self.english.readable(text, pos):
                self._read_english(text, pos)
        return self.lexicon

    def _lend_to_heads(self) -> None:
        """Let a common kind stand for an untranslated noun: スズメ is glossed "tree sparrow"."""
        lent: dict[tuple[str, str], list[tuple[float, Use]]] = defaultdict(list)
        for use in self.uses:
            kind = use.synset.hypernym if use.synset and use.pos == "n" else None
            if kind and use.sense.common and Meaning(kind) not in self.japanese:
                noun = use.glosses[0].text.rpartition(" ")[2]
                if noun in kind.lemmas and (noun, "n") not in self.translations:
                    lent[noun, "n"].append((saying_cost(use), use))
        self.translations.update(lent)

    # Saying

    def _rank_japanese(self) -> dict[Meaning, list[tuple[float, Use]]]:
        ranked: dict[Meaning, list[tuple[float, Use]]] = defaultdict(list)
        for use in self.uses:
            for synset, share in use.links.items():
                if share < 0.15 and synset is not use.synset:
                    continue
                # The word should above all translate the synset's frequent lemmas.
                weights = {lemma: 1 + count for lemma, count in synset.counts.items()}
                weights[synset.lemmas[0]] += 1
                cover = sum(
                    weights.get(g.text, 0) * math.exp(-1.3 * g.cost - 0.7 * g.qualified)
                    for g in use.glosses
                )
                cost = saying_cost(use) - math.log(cover / sum(weights.values()) * share**0.6)
                ranked[Meaning(synset, use.transitive)].append((cost, use))
        for candidates in ranked.values():
            candidates.sort(key=lambda candidate: candidate[0])
        return dict(ranked)

    def _best_lemmas(self, meaning: Meaning) -> list[str]:
        if meaning not in self.lemmas:
            synset = meaning.synset
            firsts = [use.glosses[0].text for _, use in self.japanese.get(meaning, [])[:1]]

            def merit(lemma: str) -> float:
                return (
                    math.log(1 + synset.counts[lemma])
                    + 0.2 * math.log(1 + self.wordnet.frequency.get(lemma, 0))
                    + 0.5 * math.log(self.wordnet.senses(lemma, synset.pos)[synset])
                    + 1.5 * (lemma in firsts)
                    - 0.2 * synset.lemmas.index(lemma)
                    - 5 * self.english.is_british(lemma)
                )

            lemmas = [lemma for lemma in synset.lemmas if meaning in _meanings(lemma, synset)]
            if len(lemmas) > 1:
                lemmas.sort(key=merit, reverse=True)
            self.lemmas[meaning] = lemmas
        return self.lemmas[meaning]

    def _concept(self, source: Meaning | Use) -> str:
        """The concept's name. On first use it is defined, with the words that say it."""
        if source.name not in self.lexicon.concepts:
            if isinstance(source, Meaning):
                self._define_meaning(source)
            else:
                self._define_use(source)
        return source.name

    def _parent(self, synset: Synset, transitive: bool) -> str:
        """The concept of the synset, or its upper class if it lacks that transitivity."""
        meaning = Meaning(synset, transitive)
        return self._concept(meaning) if self._best_lemmas(meaning) else upper.upper_class(synset)

    def _define_meaning(self, meaning: Meaning) -> None:
        synset, name = meaning.synset, meaning.name
        above = upper.parent(synset)
        parent = above if isinstance(above, str) else self._parent(above, meaning.transitive)
        self.lexicon.define(name, parent, synset.definition.split(";")[0])
        for rank, lemma in enumerate(self._best_lemmas(meaning)[:_MOST_SAYINGS]):
            word, options = self.english.row(lemma, synset.pos, meaning.transitive, synset)
            self.lexicon.add("en", word, name, options, say=rank)
        candidates = self.japanese.get(meaning, [])[:_MOST_SAYINGS]
        for rank, (cost, use) in enumerate(candidates):
            if (extra := cost - candidates[0][0]) < _WORST_COST / 2:
                self._say_japanese(use, name, extra + 0.3 * rank, with_noun=not rank)
        if not candidates and (derived := self._derived_japanese(synset)):
            self.lexicon.add("ja", derived[0], name, derived[1], say=0)

    def _define_use(self, use: Use) -> None:
        best = use.glosses[0].text
        synset = self._synset_of(use, best)
        parent = self._parent(synset, use.transitive) if synset else upper.TOP[use.pos]
        if parent == upper.TOP["n"] and "vs" in use.sense.pos:
            parent = "*activity"
        self.lexicon.define(use.name, parent, use.sense.glosses[0])
        self._say_japanese(use, use.name, 0, with_noun=True)
        for rank, gloss in enumerate(use.glosses[: 1 + use.sense.common]):
            word, options = self._english_row(gloss.text, use)
            if " " in word and not self.wordnet.senses(gloss.text, use.pos):
                options += " gloss" * (not self._is_term(gloss.text, use))
            self.lexicon.add("en", word, use.name, options, say=rank)

    def _say_japanese(self, use: Use, concept: str, cost: float, *, with_noun: bool) -> None:
        self.lexicon.add("ja", use.word, concept, _japanese_options(use), say=cost)
        if use.ending == "する" and "n" in use.sense.pos:
            # Said only: the bare noun is read as a noun concept, which has the better English.
            self.lexicon.add("ja", use.sense.word, concept, "n", say=cost)
            noun = use.glosses[0].noun
            if with_noun and (senses := self.wordnet.senses(noun, "n")):
                word, options = self.english.row(noun, "n", False, next(iter(senses)))
                self.lexicon.add("en", word, concept, options, say=0)

    def _derived_japanese(self, synset: Synset) -> tuple[str, str] | None:
        """A word made from a related one: dental from 歯, deftly from 器用."""
        if synset.pos not in "ar":
            return None
        lemma = synset.lemmas[0]
        for base in synset.related("\\") + synset.related("+"):
            for _, use in self.japanese.get(Meaning(base, base.pos == "v"), [])[:1]:
                if derived := _derived_word(lemma, synset.pos, use):
                    return derived
        # An adjective with one neighbour is a shade of it: the nearest thing to a hypernym.
        if len(similar := synset.related("&")) == 1 and len(similar[0].related("&")) > 1:
            for _, use in self.japanese.get(Meaning(similar[0]), [])[:1]:
                return use.word, use.options
        return None

    def _synset_of(self, use: Use, text: str) -> Synset | None:
        own = next((synset for synset in use.links if text in synset.lemmas), None)
        return own or self.linker.head_synset(text, use.pos) or use.synset

    def _english_row(self, text: str, use: Use) -> tuple[str, str]:
        return self.english.row(text, use.pos, use.transitive, self._synset_of(use, text))

    # Reading Japanese

    def _read_japanese(self) -> None:
        readings: dict[tuple[str, str], list[tuple[float, Use]]] = defaultdict(list)
        for use in self.uses:
            if use.regular:
                continue
            sense = use.sense
            cost = sense.read_penalty + use.penalty + 1.3 * math.log(sense.number)
            cost += 0.5 * use.glosses[0].cost
            for text, rarity in sense.spellings:
                readings[text + use.ending, use.pos].append((cost + rarity, use))
        for (word, _), candidates in readings.items():
            candidates.sort(key=lambda candidate: candidate[0])
            lowest = candidates[0][0]
            for rank, (cost, use) in enumerate(candidates):
                if cost - lowest < _WORST_COST and (rank < _MOST_READINGS or use.sense.computing):
                    cost += 0.2 * bool(rank) - lowest + _doubt(word, use)
                    concept = self._concept(self._shared_meaning(use) or use)
                    self.lexicon.add("ja", word, concept, _japanese_options(use), read=cost)

    def _shared_meaning(self, use: Use) -> Meaning | None:
        """The linked synset, if saying it gives the use's own best gloss."""
        best = use.glosses[0]
        for synset, share in use.links.items():
            meaning = Meaning(synset, use.transitive)
            if share >= 0.15 and self._best_lemmas(meaning)[:1] == [best.text]:
                return meaning
        return None

    # Reading English

    def _read_english(self, text: str, pos: str) -> None:
        readings = self._attested_readings(text, pos) or self._inferred_readings(text, pos)
        if not readings or self._is_obscure_name(text):
            return
        extra = _SHADOW_COST * self.english.shadows(text, pos) - readings[0].cost
        for rank, (cost, source, computing) in enumerate(readings):
            if isinstance(source, Meaning):
                word, options = self.english.row(text, pos, source.transitive, source.synset)
            else:
                word, options = self._english_row(text, source)
            options += " @computing" * computing
            cost += extra + 0.2 * bool(rank) + (":theme" in options)
            self.lexicon.add("en", word, self._concept(source), options, read=cost)

    def _attested_readings(self, text: str, pos: str) -> list[Reading]:
        """Readings from the senses that have the word as a gloss, one for each meaning."""
        candidates = sorted(self.translations.get((text, pos), []), key=lambda pair: pair[0])
        if not self.wordnet.senses(text, pos):
            candidates = [pair for pair in candidates if self._is_term(text, pair[1])]
        elif " " in text and pos in "ar":
            candidates = [pair for pair in candidates if pair[1].sense.common]
        costs = {use.word: cost for cost, use in reversed(candidates)}
        readings: list[Reading] = []
        seen: set[tuple[object, bool]] = set()
        for cost, use in candidates:
            synset = next((s for s in use.links if text in s.lemmas), None)
            computing = use.sense.computing and use.glosses[0].text == text
            kind = "computing" if computing else synset
            # A verb keeps its best reading with and without an object, however they rank.
            needed = computing or all(r.source.transitive != use.transitive for r in readings)
            full = len(readings) >= _MOST_READINGS or cost > candidates[0][0] + _WORST_COST - 1
            if seen & {(kind, use.transitive), (use.word, use.transitive)} or (full and not needed):
                continue
            seen |= {(kind, use.transitive), (use.word, use.transitive)}
            source: Meaning | Use = use
            said = self.japanese.get(Meaning(synset, use.transitive)) if synset else None
            if synset and said and costs.get(said[0][1].word, math.inf) <= cost + _CLOSE:
                source = Meaning(synset, use.transitive)
            readings.append(Reading(min(cost, candidates[0][0] + _WORST_COST), source, computing))
        inferred = self._inferred_readings(text, pos) if readings and pos == "v" else []
        for cost, source, _ in inferred:
            if all(r.source.transitive != source.transitive for r in readings):
                readings.append(Reading(readings[0].cost + 1 + min(cost, 3), source))
        return readings

    def _inferred_readings(self, text: str, pos: str) -> list[Reading]:
        """Readings through WordNet alone: by a synonym's translation, or else a hypernym's."""
        if " " in text and not (pos == "n" or (pos == "v" and text.count(" ") == 1)):
            return []
        if not self.wordnet.count(text, pos) and (" " in text and pos == "v" or len(text) < 4):
            return []
        meanings = [
            Reading(-math.log(share), meaning)
            for synset, share in self.wordnet.senses(text, pos).items()
            for meaning in _meanings(text, synset)
        ]
        found = [r for r in meanings if isinstance(r.source, Meaning) and self._is_said(r.source)]
        if not found and text.islower() and " " not in text:
            found = [
                r
                for r in meanings
                if isinstance(r.source, Meaning) and any(map(self._is_said, _above(r.source)))
            ]
        return found[: _MOST_READINGS - 1]

    def _is_said(self, meaning: Meaning) -> bool:
        return meaning in self.japanese or bool(self._derived_japanese(meaning.synset))

    def _is_term(self, text: str, use: Use) -> bool:
        """Whether a gloss that WordNet lacks is a word in its own right, not a description."""
        words = text.split()
        gloss = use.glosses[0]
        if use.pos == "g" or use.sense.say_penalty > 1:
            return False
        if len(words) == 1:
            inflected = any(self.wordnet.base(text, pos) for pos in "nv")
            return not (inflected or self.wordnet.knows(text)) and len(text) > 2
        if use.pos != "n" or len(words) > 2 or FUNCTION_WORDS.intersection(words):
            return False
        if gloss.text != text or gloss.qualified or self.wordnet.base(words[-1], "n"):
            return False
        loan = bool(KATAKANA.fullmatch(use.word))
        return use.sense.computing or (use.sense.common and not loan) or text.istitle()

    def _is_obscure_name(self, text: str) -> bool:
        """Whether a capitalized word is likelier an ordinary one that starts a sentence."""
        lower = text.lower()
        if lower == text or " " in text or text.isupper():
            return False
        if not (self.wordnet.knows(lower) or any(self.wordnet.base(lower, p) for p in "nv")):
            return False
        frequency = self.wordnet.frequency
        return frequency[text] < max(3, frequency[lower] / 2)


def _above(meaning: Meaning) -> Iterator[Meaning]:
    """The hypernyms near enough to stand in for the meaning."""
    synset: Synset | str = meaning.synset
    for _ in range(2 if meaning.synset.pos == "n" else 1):
        if isinstance(synset, Synset) and isinstance(synset := upper.parent(synset), Synset):
            yield Meaning(synset, meaning.transitive)


def _derived_word(lemma: str, pos: str, base: Use) -> tuple[str, str] | None:
    """The Japanese word and class for an English derivative, given its base in Japanese."""
    if pos == "r" and base.options == "na":
        return base.word + "に", "adv"
    if pos == "r" and base.options == "i" and not base.word.endswith("いい"):
        return base.word[:-1] + "く", "adv"
    if pos == "a" and base.ending == "する" and lemma.endswith(("able", "ive")):
        negative = lemma.startswith(("un", "in")) and not base.glosses[0].text.startswith(lemma[:2])
        ending = "的" if lemma.endswith("ive") else "不可能" if negative else "可能"
        return base.sense.word + ending, "na"
    if pos == "a" and base.pos == "n" and not lemma.endswith(("able", "less")):
        return base.word, "no"
    return None


def _doubt(word: str, use: Use) -> float:
    """The cost of taking these characters for a word at all."""
    if "exp" in use.sense.pos and not use.sense.common:
        return 1.0
    respelled = word != use.word and HIRAGANA.fullmatch(word)
    return 1.0 if respelled else 0.0
