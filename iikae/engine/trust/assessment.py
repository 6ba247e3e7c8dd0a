"""The risk of each wording of a sentence, and the doubts of the one that is written."""

from __future__ import annotations

import difflib
import functools
import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import attrs

from iikae.engine.reading import CLOSE, CLOSE_RIVAL
from iikae.engine.rewriting.drafts import Draft
from iikae.engine.rewriting.model import shipped_model
from iikae.engine.rewriting.proposals import Proposal
from iikae.engine.trust.risk import load_risk, risk_path
from iikae.engine.trust.signs import Sign, Signs
from iikae.results import Translation
from ontology_data.languages.spec import language_spec

if TYPE_CHECKING:
    from iikae.engine.pipeline import Pipeline

NOT_MEASURED = "trust is not measured from {} to {}"


class Assessor:
    """Judges the wordings of one sentence. None stands for the draft, not read back."""

    def __init__(self, pipeline: Pipeline, draft: Draft) -> None:
        self._pipeline, self.draft = pipeline, draft
        self._path = risk_path(language_spec(draft.to).weights, draft.sentence.language)
        self._signs: dict[str | None, list[Sign]] = {}

    def risk(self, proposal: Proposal) -> float | None:
        """The log odds that a wording is wrong, if they are measured for these languages."""
        model = load_risk(self._path, "rewriter")
        return model.risk(self.signs(proposal)) if model else None

    @property
    def trusts_draft(self) -> bool:
        """Whether the draft is trusted by default, whatever confidence the user asks for."""
        return self._judged(None, None).trusted

    def translation(self, proposal: Proposal | None = None) -> Translation:
        """A wording with its confidence and all its doubts."""
        return self._judged(proposal, self._pipeline.min_confidence)

    def _judged(self, proposal: Proposal | None, least: float | None) -> Translation:
        draft, result = self.draft, self.outcome(proposal)
        pair = draft.sentence.language, draft.to
        if pair[0] == pair[1]:
            return result
        model = load_risk(self._path, "rewriter" if proposal else "rules")
        if model is None:
            return attrs.evolve(result, doubts=result.doubts or (NOT_MEASURED.format(*pair),))
        signs, doubts = self.signs(proposal), result.doubts
        chance = model.confidence(signs)
        if doubts == (CLOSE_RIVAL,) and not self._rivals_differ():
            doubts = ()
        if not doubts and chance < (model.min_confidence if least is None else least):
            doubts = (model.doubt(signs),)
        return attrs.evolve(result, doubts=doubts, confidence=chance)

    def outcome(self, proposal: Proposal | None) -> Translation:
        """A wording with every doubt but that of its risk."""
        if proposal is None or proposal.comparison is None:
            return self.draft.translation
        return self.draft.replaced(proposal.text, proposal.comparison)

    def signs(self, proposal: Proposal | None) -> list[Sign]:
        """All that bears on the risk of a wording."""
        key = proposal.text if proposal else None
        if key not in self._signs:
            self._signs[key] = [*self._of_source, *self._of_wording(proposal)]
        return self._signs[key]

    @functools.cached_property
    def _of_source(self) -> list[Sign]:
        draft = self.draft
        sentence, analysis, rivals = draft.sentence, draft.analysis, draft.sentence.analyses[1:]
        own = Signs(analysis, draft.translation, draft.vouched)
        preferences = self._pipeline.knowledge.preferences[sentence.language]
        margin = rivals[0].cost - analysis.cost if rivals else math.inf
        return [
            *own.of_words(preferences.ranking(analysis.domain, sentence.tokens)),
            *own.of_links(),
            *own.of_structure(sentence.tokens, sentence.hesitations, margin),
            Sign(f"domain {analysis.domain}", 1),
        ]

    def _of_wording(self, proposal: Proposal | None) -> Iterator[Sign]:
        draft, result = self.draft, self.outcome(proposal)
        own = Signs(draft.analysis, result, draft.vouched)
        yield Sign("doubts", len(set(result.doubts) - {CLOSE_RIVAL}))
        model, request = shipped_model(draft.sentence.language, draft.to), draft.request
        verdict = model.judge(request, result.text) if model and request else None
        yield from own.of_verdict(verdict, draft.is_excerpt) if verdict else [Sign("no verdict", 1)]
        if proposal is None or proposal.comparison is None:
            yield from own.of_rewording(draft.wording)
            return
        yield from own.of_comparison(proposal.comparison)
        trees = [(each.span[0], each.analyses[0].concept) for each in proposal.read_back]
        yield from own.of_attachments(proposal.comparison, trees)
        # Two ways to a wording seldom make the same mistake.
        likeness = difflib.SequenceMatcher(None, draft.translation.text, result.text, False).ratio()
        yield Sign("the draft", 1) if likeness == 1 else Sign("unlike it", (1 - likeness) ** 2)
        yield Sign("sentences", len(proposal.read_back) - 1)
        for each in proposal.read_back:
            yield Sign("read back with doubts", len(set(each.analyses[0].doubts) - {CLOSE_RIVAL}))
            yield Sign("read back at a cost", each.analyses[0].reading.cost)
            yield Sign("read back with hesitation", sum(each.hesitations))

    def _rivals_differ(self) -> bool:
        """Whether a close reading has another draft. If none does, the choice is moot."""
        pipeline, draft = self._pipeline, self.draft
        sentence, target = draft.sentence, pipeline.language(draft.to)
        return any(
            target.text(pipeline.wording(sentence, draft.to, rival)).text != draft.translation.text
            for rival in sentence.analyses[1:]
            if rival.cost - draft.analysis.cost < CLOSE
        )
