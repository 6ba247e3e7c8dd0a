"""Generate a part of a sentence in its own language, with the words and rules that parsed it."""

from __future__ import annotations

from collections.abc import Iterator

import attrs

from generator.writer import Generator, Text
from iikae.engine.excerpts.phrasing import SIGNS
from iikae.engine.excerpts.sources import Source
from nlcs.concepts.concept import Concept
from nlcs.syntax.features import CAT, MEMBER, ROOT, FeatureStructure, Value
from nlcs.syntax.grammar import Grammar, Rule
from nlcs.syntax.morphology import END
from nlcs.syntax.tokens import Span
from ontology_data.languages.spec import source_spec
from paraphrase.entailment import phrases

# The grammar inflects these. Other words keep the source's spelling: "$", "Leafs", "colour".
_INFLECTED = ("v", "adj", "pro")
# What a phrase takes over from a head that has been cut.
_OF_THE_PLACE = ("PREP", "MOOD", END)
_OF_A_COORDINATION = (ROOT, CAT, "CONJ", MEMBER)
_ADVERBS = "ADVADJUNCT"


def restated(source: Source, concept: Concept, hedge: str = "") -> Iterator[str]:
    """A part of a sentence's meaning, in each style that the grammar can say it in.

    Each concept has the word, the function and the markers that it was read with, and the
    rules that parsed the sentence are tried first. `hedge` is an adverb that the source lacks.
    """
    said = {node.span for node in phrases(concept) if node.span}
    cut = {node.span for node in phrases(source.concept) if node.span} - said
    structure = _structure(source.analysis.reading.structure, said, cut)
    if structure is None:
        return
    spec = source_spec(source.sentence.language)
    if hedge:
        adverbs = structure.features.get(_ADVERBS)
        added = FeatureStructure({ROOT: hedge, CAT: "adv"})
        structure.features[_ADVERBS] = (added, *(adverbs if isinstance(adverbs, tuple) else ()))
    used = dict.fromkeys(filter(_can_write, source.analysis.reading.rules))
    # From the top of the parse down, and failing that in the grammar's own order.
    for rules in (list(used), [rule for rule in spec.grammar.rules if rule in used]):
        generator = Generator(_steered(spec.grammar, rules, source), spec.morphology)
        for options in spec.styles.values() or [{}]:
            text = generator.generate(structure, options)
            if not text.problems:
                yield _respelled(text, source)


def _can_write(rule: Rule) -> bool:
    """The generator takes a square bracket for the start of a form, so it cannot write one."""
    return not any("[" in each.category or "]" in each.category for each in rule.daughters)


def _structure(read: FeatureStructure, said: set[Span], cut: set[Span]) -> FeatureStructure | None:
    """The structure for the concepts that are `said`. A dummy word is neither said nor `cut`."""
    features: dict[str, Value] = {}
    for name, value in read.features.items():
        if isinstance(value, tuple):
            kept = tuple(filter(None, (_structure(each, said, cut) for each in value)))
            features.update({name: kept} if kept else {})
        elif not isinstance(value, FeatureStructure):
            features[name] = value
        elif part := _structure(value, said, cut):
            features[name] = part
    whole = FeatureStructure(features, read.span)
    members = whole.rest() if MEMBER in features else ()
    if len(members) == 1:
        shared = {k: v for k, v in features.items() if k not in _OF_A_COORDINATION}
        return FeatureStructure({**shared, **members[0].features}, members[0].span)
    if members or (read.span not in cut and MEMBER not in read.features):
        return whole
    # A name takes the place of the title that the parser took for its head.
    names = sorted((e for _, e in whole.parts() if e.span in said), key=lambda e: e.span or (0, 0))
    if not names:
        return None
    rest = {k: v for k, v in features.items() if k in _OF_THE_PLACE or _is_after(v, names[-1])}
    return names[0] if len(names) > 1 else FeatureStructure(names[0].features | rest, names[0].span)


def _is_after(value: Value, name: FeatureStructure) -> bool:
    parts = value if isinstance(value, tuple) else ()
    return any((each.span or (0, 0)) > (name.span or (0, 0)) for each in parts)


def _steered(grammar: Grammar, used: list[Rule], source: Source) -> Grammar:
    """A grammar that favours a sentence's rules, and its spellings of grammatical words."""
    rules = [attrs.evolve(rule, generates=True) for rule in used]
    rules += [rule for rule in grammar.rules if rule not in used]
    tokens = [token.text.casefold() for token in source.sentence.tokens]
    runs = {
        joint.join(tokens[start:end])
        for start in range(len(tokens))
        for end in range(start + 1, start + 5)
        for joint in ("", " ")
    }
    words = {
        category: {
            value: sorted(spellings, key=lambda each: each.text not in runs)
            for value, spellings in table.items()
        }
        for category, table in grammar.words.items()
    }
    return attrs.evolve(grammar, rules=rules, words=words)


def _respelled(text: Text, source: Source) -> str:
    written = text.text
    for span, (start, end) in reversed(text.alignment):
        structure = source.phrasing.structures.get(span)
        if structure and structure.atom(CAT) not in _INFLECTED and MEMBER not in structure.features:
            word = source.phrasing.text(source.phrasing.within(span), {})
            word = word[:1].upper() + word[1:] if not start and written[0].isupper() else word
            before, after = written[:start], written[end:]
            before = before.rstrip() if word == "%" else before
            written = before + word + (after.lstrip() if word in SIGNS else after)
    return written
