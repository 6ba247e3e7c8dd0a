"""Rules about the shape of a sentence: its parse, length, compounds and clauses."""

from __future__ import annotations

from collections.abc import Iterator

from iikae.review.asking.links import Phrase
from iikae.review.checking.subject import Draft, Fault, Subject
from nlcs.concepts.concept import Concept
from nlcs.concepts.meta import Set

# A parse this dear is mostly wrong. In a few words, though, it is the guide that errs.
_FORCED, _FEWEST_FORCED = 5.0, 7
_SEQUENCES = ("*and", "*and-then", "*run-on")
_OF_THE_SENTENCE = ("mood", "tense", "courtesy")


def unparsed(subject: Subject) -> Iterator[Fault]:
    """A sentence with no full parse, a forced one, or a part that no frame has a place for."""
    reading, whole = subject.best.reading, (0, len(subject.sentence.text))
    is_forced = reading.cost > _FORCED and len(subject.words_in(whole)) >= _FEWEST_FORCED
    strays = any("related" in node.fillers for node in subject.best.concept.walk())
    if reading.glued or is_forced or strays:
        yield subject.fault("no-parse", whole)


def overlong(subject: Subject) -> Iterator[Fault]:
    """A sentence of too many words. Its clauses, if it joins several, can stand alone."""
    whole, root = (0, len(subject.sentence.text)), subject.best.concept
    count = len(subject.words_in(whole))
    limit = subject.settings.most_words or subject.book.most_words
    if count > limit:
        drafts = [Draft(tuple(clauses))] if len(clauses := _clauses(root)) > 1 else []
        yield subject.fault("long-sentence", whole, [drafts], count=count, limit=limit)


def noun_stacks(subject: Subject) -> Iterator[Fault]:
    """Long runs of nouns. A name, a label or a glossary term counts as one."""
    limit = subject.settings.most_nouns or subject.book.most_nouns
    lexicon = subject.pipeline.knowledge.rules[subject.sentence.language].lexicon
    terms = {
        span
        for rule, span in subject.best.interpretation.choices
        if any(layer.by_word(rule.word) for layer in lexicon.layers[: lexicon.binding])
    }
    for phrase in subject.links.values():
        nouns = _nouns(phrase.concept)
        if phrase.slot == "modifier" or phrase.is_set or len(nouns) < 2:
            continue
        names = [each for each in nouns if each.is_essential or "enclosure" in each.fillers]
        count = bool(names) + sum(
            1 if noun.span in terms else len(subject.words_in(noun.span or (0, 0)))
            for noun in nouns
            if not any(noun is name for name in names)
        )
        if count > limit:
            drafts = [_unstacked(subject, nouns, cut) for cut in _cuts(len(nouns))]
            yield subject.fault("noun-stack", phrase.core, [drafts], count=count, limit=limit)
    for phrase in subject.links.values():
        if phrase.head and _is_compound(phrase):
            span = phrase.head.core[0], phrase.extent[1]
            if (count := len(subject.words_in(span))) > limit:
                yield subject.fault("noun-stack", span, count=count, limit=limit)


def reduced_relatives(subject: Subject) -> Iterator[Fault]:
    """Clauses after a noun with no word to open them."""
    openers = subject.book.relative_openers
    for phrase in subject.links.values() if openers else ():
        words, clause = subject.words_in(phrase.extent), phrase.concept
        follows = phrase.head is not None and phrase.head.anchor < phrase.anchor
        is_clause = phrase.slot == "relative" and clause.is_a("*event")
        is_opened = any(word.text.lower() in openers for word in words[:1]) or any(
            word.text.lower() in subject.book.relative_pronouns for word in words[:3]
        )
        if follows and is_clause and len(words) > 1 and not is_opened and not _is_compound(phrase):
            present = (subject.new("*present"),)
            perfect = {"tense": present, "aspect": (subject.new("*perfect"),)}
            versions = (
                clause,
                clause.with_fillers({"tense": present}),
                clause.with_fillers(perfect),
            )
            drafts = [subject.replacing(clause, each) for each in versions]
            yield subject.fault("reduced-relative", phrase.extent, [drafts])


def _is_compound(clause: Phrase) -> bool:
    """Whether what was read as a participle with a bare object is rather the end of a compound."""
    head, parts = clause.head, [part for _, part in clause.structure.parts()]
    if head is None or clause.slot != "relative" or clause.extent[0] != clause.anchor[0]:
        return False
    is_bare = len(parts) == 1 and not parts[0].features.keys() & {"DET", "POSS", "QUANT", "PREP"}
    return head.anchor < clause.anchor and is_bare and parts[0].atom("NUM") != "pl"


def _clauses(root: Concept) -> list[Concept]:
    is_sequence = any(each.concept_name in _SEQUENCES for each in root.concepts("type"))
    if not isinstance(root, Set) or not is_sequence or not root.is_a("*predicate"):
        return [root]
    shared = {slot: each for slot, each in root.fillers.items() if slot in _OF_THE_SENTENCE}
    if root.fillers.keys() - {*shared, "type", "member"}:
        return [root]
    members = (each.with_fillers({**shared, **each.fillers}) for each in root.member)
    return [clause for member in members for clause in _clauses(member)]


def _nouns(head: Concept) -> list[Concept]:
    """The nouns of a compound, from left to right."""
    parts = [
        noun
        for part in head.concepts("modifier")
        for noun in ([part] if "enclosure" in part.fillers else _nouns(part))
        if not isinstance(noun, Set)
    ]
    return [*sorted(parts, key=lambda each: each.span or (0, 0)), head]


def _cuts(count: int) -> list[int]:
    return sorted(range(1, count), key=lambda cut: (abs(cut - count / 2), -cut))


def _unstacked(subject: Subject, nouns: list[Concept], cut: int) -> Draft:
    """The first nouns of a stack as the owner of the rest."""

    def compound(parts: list[Concept]) -> Concept:
        *modifiers, head = (each.with_fillers({"modifier": ()}) for each in parts)
        return head.with_fillers({"modifier": tuple(reversed(modifiers))})

    head = nouns[-1]
    marks = {"definiteness": (subject.new("*definite"),), "owner": head.fillers.get("owner", ())}
    owner = compound(nouns[:cut]).with_fillers(marks)
    return subject.replacing(head, compound(nouns[cut:]).with_fillers({"owner": (owner,)}))
