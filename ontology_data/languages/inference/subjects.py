"""What a clause lacks: a subject, or a mood or voice that needs none; an object."""

from __future__ import annotations

from collections.abc import Iterator

from mapping_rules.rules import LexicalRule
from nlcs.concepts.concept import Concept
from ontology_data.languages.inference import evidence
from ontology_data.languages.inference.guesses import (
    IT,
    LISTENER,
    SPEAKER,
    THEY,
    Guess,
    ancestors,
    domain_of,
    has,
    members_of,
    subject_of,
)
from ontology_data.languages.inference.moods import chance_of_command
from ontology_data.layers.preferences import GENERAL, SentenceRanking
from paraphrase.search import ROOT_PLACE, Place

_FINITE_LINKS = (
    "*if-link", "*when-link", "*because-link", "*although-link", "*even-if-link", "*unless-link",
    "*so-that-link", "*until-link", "*as-soon-as-link", "*whenever-link", "*where-link",
    "*as-if-link", "*as-long-as-link", "*as-link", "*since-link", "*as-far-as-link", "*so-link",
    "*by-time-link", "*supposing-link", "*in-case-link", "*in-step-link", "*in-doing-link",
    "*defining-link", "*either-way-link", "*than-link",
)  # fmt: skip
# What is said or thought is a statement, where what is told or decided is a thing to do.
_REPORTS = (
    "*say", "*think", "*believe", "*suppose", "*claim", "*feel", "*hope", "*wish", "*know",
    "*hear-tell", "*notice", "*note", "*make-sure", "*bring-it-about", "*find-that",
)  # fmt: skip
# In a manual it is the authors who do these.
_AUTHORS_ACTS = ("*recommend", "*explain", "*introduce", "*discuss", "*pay-attention")
_BEFALLS_PEOPLE = ("*be-born", "*get-old", "*get-surprised", "*succeed", "*contract-illness")
_ADVICE = ("*must", "*should", "*may", "*need-to")
# A description becomes a command when that is likely, and safely so when it is sure.
_LIKELY, _SURE = 0.55, 0.7
# A verb needs an object if it has one this often.
_TRANSITIVE = 0.85
_LEAST_SIGHTINGS = 5


def guess_clause(
    clause: Concept, place: Place, word: LexicalRule, ranking: SentenceRanking, complete: bool
) -> Iterator[Guess]:
    """The subject, mood, voice and object that a clause needs.

    What a `complete` sentence leaves out, it leaves out on purpose: "Opens the file."
    """
    has_dummy = any(each.function == "SUBJ" and each.required for each in word.maps)
    if subject_of(clause) is None and not has_dummy:
        if _needs_subject(clause, place):
            yield from _subject(clause, place, word, ranking, complete)
        elif not complete and _changes_subject(clause, place, ranking):
            yield Guess("agent", SPEAKER if ranking.domain == GENERAL else LISTENER, False, True)
    if place.slot == "theme" and _joins_statements(clause):
        yield Guess("mood", "*declarative")
    if not complete and _needs_object(clause, place, word, ranking):
        yield Guess("theme", IT, ranking.domain != GENERAL, pronoun=True)


def _is_sentence(clause: Concept, place: Place) -> bool:
    """Whether a clause stands by itself: at the root, in quotes, or before a colon."""
    if not has(clause, "mood") or has(clause, "type", "*successive"):
        return False
    parent = place.parent
    is_apart = parent is not None and (
        parent.is_a("*fragments") or has(parent, "type", "*successive")
    )
    return is_apart or place.slot in (ROOT_PLACE, "heading") or has(clause, "enclosure", "*quoted")


def _joins_statements(clause: Concept) -> bool:
    """Whether coordinated clauses have subjects of their own, so that they are no infinitives."""
    first, *others = members_of(clause)
    is_plain = not has(clause, "mood") and not has(clause, "enclosure")
    return is_plain and first.is_a("*predicate") and any(subject_of(each) for each in others)


def _needs_subject(clause: Concept, place: Place) -> bool:
    first, last = members_of(clause)[0], members_of(clause)[-1]
    urges = (has(each, "mood", "*imperative", "*hortative") for each in (clause, first))
    # A courteous verb has told its subject, which the first clause is about to be given.
    if any(urges) or (first is not clause and has(first, "courtesy", "*modest", "*respectful")):
        return False
    if _is_sentence(clause, place):
        return not (first is not clause and first.is_a("*it-rain"))
    if has(clause, "enclosure"):
        return False
    if place.slot == "parenthesis":
        return has(clause, "mood") and (has(clause, "voice") or not first.is_a("*action"))
    if place.slot == "link":
        if has(clause, "connector", "*so-that-link") and has(clause, "polarity"):
            return has(clause, "modality") or has(clause, "voice") or not clause.is_a("*action")
        if has(clause, "connector", "*while-link"):
            return has(clause, "aspect") or not clause.is_a("*action")
        return has(clause, "connector", *_FINITE_LINKS)
    finite = has(last, "tense", "*past") or has(last, "modality") or has(last, "likelihood")
    # What someone says of a quality is a statement; what they tell another may be a request.
    if place.parent and place.parent.is_a("*communication") and not has(place.parent, "recipient"):
        finite |= last.is_a("*attribute")
    finite |= place.parent is not None and place.parent.concept_name in _REPORTS
    if has(clause, "mood", "*interrogative"):
        # Only a thing to do can be asked with an infinitive: "what to do", not "what to want".
        finite = any(has(last, slot) for slot in ("tense", "aspect", "voice"))
        finite |= not last.is_a("*action")
        return place.slot == "theme" and (finite or has(last, "modality", "*can", "*want-to"))
    return place.slot == "theme" and finite and not has(clause, "mood")


def _changes_subject(clause: Concept, place: Place, ranking: SentenceRanking) -> bool:
    """Whether a person acts in a clause that is joined to one about a thing or the weather."""
    if place.slot != "member" or place.parent is None or has(clause, "mood"):
        return False
    first = members_of(place.parent)[0]
    subject = subject_of(place.parent)
    if first.span == clause.span:
        # A paraphrase has taken away the subject that the first clause had.
        return subject_of(first) is not None and clause.is_a("*have")
    if not clause.is_a("*action") or has(clause, "voice"):
        return False
    if subject is None:
        return first.is_a("*process") and has(place.parent, "mood", "*declarative")
    if any(map(subject.is_a, ("*animate", "*organization", "*system", "*proper-name"))):
        return False
    is_able = has(clause, "modality") and has(clause, "theme")
    return is_able or (ranking.domain == GENERAL and not first.is_a("*action"))


def _subject(
    clause: Concept, place: Place, word: LexicalRule, ranking: SentenceRanking, complete: bool
) -> Iterator[Guess]:
    first = members_of(clause)[0]
    if has(clause, "courtesy") and has(clause, "polarity") and has(clause, "modality", "*should"):
        return
    if has(first, "voice", "*passive"):
        shared = _shared(place) if ranking.domain == GENERAL else None
        yield (shared or Guess("", IT, safe=False, pronoun=True))._replace(slot="theme")
    elif ranking.domain == GENERAL:
        personal = _is_personal(first, word, ranking) and not _describes_a_thing(first, place)
        is_shared = personal and not _is_sentence(clause, place)
        yield (is_shared and _shared(place)) or _everyday_subject(clause, personal)
    elif complete:
        return
    elif _is_sentence(clause, place):
        yield from _technical_sentence(clause, word, ranking)
    elif _explains_a_thing(clause, place):
        yield Guess("agent", IT, pronoun=True)
    else:
        yield _reader_or_it(first, word, ranking)


def _explains_a_thing(clause: Concept, place: Place) -> bool:
    """Whether a cause says what a thing does: "It is fast because it uses a cache." """
    if place.parent is None or not has(clause, "connector", "*because-link"):
        return False
    if any(has(members_of(clause)[-1], slot) for slot in ("modality", "tense", "aspect")):
        return False
    subject = subject_of(place.parent)
    return subject is None or not subject.is_a("*human")


def _describes_a_thing(clause: Concept, place: Place) -> bool:
    subject = subject_of(place.parent) if place.parent and place.slot == "link" else None
    is_thing = subject is not None and not subject.is_open and not subject.is_a("*animate")
    return is_thing and clause.is_a("*attribute") and not clause.is_a("*emotion")


def _shared(place: Place) -> Guess | None:
    """A subordinate clause is about the subject of the clause above it."""
    for clause in (each for each in ancestors(place) if each.is_a("*predicate")):
        if clause.is_a("*wonder") and not any(
            has(each, "modality") for each in clause.concepts("theme")
        ):
            return None
        asked = clause.concepts("recipient") if clause.is_a("*ask") else []
        subject = asked[0] if asked else subject_of(clause)
        if has(clause, "mood", "*imperative") and not asked:
            return Guess("agent", LISTENER, pronoun=True)
        if domain_of(subject) not in ("", IT):
            return Guess("agent", domain_of(subject), place.slot == "link", pronoun=True)
        # Someone who is only now brought into the sentence has done nothing in it so far.
        if subject is not None and subject.is_a("*human") and not clause.is_a("*exist"):
            return Guess("agent", _pronoun_for(subject), safe=False, pronoun=True)
    return None


def _pronoun_for(person: Concept) -> str:
    several = has(person, "number", "*plural") or has(person, "quantity") or person.is_open
    if several or not person.is_a("*person"):
        return THEY
    return "*female-person" if person.is_a("*female-human") else "*male-person"


def _is_personal(clause: Concept, word: LexicalRule, ranking: SentenceRanking) -> bool:
    """Whether a predicate is said of people rather than of things."""
    if clause.is_a("*emotion") or has(clause, "modality", "*want-to", "*intend-to"):
        return True
    if clause.is_a("*be-identity"):
        return any(each.is_a("*human") for each in clause.concepts("theme"))
    if clause.is_a("*become"):
        return any(map(_is_of_people, clause.concepts("state")))
    if clause.is_a("*be-located") or clause.is_a("*have"):
        return ranking.domain == GENERAL
    if clause.is_a("*action") or (_has_plain_object(clause, word) and not clause.is_a("*state")):
        return True
    if ranking.domain == GENERAL and any(map(clause.is_a, _BEFALLS_PEOPLE)):
        return True
    row = ranking.row(evidence.ARGUMENTS, f"subject {word.word.partition(' ')[0]}")
    by_class = 1.0 if clause.is_a("*state") and ranking.domain == GENERAL else -1.0
    return row.get(evidence.PERSON, 0.0) + by_class > row.get(evidence.THING, 0.0)


def _is_of_people(state: Concept) -> bool:
    return any(map(state.is_a, ("*human", "*emotion", "*sick", "*tired", "*sleepy", "*rich")))


def _everyday_subject(clause: Concept, personal: bool) -> Guess:
    first, last = members_of(clause)[0], members_of(clause)[-1]
    if not personal:
        return Guess("agent", IT, pronoun=True)
    asks = has(clause, "mood", "*interrogative", "*confirmative")
    if _is_done_to_speaker(last):
        return Guess("agent", LISTENER if asks else THEY, safe=False, pronoun=True)
    if has(last, "modality", "*may", "*should") and asks and not has(last, "polarity"):
        return Guess("agent", SPEAKER, pronoun=True)
    if has(last, "modality", *_ADVICE) and not asks and has(last, "tense", "*past"):
        return Guess("agent", SPEAKER, safe=False, pronoun=True)
    if has(last, "modality", *_ADVICE):
        seeks_advice = has(clause, "mood", "*interrogative")
        return Guess("agent", SPEAKER if seeks_advice else LISTENER, safe=False, pronoun=True)
    # What can be done at a place can be done by anyone.
    if has(last, "modality", "*can") and has(last, "location") and has(last, "tense", "*present"):
        return Guess("agent", SPEAKER if asks else LISTENER, safe=False, pronoun=True)
    # One can state only one's own wishes and feelings, and can only ask about another's.
    private = first.is_a("*emotion") or has(last, "modality", "*want-to", "*intend-to")
    return Guess("agent", LISTENER if asks else SPEAKER, private, pronoun=True)


def _is_done_to_speaker(clause: Concept) -> bool:
    others = (each for slot in ("theme", "recipient") for each in clause.concepts(slot))
    return has(clause, "courtesy", "*done-for-me") or SPEAKER in map(domain_of, others)


def _reader_or_it(clause: Concept, word: LexicalRule, ranking: SentenceRanking) -> Guess:
    personal = _is_personal(clause, word, ranking)
    return Guess("agent", LISTENER if personal else IT, pronoun=True)


def _technical_sentence(
    clause: Concept, word: LexicalRule, ranking: SentenceRanking
) -> Iterator[Guess]:
    first, last = members_of(clause)[0], members_of(clause)[-1]
    asks = has(clause, "mood", "*interrogative", "*confirmative")
    reports = has(last, "tense", "*past") or has(last, "aspect") or has(last, "likelihood")
    # A message leaves out who failed: "Could not open the file."
    if has(last, "modality", "*can") and has(last, "polarity") and has(last, "tense", "*past"):
        return
    is_modal = any(has(each, "modality") for each in (clause, *members_of(clause)))
    is_modal |= has(last, "mood", "*imperative")
    if any(map(last.is_a, _AUTHORS_ACTS)) and not (asks or is_modal or has(clause, "ending")):
        yield Guess("agent", "*speakers", pronoun=True)
    elif last.is_a("*learn") and has(last, "location") and not (asks or is_modal):
        yield Guess("agent", LISTENER, pronoun=True)
    elif asks or is_modal or not first.is_a("*event") or first.is_a("*be-identity"):
        yield _reader_or_it(first, word, ranking)
    elif reports and first is clause and _has_plain_object(clause, word):
        yield Guess("voice", "*passive")
    elif reports:
        yield _reader_or_it(first, word, ranking)._replace(safe=False)
    elif first.is_a("*assume"):
        yield Guess("mood", "*imperative")
    elif not first.is_a("*action") and has(clause, "link"):
        yield Guess("agent", IT, pronoun=True)
    elif not has(last, "polarity") and first.is_a("*action"):
        command = chance_of_command(clause, ranking)
        # A line with no full stop labels a task or an option, which is worded as a command.
        if has(clause, "ending", "*no-ending"):
            yield Guess("mood", "*imperative")
        elif command > _LIKELY:
            yield Guess("mood", "*imperative", command >= _SURE)


def _has_plain_object(clause: Concept, word: LexicalRule) -> bool:
    themes = clause.concepts("theme")
    return bool(themes) and not themes[0].is_a("*predicate") and _is_transitive(word)


def _is_transitive(word: LexicalRule) -> bool:
    place = next((each.function for each in word.maps if each.slot == "theme"), "")
    return word.category == "v" and place == "OBJ"


def _needs_object(
    clause: Concept, place: Place, word: LexicalRule, ranking: SentenceRanking
) -> bool:
    said = clause.fillers.keys() & {"theme", "voice", "enclosure", "state", "topic", "duration"}
    whole = has(clause, "mood") or place.slot == "link" or _follows_an_object(clause, place)
    if has(clause, "connector", "*as-link") or clause.is_a("*know"):
        return False
    if said or not whole or not _is_transitive(word) or any(each.required for each in word.maps):
        return False
    # Where a thing is the subject, the verb is more likely an intransitive one, misread.
    subject = subject_of(clause)
    if subject is not None and not subject.is_a("*human"):
        return False
    row = ranking.row(evidence.ARGUMENTS, f"object {word.word}")
    total = sum(row.values())
    return (
        total >= _LEAST_SIGHTINGS
        and 1 - row.get(evidence.NO_OBJECT, 0.0) / total >= _TRANSITIVE
        and row.get(evidence.THING, 0.0) >= row.get(evidence.PERSON, 0.0)
    )


def _follows_an_object(clause: Concept, place: Place) -> bool:
    """Whether an earlier clause names the object: "She lost her hat but found it"."""
    members = members_of(place.parent) if place.parent and place.slot == "member" else [clause]
    return members[0].span != clause.span and has(members[0], "theme")
