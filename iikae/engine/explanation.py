"""`translate --explain`: each stage of a sentence, and where each rule is written."""

from __future__ import annotations

import os
import textwrap
from collections.abc import Iterable

from iikae.engine.pipeline import Pipeline, Sentence
from iikae.engine.rewriting.proposals import Proposal
from iikae.engine.trust.assessment import Assessor
from mapping_rules.rules import LexicalRule
from nlcs.concepts.notation import dumps
from nlcs.errors import Origin
from ontology_data.layers.snapshots import INSTALLED
from paraphrase.search import Step


def explain(pipeline: Pipeline, sentence: Sentence, to: str) -> str:
    """The stages of one sentence's translation, as text."""
    draft, target = pipeline.first_draft(sentence, to), pipeline.language(to)
    analysis, wording, assessor = draft.analysis, draft.wording, Assessor(pipeline, draft)
    rewriting = pipeline.rewriting(assessor)
    result = assessor.translation(rewriting.accepted)
    stages: dict[str, Iterable[str]] = {
        "source": [sentence.text],
        "tokens": [" | ".join(token.text for token in sentence.tokens)],
        "domain": [analysis.domain],
        "grammar rules": _places(rule.origin for rule in analysis.reading.rules),
        "source structure": [repr(analysis.reading.structure)],
        "words read": [_word(rule) for rule, _ in analysis.interpretation.choices],
        "slot and value rules": _places(analysis.interpretation.origins),
        "concepts": [dumps(analysis.concept, indent=True)],
        "paraphrase": map(_step, wording.steps),
        "target concepts": [dumps(wording.concept, indent=True)],
        "words written": map(_word, wording.words),
        "target structure": [repr(wording.structure)],
        "generation rules": _places(target.text(wording).origins),
        "draft": [draft.translation.text],
        "proposals": [_proposal(each, each is rewriting.accepted) for each in rewriting.proposals],
        "text": [result.text],
        "confidence": [] if result.confidence is None else [f"{result.confidence:.2f}"],
        "doubts": result.doubts,
    }
    return "".join(
        f"{name}:\n" + textwrap.indent("\n".join(lines) or "none", "  ") + "\n"
        for name, lines in stages.items()
    )


def _proposal(proposal: Proposal, is_accepted: bool) -> str:
    differences = proposal.comparison.differences if proposal.comparison else ()
    verdict = "accepted" if is_accepted else "refused" if proposal.refusal else "less likely"
    reason = proposal.refusal or "; ".join(map(str, differences)) or "no difference"
    return f"{proposal.text}\n  {proposal.origin}, {verdict}: {reason}"


def _step(step: Step) -> str:
    slot = f" :{step.slot}" if step.slot else ""
    place = f"  {_place(step.origin)}" if step.origin else ""
    return f"{step.rule}{slot} of {step.concept}, degree {step.degree}{place}"


def _word(rule: LexicalRule) -> str:
    return f"{rule.word} = {rule.concept}  {_place(rule.origin)}"


def _places(origins: Iterable[Origin]) -> list[str]:
    return list(dict.fromkeys(map(_place, origins)))


def _place(origin: Origin) -> str:
    return f"{origin.file.removeprefix(f'{INSTALLED}{os.sep}')}:{origin.line}"
