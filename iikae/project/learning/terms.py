"""Propose what the lexicon lacks: senses of words, new words, and terms of several words."""

from __future__ import annotations

import itertools
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import attrs

from iikae.engine.pipeline import Pipeline
from iikae.project.learning.mentions import Credit, Entry, Linker
from iikae.project.learning.phrases import Pair, PhraseTable, Translation, Wording
from mapping_rules.lexicon import SHADOWED
from mapping_rules.rows import RowReader
from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import Concept
from nlcs.concepts.ontology import Definition, Ontology
from nlcs.errors import Origin
from ontology_data.languages.spec import source_spec
from ontology_data.languages.terms import ADJECTIVE, ADVERB, NOUN, VERB
from ontology_data.layers.knowledge import Knowledge
from ontology_data.layers.preferences import fixed_words, spelled, word_key

_PARENTS = {NOUN: "*abstract-object", VERB: "*action", ADJECTIVE: "*attribute", ADVERB: "*manner"}
_ORIGIN = Origin("learned", 1)
# The first word of a concept starts with this many sightings.
_FIRST_WORD = 3.0
# A translation that the lexicon reaches is left alone unless a rival is this many times commoner.
_CLEARLY_COMMONER = 2.0
# The least share of a translation's sightings that come from a phrase: in any case, where it has
# fewer words than the phrase, and where there is reason to doubt it.
_LEAST_BACK, _LEAST_BACK_SHORTER, _MUTUAL = 0.02, 0.1, 0.3
# A longer translation casts doubt on one that it holds, if it has this share of its sightings.
_FULLER = 0.25

_COMPOUNDING = ("modifier", "property")

_Values = tuple[tuple[str, str], ...]


class _Bar(NamedTuple):
    """The evidence for a translation: its sightings, products, and share of the phrase's."""

    sightings: int
    products: int
    share: float

    def passes(self, translation: Translation) -> bool:
        return all(getattr(translation, name) >= getattr(self, name) for name in self._fields)


class _Bars(NamedTuple):
    """What is asked of a term of several words, of a word that we lack, and of one that we have.

    A `minor` sense is not the word's commonest, and needs a context to be chosen.
    """

    term: _Bar
    word: _Bar
    known_word: _Bar
    minor: _Bar | None


# The senses of several products compete with the lexicon's, by their counts.
_AGREED = _Bars(_Bar(3, 2, 0.45), _Bar(3, 2, 0.3), _Bar(6, 3, 0.3), _Bar(10, 3, 0.15))
# Those of one memory go into a rule file, and so override it.
_ALONE = _Bars(_Bar(3, 1, 0.6), _Bar(3, 1, 0.6), _Bar(4, 1, 0.75), None)


class TermSpelling(NamedTuple):
    """A term in one language.

    One that is not `read` is only written. A `rare` one has other senses, which come first
    unless the counts say otherwise.
    """

    spelling: str
    word_class: str
    read: bool
    rare: bool = False


class Term(NamedTuple):
    """A concept with words for it, and the number of segments that show them.

    With a `parent` the concept is new. Without, it is the lexicon's, and gains a word to read.
    `values` are the slots and fillers that tell a compound from its parent. A language with no
    word for it says those.
    """

    name: str
    parent: str
    domain: str
    words: Mapping[str, TermSpelling]
    pairs: int
    values: _Values = ()

    def rows(self, code: str) -> Iterator[tuple[str, str, str]]:
        """Its rows in a language's table of words."""
        if word := self.words.get(code):
            options = [word.word_class, "learned", f"@{self.domain}", "rare" if word.rare else ""]
            options.append("say" if not word.read else "" if self.parent else "read")
            yield self.name, word.spelling, " ".join(filter(None, options))


def with_terms(knowledge: Knowledge, terms: Iterable[Term]) -> Knowledge:
    """Some knowledge with terms, which rank as the shipped ones do."""
    ontology = Ontology(knowledge.ontology)
    rules = {code: each.extended() for code, each in knowledge.rules.items()}
    readers = {code: RowReader(each) for code, each in rules.items()}
    for term in terms:
        if term.parent:
            ontology.define(Definition(term.name, (term.parent,)))
        for code in term.words:
            for row in term.rows(code):
                rules[code].lexical.add(readers[code].rule(*row, _ORIGIN))
    return attrs.evolve(knowledge, ontology=ontology, rules=rules)


class Namer:
    """Names new concepts. `earlier` names, by their words, go to the same words again."""

    def __init__(self, ontology: Ontology, earlier: Mapping[tuple[str, ...], str]) -> None:
        self._ontology, self._earlier = ontology, earlier
        self._given: set[str] = set()

    def name(self, spellings: tuple[str, ...]) -> str:
        """A name that no other concept has."""
        name = self._earlier.get(spellings)
        if name is None or name in self._given:
            stem = "*" + re.sub(r"\W+", "-", spellings[0]) + "-term"
            names = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
            name = next(n for n in names if n not in self._given and n not in self._ontology)
        self._given.add(name)
        return name


class TermFinder:
    """Compares a phrase table with the lexicon. The first language names the terms."""

    def __init__(self, table: PhraseTable, knowledge: Knowledge, domain: str, namer: Namer) -> None:
        self._table, self._knowledge, self._domain, self._namer = table, knowledge, domain, namer
        self._specs = [source_spec(code) for code in table.codes]
        self._readers = [RowReader(knowledge.rules[code]) for code in table.codes]
        self._linker = Linker(table.codes, knowledge, domain)
        self._bars = _AGREED if table.products > 1 else _ALONE
        self._translations = [table.translations(side) for side in (0, 1)]
        self._senses: list[dict[Wording, Counter[str]]] = [defaultdict(Counter) for _ in (0, 1)]
        self._words: list[dict[str, Counter[str]]] = [defaultdict(Counter) for _ in (0, 1)]
        for side in (0, 1):
            self._count_choices(side)
        self._new: dict[Pair, Term] = {}
        self._further: dict[tuple[int, Wording, str], Term] = {}

    @property
    def terms(self) -> list[Term]:
        """All that has been proposed, the commonest first."""
        found = [*self._new.values(), *self._further.values()]
        return sorted(found, key=lambda term: (-term.pairs, term.name, sorted(term.words.items())))

    def propose_senses(self) -> None:
        """Give words the translations that none of their senses leads to."""
        for side, translations in enumerate(self._translations):
            for source, options in translations.items():
                if self._entry(side, source).senses or not self._table.is_compound(side, source[0]):
                    for option in options:
                        if self._is_missing(side, source, option, options):
                            self._propose(side, source, option, self._parent(side, source, option))

    def propose_compounds(self, taught: Knowledge) -> None:
        """Add the phrases of several words that a translator with the senses still gets wrong."""
        pipeline = Pipeline(taught, self._domain, "polite", None)
        for side, translations in enumerate(self._translations):
            sources = [s for s, options in translations.items() if self._is_term(side, s, options)]
            for source, (draft, meaning) in zip(
                sources, self._drafts(pipeline, side, sources), strict=True
            ):
                options, is_form_of = translations[source], self._specs[1 - side].usage.is_form_of
                fair = [o for o in options if o.share * _CLEARLY_COMMONER > options[0].share]
                if not any(is_form_of(draft, each.wording[0]) for each in fair):
                    parent, values = _definition(meaning, source[1])
                    self._propose(side, source, options[0], parent, values)

    def _count_choices(self, side: int) -> None:
        """A first estimate of the senses that are read and the words that are written."""
        for source, options in self._translations[side].items():
            for option in options:
                for share, sense, word in self._routes(side, source, option.wording):
                    weight = share * option.weight
                    self._senses[side][source][sense.rule.concept] += weight  # type: ignore[assignment]
                    if word is not None:
                        self._words[1 - side][word_key(word)][spelled(word)] += weight  # type: ignore[assignment]

    def _entry(self, side: int, wording: Wording) -> Entry:
        parts = self._specs[side].terms.parts
        forms = [(wording[0], (category,)) for category in parts if parts[category] == wording[1]]
        return self._linker.skimmers[side].entry(tuple(forms))

    def _routes(self, side: int, source: Wording, target: Wording) -> list[Credit]:
        return self._linker.credits(side, self._entry(side, source), self._entry(1 - side, target))

    def _written(self, side: int, concept: str, part: str) -> LexicalRule | None:
        """The word that a concept will be written with, as a part of speech."""
        parts, words = self._specs[side].terms.parts, self._words[side]
        rules = self._linker.skimmers[side].lexicon.words(concept)
        rules = tuple(rule for rule in rules if parts.get(rule.category) == part)
        return max(
            rules,
            key=lambda rule: (
                words[word_key(rule)][spelled(rule)] + _FIRST_WORD * (rule is rules[0])
            ),
            default=None,
        )

    def _is_missing(
        self, side: int, source: Wording, option: Translation, options: Sequence[Translation]
    ) -> bool:
        senses = [sense.rule for sense in self._entry(side, source).senses.values()]
        is_ours = any(not rule.compiled for rule in senses)
        is_single = not self._table.is_compound(side, source[0])
        needs_more = is_ours or (senses and is_single and self._bars is _AGREED)
        bar = self._bars.known_word if needs_more else self._bars.word
        chosen_bar = bar if option is options[0] else self._bars.minor
        if chosen_bar is None or not chosen_bar.passes(option):
            return False
        # Our adverbs work with the grammar, and a user's word would hide our frames.
        if is_ours and source[1] != NOUN and (source[1] == ADVERB or self._bars is _ALONE):
            return False
        # Beside a word of another part of speech, a new one needs to be its usual use.
        known = self._linker.skimmers[side].lexicon.senses(source[0])
        if known and not senses and option.share < self._bars.term.share:
            return False
        # The word may have the sense already, together with a particle: "log in".
        translation = self._entry(1 - side, option.wording).senses
        if any(fixed_words(rule) and rule.concept in translation for rule in known):
            return False
        routes = self._routes(side, source, option.wording)
        routes = [each for each in routes if (each.sense.rule.read_cost or 0.0) < SHADOWED]
        written = [self._written(1 - side, each.sense.rule.concept, source[1]) for each in routes]
        spellings = {spelled(rule) for rule in written if rule}
        if not routes or option.wording[0] in spellings:
            return not routes
        # The two words share a concept, but it is written with a synonym.
        rivals = [each.share for each in options if each.wording[0] in spellings]
        return option is options[0] and option.share >= _CLEARLY_COMMONER * max(rivals, default=0)

    def _is_term(self, side: int, source: Wording, options: Sequence[Translation]) -> bool:
        spelling = source[0]
        return (
            self._table.is_compound(side, spelling)
            and (self._bars.term if source[1] == NOUN else self._bars.word).passes(options[0])
            and self._specs[side].usage.is_unit(spelling)
            and not self._entry(side, source).senses
        )

    def _drafts(
        self, pipeline: Pipeline, side: int, sources: Sequence[Wording]
    ) -> Iterator[tuple[str, Concept]]:
        """How each phrase is translated by itself, and what it is taken to mean."""
        code, to = self._table.codes[side], self._table.codes[1 - side]
        for sentence, *_ in pipeline.read([spelling for spelling, _ in sources], code):
            analysis = sentence.analyses[0]
            text = pipeline.language(to).text(pipeline.wording(sentence, to, analysis)).text
            yield text, analysis.concept

    def _propose(
        self, side: int, source: Wording, option: Translation, parent: str, values: _Values = ()
    ) -> None:
        pair = (source, option.wording) if side == 0 else (option.wording, source)
        own, other = (self._spelling(each, pair) for each in (side, 1 - side))
        if own is None or other is None or not self._says_as_much(side, source, option):
            return
        code, has_theme = self._table.codes[side], self._has_theme(side, own)
        if host := self._host(1 - side, option.wording, has_theme):
            term = Term(host, "", self._domain, {code: own._replace(read=True)}, option.sightings)
            self._further[side, source, host] = term
        elif has_theme == self._has_theme(1 - side, other) and self._is_sure(side, source, option):
            if pair not in self._new:
                words = {code: own, self._table.codes[1 - side]: other}
                name = self._namer.name((pair[0][0], pair[1][0]))
                self._new[pair] = Term(name, parent, self._domain, words, option.sightings, values)
            term = self._new[pair]
            self._new[pair] = term._replace(words={**term.words, code: own._replace(read=True)})

    def _back_share(self, side: int, source: Wording, target: Wording) -> float:
        """The share of a translation's sightings that it has from a phrase."""
        options = self._translations[1 - side].get(target, ())
        return next((each.share for each in options if each.wording == source), 0.0)

    def _says_as_much(self, side: int, source: Wording, option: Translation) -> bool:
        """Whether a translation is more than a part of the right one, as "end" is of 行末."""
        spelling, words = option.wording[0], self._linker.skimmers[1 - side].lexicon.words
        options = self._translations[side][source]
        fuller = [
            each.wording[0] for each in options if each.sightings >= _FULLER * option.sightings
        ]
        fuller += [
            spelled(rule) for name in self._entry(side, source).senses for rule in words(name)
        ]
        separator = self._specs[1 - side].separator
        part, back = separator + spelling, self._back_share(side, source, option.wording)
        if any(each != spelling and part in f" {each}" for each in fuller):
            is_clear = back >= _MUTUAL and option.share >= self._bars.term.share
            return is_clear and source[1] != VERB
        # A noun may stand for an adjective as a part of a phrase: 準備 of 準備ができた.
        if source[1] == ADJECTIVE and self._entry(1 - side, (spelling, NOUN)).senses:
            is_ours = any(not s.rule.compiled for s in self._entry(side, source).senses.values())
            return back >= _MUTUAL and not is_ours
        is_shorter = self._table.is_compound(side, source[0]) > self._table.is_compound(
            1 - side, spelling
        )
        return back >= (_LEAST_BACK_SHORTER if is_shorter else _LEAST_BACK)

    def _is_sure(self, side: int, source: Wording, option: Translation) -> bool:
        """Whether two words may share a new concept, with no sense of the lexicon's to go by."""
        if source[1] == NOUN:
            return True
        is_ours = any(not each.rule.compiled for each in self._entry(side, source).senses.values())
        is_mutual = self._back_share(side, source, option.wording) >= _MUTUAL
        # A verb or an adverb may be only a part of what says the other: "log" of "log in".
        return is_mutual and (source[1] == ADJECTIVE or not is_ours) and source[1] != ADVERB

    def _spelling(self, side: int, pair: Pair) -> TermSpelling | None:
        spelling, part = pair[side]
        head = self._entry(side, (spelling.rpartition(" ")[2], part)).usual
        shown, features = self._table.classes(pair, side), head.features if head else {}
        word_class = self._specs[side].usage.word_class(spelling, shown, features)
        if word_class is None or (part != VERB and self._table.is_fragment(spelling)):
            return None
        is_known = bool(self._linker.skimmers[side].lexicon.senses(spelling))
        return TermSpelling(spelling, word_class, False, is_known)

    def _has_theme(self, side: int, word: TermSpelling) -> bool:
        return _takes_theme(self._readers[side].rule("", "", word.word_class, _ORIGIN))

    def _host(self, side: int, wording: Wording, has_theme: bool) -> str | None:
        """The likeliest sense of a word that is also written with it."""
        counts = self._senses[side][wording]
        senses = self._entry(side, wording).senses
        for concept in sorted(senses, key=lambda concept: -counts[concept]):
            rule = self._written(side, concept, wording[1])
            if rule is None or rule.constants or rule.is_bound or spelled(rule) != wording[0]:
                continue
            if wording[1] != VERB or _takes_theme(rule) == has_theme:
                return concept
        return None

    def _parent(self, side: int, source: Wording, option: Translation) -> str:
        """The concept that two words share, or else the translation's usual one."""
        routes = [each.sense.rule for each in self._routes(side, source, option.wording)]
        usual = [*routes, self._entry(1 - side, option.wording).usual][0]
        is_plain = usual is not None and not usual.constants and not usual.is_bound
        return usual.concept if usual and is_plain else _PARENTS[source[1]]


def _definition(meaning: Concept, part: str) -> tuple[str, _Values]:
    """The head of a compound, and the words that narrow it."""
    words = [node for node in meaning.walk() if node.span]
    is_known = not any(node.is_open for node in words)
    if part != NOUN or not is_known or not meaning.is_a("*nominal"):
        return _PARENTS[part], ()
    values = [
        (slot, filler.concept_name)
        for node in reversed(words)
        for slot in _COMPOUNDING
        for filler in node.concepts(slot)
    ]
    return meaning.concept_name, tuple(values)


def _takes_theme(rule: LexicalRule) -> bool:
    return any(link.slot == "theme" for link in rule.maps)
