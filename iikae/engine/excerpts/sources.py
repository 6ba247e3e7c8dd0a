"""A source sentence prepared for summaries and facts: aligned, and with pronouns resolved."""

from __future__ import annotations

from collections.abc import Sequence

from iikae.engine.discourse import identity
from iikae.engine.excerpts.asides import Asides
from iikae.engine.excerpts.attachments import Attachments
from iikae.engine.excerpts.datelines import without_datelines
from iikae.engine.excerpts.phrasing import Phrasing
from iikae.engine.excerpts.reports import with_report_on_top
from iikae.engine.excerpts.titles import Titles
from iikae.engine.pipeline import Pipeline, Sentence
from iikae.engine.reading import Reader
from nlcs.concepts.concept import Concept, Filler, instantiate
from nlcs.concepts.meta import Set, Var
from nlcs.syntax.tokens import Span
from paraphrase.abstraction import holding
from paraphrase.claims import bare_noun
from paraphrase.entailment import UNSAID, has, is_clause, parts, phrases, subject_slot

_ANAPHORS = ("*third-party", "*third-parties", "*male-person", "*female-person")


class Source:
    """A sentence that has been read. `before` is the one that it follows."""

    def __init__(self, sentence: Sentence, before: Source | None, reader: Reader) -> None:
        self.attachments = Attachments(reader.parser.guide, sentence.tokens)
        self.sentence, self.analysis = sentence, sentence.analyses[0]
        self.phrasing = Phrasing(sentence, reader.rules.declared["spread"])
        names = {
            span
            for rule, span in self.analysis.interpretation.choices
            if rule.word[:1].isupper() or rule.features.get("COUNT") == "name"
        }
        titles = Titles(self.phrasing, names)
        named = titles.with_names_on_top(self.analysis.concept)
        self.concept = with_report_on_top(named, self.phrasing)
        self.asides = Asides(self.concept, names, titles, self.phrasing)
        self.is_rough = self.analysis.reading.glued or sentence.cut
        # Glued pieces are no ground for a cut, where the guide's tree with a subject is some.
        is_sketch = not self.analysis.reading.rules and bool(self.subjects())
        self.is_broken = sentence.cut or (self.analysis.reading.glued and not is_sketch)
        self.own_words = {
            rule.concept: rule.word for rule, _ in self.analysis.interpretation.choices
        }
        # The referent of each pronoun that is safe to resolve, with its wording.
        self.referents: dict[Span, tuple[Concept, str]] = {}
        for pronoun in self.pronouns(self.concept):
            found = self._antecedent(pronoun, before)
            if found and pronoun.span:
                self.referents[pronoun.span] = found
                self.own_words = {**(before.own_words if before else {}), **self.own_words}

    @staticmethod
    def pronouns(concept: Concept) -> list[Concept]:
        """The pronouns that point back and are whole participants."""
        return [
            child
            for node in phrases(concept)
            for slot, child in parts(node)
            if slot != "owner" and child.span and has(child, "domain", *_ANAPHORS)
            if not child.fillers.keys() - {*UNSAID, "connector"}
        ]

    def resolved(self, concept: Concept, before: Concept | None = None) -> Concept:
        """A part of the meaning with referents for pronouns, unless it or `before` names them."""
        said = phrases(concept) + (phrases(before) if before else [])
        named = [identity(each) for each in said if not isinstance(each, Var)]
        # A pronoun in the sentence before may stand for the same thing again.
        named += (
            [r for each in self.pronouns(before) for r in each.concepts("referent")]
            if before
            else []
        )
        self.phrasing.substitutes = {}
        replaced: dict[int, Concept] = {}
        for pronoun in self.pronouns(concept):
            referent, wording = self.referents.get(pronoun.span or (0, 0), (None, ""))
            if referent is not None and identity(referent) not in named:
                named.append(identity(referent))
                connector = {"connector": pronoun.fillers.get("connector", ())}
                replaced[id(pronoun)] = referent.with_fillers(connector)
                self.phrasing.substitutes |= dict.fromkeys(self.phrasing.head(pronoun), wording)
        return _replace(concept, replaced) if replaced else concept

    def _antecedent(self, pronoun: Concept, before: Source | None) -> tuple[Concept, str] | None:
        """The only candidate, if it is a subject too: a lone candidate is often a wrong one."""
        referents = pronoun.concepts("referent")
        if not referents or not self._is_referring(pronoun):
            return None
        for source in filter(None, (self, before)):
            for subject in source.subjects():
                carried = source.referents.get(subject.span or (0, 0))
                if carried and identity(carried[0]) == referents[0]:
                    return carried
                if identity(subject) == referents[0] and _suits(pronoun, subject):
                    return source.mention(subject)
        return None

    def _is_referring(self, pronoun: Concept) -> bool:
        """Whether it is not the empty subject of "it is late" or "it seems that"."""
        if not has(pronoun, "domain", "*third-party"):
            return True
        hosts = [n for n in phrases(self.concept) if any(c is pronoun for _, c in parts(n))]
        return not any(
            host.is_a("*attribute")
            or host.is_a("*be-identity")
            or (not host.is_a("*action") and any(map(is_clause, host.concepts("theme"))))
            for host in hosts
        )

    def subjects(self) -> list[Concept]:
        """The subjects of the clauses."""
        clauses = [each for each in phrases(self.concept) if is_clause(each)]
        return [subject for each in clauses for subject in each.concepts(subject_slot(each))]

    def mention(self, noun: Concept) -> tuple[Concept, str]:
        """A noun as a later sentence may repeat it: with no spans, and with its wording."""
        short = holding(bare_noun(noun), set(), self.asides.spans)
        positions = self.phrasing.whole(short)
        wording = self.phrasing.text(positions, {})
        named = (self.phrasing.head(each) for each in phrases(short) if self.asides.is_proper(each))
        if 0 in positions - set().union(*named):
            wording = wording[:1].lower() + wording[1:]
        return _unplaced(short), wording


def read(
    pipeline: Pipeline, texts: Sequence[str], language: str | None, connected: bool
) -> list[list[Source]]:
    """The sentences of each text. `connected` texts are parts of one document."""
    found: list[list[Source]] = []
    before = None
    texts = [without_datelines(text, pipeline.knowledge) for text in texts]
    for sentences in pipeline.read(texts, language, connected, sketched=True):
        found.append([])
        before = before if connected else None
        for sentence in sentences:
            before = Source(sentence, before, pipeline.reader(sentence.language))
            found[-1].append(before)
    return found


def _suits(pronoun: Concept, noun: Concept) -> bool:
    """A quantified noun has no one referent, and an unknown name may be anything."""
    if noun.fillers.keys() & {"determiner", "focus"} or isinstance(noun, Var):
        return False
    if has(pronoun, "domain", "*third-parties"):
        return isinstance(noun, Set) or has(noun, "number", "*plural")
    return not has(noun, "definiteness", "*indefinite")


def _unplaced(concept: Concept) -> Concept:
    fillers = {
        slot: tuple(_unplaced(f) if isinstance(f, Concept) else f for f in each)
        for slot, each in concept.fillers.items()
    }
    return instantiate(concept.kind, fillers)


def _replace(concept: Concept, replaced: dict[int, Concept]) -> Concept:
    if id(concept) not in replaced:
        fillers: dict[str, tuple[Filler, ...]] = {slot: () for slot, _ in parts(concept)}
        for slot, child in parts(concept):
            fillers[slot] += (_replace(child, replaced),)
        replaced[id(concept)] = concept.with_fillers(fillers)
    return replaced[id(concept)]
