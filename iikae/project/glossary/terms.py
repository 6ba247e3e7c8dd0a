"""Entries as concepts and lexical rules. Only the index is built at once; the rest on first use."""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from iikae.engine.trust.checks import TO_COMPLETE
from iikae.project.glossary.reader import Entry
from mapping_rules.rows import RowReader
from mapping_rules.rules import LexicalRule
from nlcs.concepts.ontology import Definition
from nlcs.errors import InputError, Origin
from nlcs.syntax.spellings import Spellings
from ontology_data.languages.spec import languages
from ontology_data.languages.terms import (
    ADJECTIVE,
    ADVERB,
    EXACT,
    NAME,
    NOUN,
    VERB,
    Knows,
    TermForms,
)
from ontology_data.layers.knowledge import Knowledge

PREFIX = "*term."
_PARENTS = {
    NOUN: "*object",
    NAME: "*object",
    VERB: "*action",
    ADJECTIVE: "*attribute",
    ADVERB: "*manner",
}
# The classes that make a term a part of speech, where it has a parent and no other sign of one.
_PART_CLASSES = {VERB: "*event", ADJECTIVE: "*attribute", ADVERB: "*adverbial"}
_UNUSUAL_PART = 1.5
_CACHED_WORDS = 50_000


class Term(NamedTuple):
    """An entry as one part of speech. A `firm` term leaves its words no other part of speech."""

    definition: Definition
    part: str
    rules: Mapping[str, LexicalRule]
    is_main: bool
    firm: bool
    entry: Entry


class Glossary:
    """Terms by their spellings, above the knowledge that they inherit from."""

    def __init__(self, entries: Sequence[Entry], knowledge: Knowledge) -> None:
        self.entries, self.knowledge = entries, knowledge
        self.forms = {code: spec.terms for code, spec in languages().items()}
        self.index = {code: _index(entries, code, forms) for code, forms in self.forms.items()}
        self._spellings: dict[str, Spellings] = {}
        for entry in {each.parent: each for each in reversed(entries) if each.parent}.values():
            if _class_name(entry.parent) not in knowledge.ontology:
                raise InputError(
                    f"{entry.where}: unknown parent class {entry.parent!r}; "
                    "`iikae ontology search` finds classes"
                )
        self._readers = {code: RowReader(knowledge.rules[code]) for code in self.forms}
        self.terms: Callable[[int], Sequence[Term]] = functools.cache(self._terms)
        self.named: Callable[[str], list[Term]] = functools.lru_cache(_CACHED_WORDS)(self._named)
        self.find: Callable[[str, str], Sequence[Term]] = functools.lru_cache(_CACHED_WORDS)(
            self._find
        )

    def stem(self, code: str, text: str) -> str:
        """What the index files a text under."""
        return self.forms[code].stem(self.forms[code].key(text.casefold()))

    def starts_term(self, code: str, text: str) -> bool:
        """Whether a text is a term or the start of one."""
        key = self.forms[code].key(text.casefold())
        if code not in self._spellings:
            self._spellings[code] = Spellings(self.index[code])
        return key in self.index[code] or self._spellings[code].continues(key)

    def _named(self, name: str) -> list[Term]:
        """The terms whose concept has a name, the one that wins first."""
        if not name.startswith(PREFIX):
            return []
        slug = name.removeprefix(PREFIX).partition(".")[0].replace("-", " ")
        stem = re.sub(r"_([0-9a-f]{1,5})_", lambda match: chr(int(match[1], 16)), slug)
        terms = (term for code in self.forms for term in self._ranked(code, stem))
        return [each for each in terms if each.definition.name == name]

    def words(self, name: str, code: str) -> Sequence[LexicalRule]:
        """How a language writes a term's concept.

        Where no entry has a term in that language that is not deprecated, it is the built-in word
        for the term, or else the term as it stands, which raises a doubt.
        """
        terms = self.named(name)
        usable = (term for term in terms if code not in term.entry.deprecated)
        if own := [term.rules[code] for term in usable if code in term.rules][:1]:
            return own
        if not terms:
            return ()
        term, lexicon = terms[0], self.knowledge.rules[code].lexicon
        naming = min(term.rules, key=lambda each: (each == code, each != self._naming(term.entry)))
        banned = {each.rules[code].word for each in terms if code in each.rules}
        model = term.rules[naming]
        senses = [each.concept for each in self._senses(naming, model.word, term.part)]
        for sense in sorted(senses, key=lambda sense: sense not in term.definition.parents):
            if known := [r for r in lexicon.words(sense) if _is_plain(r) and r.word not in banned]:
                return [rule.replace(concept=name) for rule in known]
        word, word_class = self.forms[code].row(model.word, term.part, self._knows(code))
        rule = self._readers[code].rule(name, word, word_class, model.origin)
        return [rule.replace(features={**rule.features, EXACT: "+", TO_COMPLETE: "+"})]

    def _naming(self, entry: Entry) -> str:
        """The language whose term gives an entry's concept its name."""
        return next(code for code in self.forms if code in entry.terms)

    def conflicts(self) -> Iterator[str]:
        """A message for each entry that gives an earlier entry's term another translation."""
        for code, index in self.index.items():
            for numbers in (each for each in index.values() if len(each) > 1):
                firsts: dict[tuple[str, bool], Entry] = {}
                entries = (self.entries[number] for number in numbers)
                for entry in (each for each in entries if not each.deprecated):
                    use = self._main_part(entry)[0], _is_cased(entry, code)
                    first = firsts.setdefault(use, entry)
                    both = [
                        each for each in self.forms if each in entry.terms and each in first.terms
                    ]
                    for other in both if first.where != entry.where else ():
                        if self.stem(other, entry.terms[other]) != self.stem(
                            other, first.terms[other]
                        ):
                            yield (
                                f'{entry.where}: conflict: "{entry.terms[code]}" is '
                                f'"{entry.terms[other]}" here, but "{first.terms[other]}" at '
                                f"{first.where}, which wins"
                            )

    def _ranked(self, code: str, stem: str) -> list[Term]:
        terms = (term for number in self.index[code].get(stem, ()) for term in self.terms(number))
        return sorted(
            terms,
            key=lambda term: (bool(term.entry.deprecated), not term.is_main, term.part != NAME),
        )

    def _find(self, code: str, word: str) -> Sequence[Term]:
        """The terms that a word is, one for each category."""
        key, found = self.forms[code].key, {}
        for term in reversed(self._ranked(code, self.stem(code, word))):
            own = term.rules[code]
            # A name or an abbreviation is not the ordinary word with the same letters.
            cased = own.word.isupper() or (term.part == NAME and not own.word.islower())
            if key(own.word) == key(word) or (
                not cased and key(own.word.casefold()) == key(word.casefold())
            ):
                found[own.category] = term
        return list(found.values())

    def _main_part(self, entry: Entry) -> tuple[str, bool]:
        """An entry's part of speech, and whether the entry says so."""
        if len(set(entry.terms.values())) == 1 and entry.part in ("", NOUN):
            return NAME, bool(entry.part)
        shown = (self.forms[code].shown_part(text) for code, text in entry.terms.items())
        part = entry.part or next(filter(None, shown), "")
        return part or NOUN, bool(part)

    def _terms(self, number: int) -> Sequence[Term]:
        entry = self.entries[number]
        naming = self._naming(entry)
        main, is_stated = self._main_part(entry)
        # With no part of speech given, the term wins in each one that its words can take.
        others = () if entry.part else (p for p in (NOUN, VERB, ADJECTIVE, ADVERB) if p != main)
        parts = [
            part
            for part in others
            if (main != NAME or (part == VERB and entry.terms[naming].islower()))
            and all(
                self.forms[code].suits(text, part, self._knows(code))
                or (main == NAME and code != naming)
                for code, text in entry.terms.items()
            )
        ]
        usual = not parts or main != NOUN or bool(self._senses(naming, entry.terms[naming], NOUN))
        return [
            self._term(entry, part, part == main, not is_stated, usual or part != main)
            for part in (main, *parts)
        ]

    def _term(self, entry: Entry, part: str, is_main: bool, firm: bool, usual: bool) -> Term:
        origin, naming = Origin(entry.file, entry.line), self._naming(entry)
        rows = {c: self.forms[c].row(t, part, self._knows(c)) for c, t in entry.terms.items()}
        senses = {code: self._senses(code, word, part) for code, (word, _) in rows.items()}
        parent = self._parent(entry, part, senses)
        slug = re.sub(
            r"[^a-z0-9 ]",
            lambda m: f"_{ord(m[0]):x}_",
            self.stem(naming, entry.terms[naming]),
        )
        capitals = "-caps" if part != NAME and entry.terms[naming].isupper() else ""
        name = f"{PREFIX}{slug.replace(' ', '-')}.{part}{capitals}"
        rules = {}
        for code, (word, word_class) in rows.items():
            plain = self._readers[code].rule(name, word, word_class, origin)
            kin = [rule for rule in senses[code] if rule.concept == parent]
            if part == VERB:
                kin += filter(_is_plain, self.knowledge.rules[code].lexicon.words(parent))
            kin += senses[code] if part == NOUN else []
            model = next((rule for rule in kin if rule.category == plain.category), plain)
            cost = 0.0 if usual else _UNUSUAL_PART
            features = {**(plain if word_class == "plural" else model).features, EXACT: "+"}
            rules[code] = plain.replace(features=features, maps=model.maps, read_cost=cost)
        return Term(Definition(name, (parent,), origin=origin), part, rules, is_main, firm, entry)

    def _parent(self, entry: Entry, part: str, senses: Mapping[str, Sequence[LexicalRule]]) -> str:
        """The given class, or else the built-in concept that the entry's words agree on most."""
        if entry.parent:
            given = _class_name(entry.parent)
            lineage = self.knowledge.ontology[given].kind_for().names
            if part not in _PART_CLASSES or _PART_CLASSES[part] in lineage:
                return given
        concepts = [[rule.concept for rule in rules] for rules in senses.values()]
        shared = [name for name in concepts[0] if all(name in each for each in concepts)]
        own = [rule.concept for rules in senses.values() for rule in rules if not rule.compiled]
        naming = self._naming(entry)
        head = entry.terms[naming].partition(" of ")[0].split()[-1] if part == NOUN else ""
        heads = [rule.concept for rule in self._senses(naming, head, part) if not rule.compiled]
        return next(iter((*shared, *own, *concepts[0], *heads)), _PARENTS[part])

    def _senses(self, code: str, word: str, part: str) -> list[LexicalRule]:
        senses, parts = self.knowledge.rules[code].lexicon.senses, self.forms[code].parts
        found = senses(word) or senses(word.lower())
        return [each for each in found if parts.get(each.category) == part and _is_plain(each)]

    def _knows(self, code: str) -> Knows:
        return lambda word, part: bool(self._senses(code, word, part))


def _index(entries: Sequence[Entry], code: str, forms: TermForms) -> dict[str, list[int]]:
    """The numbers of the entries under each stem."""
    index = defaultdict(list)
    for number, entry in enumerate(entries):
        if code in entry.terms:
            index[forms.stem(forms.key(entry.terms[code].casefold()))].append(number)
    return index


def _is_plain(rule: LexicalRule) -> bool:
    """Whether a word stands for its concept by itself, with no particle, idiom or fixed filler."""
    needs_more = {"PRT", "FORM", "EXPL"} & set(rule.features) or any(m.required for m in rule.maps)
    return not (needs_more or rule.constants or rule.forbids or rule.role)


def _is_cased(entry: Entry, code: str) -> bool:
    return entry.terms[code].isupper()


def _class_name(text: str) -> str:
    """A class as the notation writes it, also from "PowerSwitch" or "power switch"."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text.lstrip("*")).lower().split()
    return "*" + "-".join(words)
