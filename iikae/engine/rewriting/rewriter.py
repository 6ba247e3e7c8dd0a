"""The search among proposals: each is read back, and compared with the source's concepts."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import attrs

from iikae.engine.comparing import Comparer
from iikae.engine.pipeline import Pipeline
from iikae.engine.rewriting import form
from iikae.engine.rewriting.clauses import spliced
from iikae.engine.rewriting.drafts import Draft
from iikae.engine.rewriting.model import shipped_model
from iikae.engine.rewriting.proposals import THE_DRAFT, Proposal, Rewriting
from iikae.engine.rewriting.request import Candidate, Proposer, Request
from iikae.engine.trust.assessment import Assessor
from nlcs.errors import InputError
from nlcs.syntax.morphology import UNKNOWN
from paraphrase.comparison import Comparison

# A proposal with no more risk than this ends the search. It is right about four times in five.
_SAFE_ENOUGH = -1.4
# Once a proposal has passed, one that its model finds this much less likely is not read.
_MARGIN = 4.0
_MOST_MIXTURES = 2
# The user chose that model, so the first of its proposals to pass ends the search.
_YOURS = "your model"


class Rewriter:
    """Rewrites the drafts of one pair of languages. A user's `own` models are asked first."""

    def __init__(self, pipeline: Pipeline, source: str, to: str, own: Sequence[Proposer]) -> None:
        self._pipeline, self._to, self._own = pipeline, to, own
        self._model, self._comparer = shipped_model(source, to), Comparer(pipeline, source, to)

    def rewrite(self, assessor: Assessor) -> Rewriting:
        """Of the proposals that pass, the one that is likeliest to be right."""
        draft, request = assessor.draft, assessor.draft.request
        if request is None or draft.is_binding or not (self._model or self._own):
            return Rewriting()
        if not self._own and assessor.trusts_draft:
            return Rewriting()
        tried: dict[str, Proposal] = {}
        risks: dict[str, float] = {}
        for origin, candidates in self._rounds(draft, request, tried):
            first_passed = None
            for cost, proposed in candidates:
                text = form.fitted(proposed, request)
                if first_passed is not None and cost > first_passed + _MARGIN:
                    break
                if text not in tried:
                    tried[text] = self.checked(text, origin, draft)
                if (comparison := tried[text].comparison) and not tried[text].refusal:
                    first_passed = cost if first_passed is None else first_passed
                    risk = assessor.risk(tried[text])
                    risks[text] = comparison.cost if risk is None else risk
            if risks and (min(risks.values()) <= _SAFE_ENOUGH or origin == _YOURS):
                return Rewriting(tuple(tried.values()), tried[min(risks, key=risks.__getitem__)])
        own = self.checked(request.draft, THE_DRAFT, draft)
        if own.comparison and own.text not in risks:
            risk = assessor.risk(own)
            if risk is not None and all(risk < each for each in risks.values()):
                return Rewriting(tuple(tried.values()), own)
        best = min(risks, key=risks.__getitem__, default=None)
        return Rewriting(tuple(tried.values()), None if best is None else tried[best])

    def checked(self, text: str, origin: str, draft: Draft) -> Proposal:
        """A wording, read back and compared unless its form is faulty."""
        if draft.request and text != draft.request.draft:
            fault = form.fault(text, draft.request, draft.style) or draft.lost_answer(text)
            if fault:
                return Proposal(text, origin, fault)
        try:
            read = self._pipeline.read_back(text, self._to, draft.analysis.domain)
        except InputError as error:
            return Proposal(text, origin, str(error))
        if not read:
            return Proposal(text, origin, "it is empty")
        comparison = self._comparer.compare(draft.sentence, read, [draft.wording])
        faults = [str(each) for each in comparison.serious]
        known = f"{draft.sentence.text} {draft.translation.text}".casefold()
        for sentence in read:
            for rule, span in sentence.analyses[0].interpretation.choices:
                word = sentence.text[slice(*span)] if span and rule.word == UNKNOWN else ""
                if word.casefold() not in known:
                    faults.append(f'"{word}" is in no dictionary')
        degree = draft.translation.degree + comparison.degree
        if not faults and comparison.degree and degree > draft.budget:
            faults.append(f"degree {degree} is over the budget of {draft.budget}")
        return Proposal(text, origin, "; ".join(faults) or None, comparison, read)

    def _rounds(
        self, draft: Draft, request: Request, tried: dict[str, Proposal]
    ) -> Iterator[tuple[str, Sequence[Candidate]]]:
        """Each way to get proposals. The later ones mend the closest of those `tried` so far."""
        for model in self._own:
            yield _YOURS, model.propose(request)
        if self._model:
            yield "with the draft", self._model.propose(request)
            yield "without the draft", self._model.propose(request, with_draft=False)
            closest = _closest(tried)
            if closest and (words := draft.suggestions_for(closest[0][1], request.suggestions)):
                prompted = attrs.evolve(request, suggestions=words)
                yield "with the draft's words", self._model.propose(prompted, with_draft=False)
        mixtures = filter(None, (spliced(draft.translation, *each) for each in _closest(tried)))
        closest_mixtures = itertools.islice(mixtures, _MOST_MIXTURES)
        yield "clause by clause", [Candidate(0.0, text) for text in closest_mixtures]


def _closest(tried: dict[str, Proposal]) -> list[tuple[str, Comparison]]:
    """The proposals with a serious difference, those first that differ least."""
    found = [
        (p.text, p.comparison) for p in tried.values() if p.comparison and p.comparison.serious
    ]
    return sorted(found, key=lambda each: each[1].cost)
