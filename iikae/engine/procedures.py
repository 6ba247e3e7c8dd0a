"""Which statements of a text are the steps of a procedure.

A language that leaves out subjects may word a step and a description alike: ファイルを開きます is
both "Open the file" and "Opens the file". What stands around the sentence tells them apart.
"""

from __future__ import annotations

from nlcs.concepts.concept import Concept
from nlcs.concepts.instances import instantiate
from nlcs.concepts.ontology import Ontology

# A procedure outlasts this many sentences that are no steps, such as the results of one.
_REACH = 2
_STEP = "*procedural"
_PLANS = ("*step-procedure", "*procedure")
# Only the reader does these, and the reader never does those.
_GESTURES = ("*click", "*double-click", "*right-click", "*enter-key", "*drag", "*choose-command")
_NO_STEPS = ("*explain", "*describe", "*introduce", "*indicate", "*recommend", "*return-value")
_NOT_IN_A_STEP = {"agent", "voice", "modality", "likelihood", "aspect", "polarity", "courtesy"}


class Procedure:
    """Follows a text, sentence by sentence, and marks its steps."""

    def __init__(self, ontology: Ontology) -> None:
        self._mark = (instantiate(ontology.kind(_STEP), {}),)
        self._reach = 0

    def marked(self, sentence: Concept, is_numbered: bool) -> Concept:
        """A sentence, marked as a step if it is one. An item of a numbered list `is_numbered`."""
        if (is_numbered or self._reach) and _may_be_a_step(sentence):
            return sentence.with_fillers({"courtesy": self._mark})
        return sentence

    def hear(self, sentence: Concept) -> None:
        """Note a sentence, as `marked` gave it."""
        leads = _names(sentence, "courtesy") == [_STEP] or _leads_to_steps(sentence)
        if leads:
            self._reach = _REACH + 1
        # A heading starts another subject.
        self._reach = max(self._reach - 1, 0) if leads or "mood" in sentence.fillers else 0


def _names(concept: Concept, slot: str) -> list[str]:
    return [each.concept_name for each in concept.concepts(slot)]


def _clauses(sentence: Concept) -> list[Concept]:
    return [each for member in sentence.concepts("member") for each in _clauses(member)] or [
        sentence
    ]


def _may_be_a_step(sentence: Concept) -> bool:
    if _names(sentence, "mood") != ["*declarative"] or _names(sentence, "tense") != ["*present"]:
        return False
    clauses = _clauses(sentence)
    return (
        "heading" not in sentence.fillers
        and not any(each.fillers.keys() & _NOT_IN_A_STEP for each in (sentence, *clauses))
        and all(each.is_a("*action") and not any(map(each.is_a, _NO_STEPS)) for each in clauses)
    )


def _leads_to_steps(sentence: Concept) -> bool:
    """Whether a sentence announces steps, or is surely a step itself."""
    if _names(sentence, "connector") == ["*in-order-to-link"]:
        return True
    if _names(sentence, "mood") == ["*imperative"]:
        return not sentence.is_a("*refer") and not sentence.is_a("*note")
    for node in sentence.walk():
        is_announced = node is sentence or {"*following", "*next"} & {*_names(node, "property")}
        if is_announced and node.concept_name in _PLANS:
            return True
    return _may_be_a_step(sentence) and any(
        each.concept_name in _GESTURES
        or any(_names(link, "connector") == ["*in-order-to-link"] for link in each.concepts("link"))
        for each in (sentence, *_clauses(sentence))
    )
