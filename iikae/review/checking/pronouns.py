"""The rule about pronouns that could stand for more than one thing."""

from __future__ import annotations

from collections.abc import Iterator

from iikae.review.asking.links import Phrase
from iikae.review.checking.subject import Fault, Subject
from nlcs.concepts.concept import Concept, instantiate
from nlcs.concepts.meta import Var
from nlcs.syntax.features import ROOT

_PARTICIPANTS = ("agent", "theme", "recipient", "goal", "source", "partner", "location", "link")


def unclear_pronouns(subject: Subject) -> Iterator[Fault]:
    """Pronouns with several antecedents, and a rewrite that names each."""
    for phrase in subject.links.values():
        candidates = _antecedents(subject, phrase) if isinstance(phrase.concept, Var) else {}
        if len(candidates) > 1:
            named = (subject.book.say("finding", "quoted", words=each) for each in candidates)
            yield subject.fault(
                "unclear-pronoun",
                phrase.anchor,
                [
                    [subject.replacing(phrase.concept, _named(subject, each, phrase))]
                    for each in candidates.values()
                ],
                candidates=subject.book.say("finding", "or").join(named),
            )


def _antecedents(subject: Subject, pronoun: Phrase) -> dict[str, Concept]:
    """The things before a pronoun that agree with it, by their words. The nearer sentence wins."""
    agreement = subject.book.sections["pronouns"].get(pronoun.structure.atom(ROOT))
    if agreement is None or pronoun.head is None:
        return {}
    slot = pronoun.head.concept.stands_for.slots.get(pronoun.slot)
    for each in filter(None, (subject, subject.before)):
        things = {
            each.text(phrase.core): phrase.concept
            for phrase in sorted(each.links.values(), key=lambda phrase: phrase.anchor)
            if (each is not subject or _can_precede(phrase, pronoun))
            and _is_thing(phrase)
            and _agrees(phrase, agreement)
            and phrase.concept.fits(slot.sem if slot else ())
        }
        if things:
            return things
    return {}


def _can_precede(phrase: Phrase, pronoun: Phrase) -> bool:
    # Two participants of one verb are two things, or the pronoun would be a reflexive.
    return phrase.extent[1] <= pronoun.anchor[0] and phrase.head is not pronoun.head


def _is_thing(phrase: Phrase) -> bool:
    """Whether a phrase is a participant that a reader would keep in mind."""
    concept = phrase.concept
    is_noun = (
        concept.is_a("*nominal") and not isinstance(concept, Var) and not concept.is_a("*time")
    )
    in_clause = phrase.head is not None and not phrase.head.is_noun
    return is_noun and in_clause and phrase.slot in _PARTICIPANTS


def _agrees(phrase: Phrase, agreement: dict[str, bool]) -> bool:
    thing = phrase.concept
    traits = {
        "plural": phrase.is_set or any(n.is_a("*plural") for n in thing.concepts("number")),
        "person": agreement.get("person") if thing.is_a("*proper-name") else thing.is_a("*human"),
    }
    return all(traits[name] == wanted for name, wanted in agreement.items())


def _named(subject: Subject, thing: Concept, pronoun: Phrase) -> Concept:
    """A thing as a second mention names it, in the place of a pronoun."""
    dropped = dict.fromkeys(("relative", "location", "link", "quantity", "determiner"), ())
    marks = {"connector": pronoun.concept.fillers.get("connector", ())}
    definite = (
        {"definiteness": (subject.new("*definite"),)} if "definiteness" in thing.fillers else {}
    )
    named = thing.with_fillers({**dropped, **marks, **definite})
    return instantiate(named.kind, named.fillers, pronoun.concept.span)
