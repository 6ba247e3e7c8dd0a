"""Align a sentence's concepts with its tokens, so that a part of it can be quoted as written."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping

from iikae.engine.pipeline import Sentence
from nlcs.concepts.concept import Concept
from nlcs.syntax.features import MEMBER, FeatureStructure
from nlcs.syntax.morphology import Piece
from nlcs.syntax.tokens import Span
from ontology_data.languages.spec import source_spec
from paraphrase.entailment import phrases

_PAIRS = {"(": ")", "[": "]", "「": "」", "『": "』", '"': '"', "'": "'"}
# Signs that close up to the number after them, as an opening quote does to its word.
SIGNS = frozenset("$£€¥#")
_SYMBOLS = SIGNS | {"%", "&"}


class Phrasing:
    """A sentence's tokens by the concept that owns them, which is known by its span.

    A concept owns its word and its grammatical words, but no punctuation. `spread` are the
    features that the language marks on the last member of a coordination alone.
    """

    def __init__(self, sentence: Sentence, spread: Collection[str]) -> None:
        self.sentence, self.tokens = sentence, sentence.tokens
        self.structures: dict[Span, FeatureStructure] = {}
        # What to write for a pronoun whose referent is certain, by its token.
        self.substitutes: dict[int, str] = {}
        self._morphology = source_spec(sentence.language).morphology
        self.shares_endings = "TENSE" in spread
        self._own: dict[Span, set[int]] = defaultdict(set)
        self._links: dict[Span, set[int]] = defaultdict(set)
        self._coordinations: dict[Span, Span] = {}
        analysis = sentence.analyses[0]
        self._spans = {each.span for each in phrases(analysis.concept)}
        self._assign(analysis.reading.structure, analysis.concept.span or (0, 0))
        self._words = set().union(*self._own.values(), *self._links.values())
        self._pairs = dict(self._paired())

    def own(self, node: Concept) -> set[int]:
        """A concept's word with its articles and auxiliaries, but not its `links`."""
        return set(self._own.get(node.span, ())) if node.span else set()

    def links(self, node: Concept) -> set[int]:
        """The prepositions, particles and conjunctions that attach a concept to its head."""
        spans = self.lineage(node)
        return {position for span in spans for position in self._links.get(span, ())}

    def head(self, node: Concept) -> set[int]:
        """A concept's word alone."""
        return self.within(node.span) & self.own(node) if node.span else set()

    def whole(self, concept: Concept) -> set[int]:
        """The tokens of a concept's whole phrase, without its own `links`."""
        nodes = phrases(concept)
        found = {position for node in nodes for position in self.own(node) | self.links(node)}
        present = {node.span for node in nodes}
        for coordination in {span for node in nodes for span in self.lineage(node)[1:]} | present:
            if coordination in self.structures and MEMBER in self.structures[coordination].features:
                found = self._with_coordination(found, coordination, nodes)
        return found - self.links(concept)

    def shared(self, node: Concept) -> set[int]:
        """The grammatical words that a member has in common with the others: "was" and so on."""
        return {
            position
            for span in self.lineage(node)[1:]
            for position in self._own[span] - self._conjunctions(span)
        }

    def lineage(self, node: Concept) -> list[Span]:
        """A concept's span, and those of the coordinations that it is a member of."""
        spans = [node.span] if node.span else []
        while spans and spans[-1] in self._coordinations:
            spans.append(self._coordinations[spans[-1]])
        return spans

    def hand_over(self, head: Span, other: Span, title: Span) -> None:
        """Make another concept the head of a phrase, and give the article to its title."""
        links, article = self._links.pop(head, set()), self._own[head] - self.within(head)
        self._links[other] |= links
        self._own[head] -= article
        for position in article:
            self._own[title if self.tokens[position].start < title[0] else other].add(position)
        if head in self._coordinations:
            self._coordinations[other] = self._coordinations[head]

    def is_finite(self, clause: Concept) -> bool:
        """Whether a clause has an ending of its own, and does not share a later member's."""
        spans = self.lineage(clause)
        if len(spans) < 2 or not self.shares_endings:
            return True
        return self.structures[spans[1]].rest()[-1].span == spans[0]

    def is_set_off(self, concept: Concept) -> bool:
        """Whether punctuation stands before a phrase."""
        first = min(self.whole(concept) | self.links(concept), default=0)
        return first > 0 and first - 1 not in self._words and first - 1 not in self._pairs

    def is_comma(self, position: int) -> bool:
        """Whether a token is a comma."""
        return self._morphology.is_comma(self.tokens[position])

    def is_quoted(self, concept: Concept) -> bool:
        """Whether a concept's word stands between quotes or brackets."""
        head = self.head(concept)
        return any(first < p < last for p in head for first, last in self._pairs.items())

    def span(self, positions: Iterable[int]) -> Span:
        """From the first to the last of some tokens, within the text of the sentence."""
        tokens = [self.tokens[position] for position in sorted(positions)] or self.tokens
        offset = self.sentence.span[0]
        return offset + tokens[0].start, offset + tokens[-1].end

    def text(self, positions: set[int], substitutes: Mapping[int, str] | None = None) -> str:
        """Some words as the source has them, with the punctuation that goes with them."""
        substitutes = self.substitutes if substitutes is None else substitutes
        written, previous = "", None
        for position in self._punctuated(positions):
            token = self.tokens[position]
            if previous is not None:
                gap = self.sentence.text[self.tokens[previous].end : token.start]
                spaced = gap if previous + 1 == position else self._space(previous, position)
                written += " " * bool(spaced)
            written += substitutes.get(position) or self.sentence.text[token.start : token.end]
            previous = position
        return written

    def as_sentence(self, *runs: set[int] | str) -> str:
        """Runs of words, one after the other, in the language's own spelling, with an ending."""
        last = max(self._words, default=-1)
        ending = [p for p in range(last + 1, len(self.tokens)) if p not in self._pairs.values()]
        pieces: list[Piece] = []
        order: list[int] = []
        for run in (*runs, set(ending[:1])):
            if isinstance(run, str):
                pieces, order = [*pieces, Piece(run, "word")], [*order, -2]
            else:
                positions = self._punctuated(run)
                pieces += [self._piece(position, positions) for position in positions]
                order += positions
        words = self._morphology.spell(pieces)
        return "".join(map(self._spaced, words, [-2, *order], order)).strip()

    def _spaced(self, word: str, previous: int, position: int) -> str:
        """Neighbours keep the space that they had, unless a tokenizer has put it there."""
        *others, last = self.tokens
        is_tokenized = last.kind == "punctuation" and others and others[-1].end < last.start
        if previous + 1 != position or previous < 0 or not word:
            return word
        is_spaced = self.tokens[previous].end < self.tokens[position].start
        return word if is_spaced and is_tokenized else " " * is_spaced + word.lstrip()

    def _piece(self, position: int, positions: list[int]) -> Piece:
        token = self.tokens[position]
        # A grammatical word whose neighbour has gone is spelled anew.
        afresh = position + 1 not in positions and token[1:3] not in self._spans
        text = self.substitutes.get(position, token.text)
        return Piece(text, self._category(position), None if afresh else token[1:3])

    def _category(self, position: int) -> str:
        if position in self._pairs or self.tokens[position].text in SIGNS:
            return "open-quote"
        return "close-quote" if position in self._pairs.values() else self.tokens[position].kind

    def _space(self, previous: int, position: int) -> str:
        pieces = [self._piece(each, []) for each in (previous, position)]
        return " " * self._morphology.spell(pieces)[1].startswith(" ")

    def _assign(self, structure: FeatureStructure, owner: Span) -> None:
        span = structure.span
        if span is None or span in self.structures:
            return
        # A dummy argument has no concept, so its words are its head's.
        owner = span if span in self._spans else owner
        self.structures[span] = structure
        if MEMBER not in structure.features:
            self._own[owner] |= self.within(span)
        heads = [member.span for member in structure.rest() if member.span]
        for mark in structure.marks:
            words = {p for p in self.within(mark.span) if self._is_word(p, structure)}
            joins = heads and heads[0] < mark.span < heads[-1]
            (self._links if mark.linking and owner == span and not joins else self._own)[owner] |= (
                words
            )
        for function, part in structure.parts():
            if function == MEMBER and part.span and part.span != span:
                self._coordinations.setdefault(part.span, span)
            self._assign(part, owner)

    def _is_word(self, position: int, structure: FeatureStructure) -> bool:
        token = self.tokens[position]
        follows = position > 0 and structure.span and token.start >= structure.span[1]
        possessive = token.text == "'" and follows and "MARKS" not in structure.features
        return token.kind != "punctuation" or token.text in _SYMBOLS or bool(possessive)

    def within(self, span: Span) -> set[int]:
        """The tokens in a span of the sentence."""
        return {p for p, t in enumerate(self.tokens) if span[0] <= t.start and t.end <= span[1]}

    def _conjunctions(self, coordination: Span) -> set[int]:
        heads = [member.span for member in self.structures[coordination].rest() if member.span]
        return self.within((heads[0][0], heads[-1][0])) & self._own[coordination]

    def _with_coordination(self, found: set[int], span: Span, nodes: list[Concept]) -> set[int]:
        """Add what the members share, and keep a conjunction only between two that are left."""
        kept = [node.span[0] for node in nodes if node.span and span in self.lineage(node)[1:]]
        between = self.within((min(kept), max(kept))) if kept else set()
        return (found | self._own[span]) - (self._conjunctions(span) - between)

    def _paired(self) -> Iterator[tuple[int, int]]:
        opened: list[int] = []
        for position, token in enumerate(self.tokens):
            if position in self._words:
                continue
            if opened and _PAIRS[self.tokens[opened[-1]].text] == token.text:
                yield opened.pop(), position
            elif token.text in _PAIRS:
                opened.append(position)

    def _punctuated(self, words: set[int]) -> list[int]:
        """Words with the brackets around some of them, and the punctuation between them."""
        ordered, kept = sorted(words), set(words)
        for first, last in self._pairs.items():
            inside = {position for position in self._words if first < position < last}
            if inside & words and (inside <= words or not words <= inside):
                kept |= {first, last}
        paired = {*self._pairs, *self._pairs.values()}
        for left, right in zip(ordered, ordered[1:], strict=False):
            gap = [position for position in range(left + 1, right) if position not in paired]
            if not self._words.intersection(gap):
                kept.update(gap)
            elif before_speaker := [p for p in gap if self._precedes_speaker(p, right)]:
                kept.add(before_speaker[-1])
            elif self._needs_comma(gap, right):
                kept.add(gap[-1])
            elif not self._morphology.is_comma(self.tokens[gap[-1]]):
                kept.update(p for p in gap[:1] if self._opens_phrase(p, right))
        return sorted(kept)

    def _precedes_speaker(self, position: int, following: int) -> bool:
        """Whether a token is the comma between a report and the "officials said" after it."""
        comma, start = self.tokens[position].start, self.tokens[following].start
        for structure in self.structures.values() if self.is_comma(position) else ():
            said, speaker = (structure.features.get(name) for name in ("COMP", "SUBJ"))
            if not (isinstance(said, FeatureStructure) and isinstance(speaker, FeatureStructure)):
                continue
            if said.span and speaker.span and said.span[0] < comma < start < speaker.span[1]:
                return True
        return False

    def _opens_phrase(self, position: int, following: int) -> bool:
        """Whether a token is the comma before a phrase whose first words have been cut."""
        if not self._morphology.is_comma(self.tokens[position]):
            return False
        extents = (structure.extent for structure in self.structures.values())
        start, end = self.tokens[position + 1].start, self.tokens[following].end
        return any(each and each[0] == start and each[1] >= end for each in extents)

    def _needs_comma(self, gap: list[int], following: int) -> bool:
        """Whether the comma that ends a cut belongs to what follows, and not to what was cut."""
        if not self._morphology.is_comma(self.tokens[gap[-1]]):
            return False
        start, cut = self.tokens[following].start, self.tokens[gap[0]].start
        clauses = [
            (subject.span[0], structure.span[0], self._starts(structure, gap[0] - 1))
            for structure in self.structures.values()
            for name, subject in structure.parts()
            if name == "SUBJ" and subject.span and structure.span
        ]
        if any(s < cut and start <= verb or (s >= start and led) for s, verb, led in clauses):
            return False
        enclosed = self._morphology.is_comma(self.tokens[gap[0]])
        return not enclosed or any(subject >= start for subject, _, _ in clauses)

    def _starts(self, structure: FeatureStructure, position: int) -> bool:
        return any(mark.span == self.tokens[position][1:3] for mark in structure.marks)
