"""A reading as links: for each phrase, what it goes with and in what role."""

from __future__ import annotations

from collections.abc import Iterator

import attrs

from iikae.engine.reading import Analysis
from iikae.review.asking.phrasebook import Phrasebook
from nlcs.concepts.concept import Concept
from nlcs.syntax.features import CAT, MEMBER, ROOT, FeatureStructure
from nlcs.syntax.tokens import Span

MAIN, LISTED, OTHER = "main", "member", "other"
MARKER = "PREP"
_SAME_TO_A_WRITER = {"degree": "manner", "connective": "manner"}


@attrs.frozen(eq=False)
class Phrase:
    """A phrase of one reading, in its `slot` of the phrase that is its `head`.

    `anchor` is the same in every reading: its head word, or all those of a coordination.
    """

    structure: FeatureStructure
    concept: Concept
    slot: str
    anchor: Span
    head: Phrase | None
    # The slots that this phrase's own word asks for, as "replace" asks for "with".
    frame: frozenset[str]

    @property
    def extent(self) -> Span:
        """The whole phrase, with its grammatical words."""
        return self.structure.extent or self.anchor

    @property
    def is_set(self) -> bool:
        return MEMBER in self.structure.features

    @property
    def is_noun(self) -> bool:
        return not self.concept.is_a("*predicate")

    @property
    def is_marked(self) -> bool:
        """Whether the phrase has a preposition, or a particle that serves as one."""
        return MARKER in self.structure.features

    @property
    def core(self) -> Span:
        """The head word with the rest of its compound."""
        words = [
            node.span
            for part in self.concept.concepts("modifier")
            for node in part.walk()
            if node.span and not self.is_set
        ]
        return min([self.anchor, *words])[0], self.anchor[1]

    def role(self, book: Phrasebook) -> str:
        """The slot, as far as the writer is told slots apart."""
        if self.head is None or self.slot == LISTED:
            return self.slot
        slot = _SAME_TO_A_WRITER.get(self.slot, self.slot)
        return slot if slot in book.sections[_section(self.head)] else OTHER

    def claim(self, book: Phrasebook) -> str:
        """This link, as answers store it."""
        return f"{self.role(book)} of {code(self.head.anchor)}" if self.head else MAIN


Links = dict[Span, Phrase]


def links(analysis: Analysis) -> Links:
    """The phrases of a reading by their anchors, each head before its dependents."""
    root = analysis.concept
    placed: dict[Span | None, tuple[str, Concept]] = {root.span: (MAIN, root)}
    for node in root.walk():
        for slot, child in node.children():
            placed.setdefault(child.span, (slot, child))

    frames = {
        span: frozenset(link.slot for link in rule.maps)
        for rule, span in analysis.interpretation.choices
    }

    def visit(structure: FeatureStructure, head: Phrase | None) -> Iterator[Phrase]:
        # The fixed words of an idiom have no concept.
        if structure.span and structure.span in placed:
            slot, concept = placed[structure.span]
            head = Phrase(
                structure,
                concept,
                slot,
                _anchor(structure),
                head,
                frames.get(structure.span, frozenset()),
            )
            yield head
        for _, part in structure.parts():
            yield from visit(part, head)

    return {each.anchor: each for each in visit(analysis.reading.structure, None)}


def words_of(reading: Links) -> dict[Span, str | None]:
    """The words of a reading, with their categories."""
    return {at: each.structure.atom(CAT) for at, each in reading.items() if not each.is_set}


def code(span: Span) -> str:
    """A span, as answers store it."""
    return f"{span[0]}-{span[1]}"


def statement(phrase: Phrase, rivals: list[Phrase], text: str, book: Phrasebook) -> str:
    """A link in words, as against the `rivals` that the same phrase has in other readings."""
    head, role = phrase.head, phrase.role(book)
    if head is None:
        return book.say("statement", MAIN, phrase=text[slice(*phrase.core)])
    words = text[slice(*phrase.extent)]
    if role == LISTED:
        others = [each for each in head.structure.rest() if each is not phrase.structure]
        named = (
            book.say("finding", "quoted", words=text[slice(*each.extent)])
            for each in others
            if each.extent
        )
        return book.say(
            "statement", LISTED, phrase=words, head=book.say("gloss", "words").join(named)
        )
    section = _section(head)
    plural = any(number.is_a("*plural") for number in head.concept.concepts("number"))
    key = f"{role}_plural" if plural and f"{role}_plural" in book.sections[section] else role
    return book.say(section, key, phrase=words, head=name_head(phrase, rivals, text, book))


def name_head(phrase: Phrase, rivals: list[Phrase], text: str, book: Phrasebook) -> str:
    """What a phrase goes with, in quotation marks."""
    head = phrase.head or phrase
    start, end = head.anchor if head.core[0] <= phrase.anchor[0] < head.anchor[0] else head.core
    articles = (m.span for m in head.structure.marks if head.is_noun and not m.linking)
    start = next((first for first, last in articles if text[last:start].isspace()), start)
    words = text[start:end]
    lemma = words if head.is_noun or head.is_set else head.structure.atom(ROOT) or words
    is_part = any(is_member_of(head, rival.head) for rival in rivals)
    key = "whole" if head.is_set else "part" if is_part else "plain"
    return book.say("head", key, words=words, lemma=words if lemma.startswith("@") else lemma)


def is_member_of(member: Phrase | None, whole: Phrase | None) -> bool:
    """Whether one phrase is a member of a coordination, perhaps of another reading."""
    if member is None or whole is None or not whole.is_set:
        return False
    return any(_anchor(each) == member.anchor for each in whole.structure.rest())


def _section(head: Phrase) -> str:
    return "noun" if head.is_noun else "verb"


def _anchor(structure: FeatureStructure) -> Span:
    if MEMBER not in structure.features or not structure.rest():
        return structure.span or (0, 0)
    members = [_anchor(each) for each in structure.rest()]
    return min(members)[0], max(members)[1]
