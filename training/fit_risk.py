"""Fit the risk weights to model-labelled translations of sentences that nothing was learned from.

    python -m training.fit_risk list --to ja|en > unlabelled.tsv
    python -m training.fit_risk fit --to ja|en [--precision P]

The sentences are in `labels/PRODUCT.LANGUAGE.txt`. `list` prints those of their present drafts and
likeliest proposals that have no label, each after the digest of its source. To label one, add its
row to `labels/TARGET.tsv` with `right` or `wrong` in place of the source.
"""

import argparse
import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from iikae import Translator
from iikae.engine.reading import CLOSE_RIVAL
from iikae.engine.trust.assessment import Assessor
from iikae.engine.trust.risk import BIAS, ENGINES, MIN_CONFIDENCE, amounts, risk_path
from iikae.engine.trust.signs import WARNING
from iikae.translator import pipeline_of
from ontology_data.languages.spec import language_spec
from training.corpus import COLUMNS

LABELS = Path(__file__).with_name("labels")
# A file's sentences go product by product, so a run of lines stands for a product.
_LINES_OF_A_PRODUCT, _FOLDS, _STEPS = 20, 10, 8
_MOST_LISTED = 3
# A kind of sign needs this many sentences. The penalty holds a rare kind's weight near nothing.
_LEAST_SENTENCES, _PENALTY = 12, 10.0


class Labelled(NamedTuple):
    """One wording as an engine sees it. It is `clean` if only its risk can make it untrusted."""

    sentence: int
    passes: bool
    clean: bool
    wrong: bool
    amounts: dict[str, float]


def digest(source: str) -> str:
    return hashlib.sha256(source.encode()).hexdigest()[:8]


def assessors(source: str, to: str) -> Iterator[Assessor]:
    pipeline = pipeline_of(Translator())
    for path in sorted(LABELS.glob(f"*.{source}.txt")):
        for read in pipeline.read(path.read_text(encoding="utf-8").splitlines(), source):
            if len(read) == 1:
                yield Assessor(pipeline, pipeline.first_draft(read[0], to))


def unlabelled(source: str, to: str, labels: dict[str, dict[str, bool]]) -> Iterator[list[str]]:
    """The draft, the wording that is written, and the first to pass of other rounds."""
    rewriter = pipeline_of(Translator()).rewriter(source, to)
    for assessor in assessors(source, to):
        rewriting, draft = rewriter.rewrite(assessor), assessor.draft.translation
        passed = [each for each in rewriting.proposals if not each.refusal]
        firsts = {each.origin: each for each in reversed(passed)}
        proposals = filter(None, (rewriting.accepted, *reversed(firsts.values()), *passed))
        texts = list(dict.fromkeys((draft.text, *(each.text for each in proposals))))
        for text in sorted(set(texts[: _MOST_LISTED + 1]) - labels[digest(draft.source)].keys()):
            yield [digest(draft.source), draft.source, text]


def labelled(source: str, to: str, labels: dict[str, dict[str, bool]]) -> dict[str, list[Labelled]]:
    """For each engine, the signs that the present models find in the labelled wordings."""
    rewriter, found = pipeline_of(Translator()).rewriter(source, to), defaultdict(list)
    for number, assessor in enumerate(assessors(source, to)):
        draft = assessor.draft
        for text, wrong in labels[digest(draft.sentence.text)].items():
            proposal, is_draft = rewriter.checked(text, "", draft), text == draft.translation.text
            views = {"rewriter": proposal} if proposal.comparison else {}
            for engine, view in (views | ({"rules": None} if is_draft else {})).items():
                passes, signs = is_draft or not proposal.refusal, amounts(assessor.signs(view))
                clean = assessor.outcome(view).doubts in ((), (CLOSE_RIVAL,))
                clean &= signs.pop(WARNING, None) is None
                found[engine].append(Labelled(number, passes, clean, wrong, signs))
    return found


def fit(rows: Sequence[Labelled]) -> tuple[dict[str, float], np.ndarray]:
    """The weights, and each wording's risk by weights that were fitted without its product."""
    counts = Counter(kind for _, kind in {(e.sentence, kind) for e in rows for kind in e.amounts})
    kinds = sorted(kind for kind, count in counts.items() if count >= _LEAST_SENTENCES)
    table = np.array([[*(each.amounts.get(kind, 0.0) for kind in kinds), 1.0] for each in rows])
    wrong = np.array([each.wrong for each in rows], float)
    folds = np.array([each.sentence // _LINES_OF_A_PRODUCT % _FOLDS for each in rows])
    risks = np.zeros(len(table))
    for fold in set(folds):
        own = folds == fold
        risks[own] = table[own] @ _logistic(table[~own], wrong[~own])
    return dict(zip([*kinds, BIAS], _logistic(table, wrong).tolist(), strict=True)), risks


def _logistic(table: np.ndarray, wrong: np.ndarray) -> np.ndarray:
    weights = np.zeros(table.shape[1])
    penalty = np.diag([*[_PENALTY] * (len(weights) - 1), 0.0])
    for _ in range(_STEPS):
        chances = 1 / (1 + np.exp(-table @ weights))
        slope = table.T @ (chances - wrong) + penalty @ weights
        weights -= np.linalg.solve((table.T * (chances * (1 - chances))) @ table + penalty, slope)
    return weights


def least_confidence(rows: Sequence[Labelled], risks: np.ndarray, precision: float) -> float:
    """The lowest confidence from which this share of the chosen wordings is right."""
    chosen = {rows[n].sentence: n for n in np.argsort(-risks) if rows[n].passes}
    wrong, clean = (
        np.array([getattr(rows[n], a) for n in chosen.values()]) for a in ("wrong", "clean")
    )
    chances = np.round(1 / (1 + np.exp(risks[list(chosen.values())])), 2)
    levels = np.unique(chances[clean])
    least = next((n for n in levels if 1 - wrong[clean & (chances >= n)].mean() >= precision), 1.0)
    trusted = clean & (chances >= least)
    print(f"  {len(chosen)} sentences, {1 - wrong.mean():.0%} right")
    print(f"  {trusted.sum()} trusted from {least}, of which {wrong[trusted].sum()} are wrong")
    for fifth in range(5):
        own = np.minimum(chances * 5, 4).astype(int) == fifth
        print(f"  confidence from {fifth / 5}: {(~wrong[own]).sum()} of {own.sum()} right")
    return float(least)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("action", choices=("list", "fit"))
    parser.add_argument("--to", choices=COLUMNS, required=True)
    parser.add_argument("--precision", type=float, default=0.95)
    options = parser.parse_args()
    (source,), labels = set(COLUMNS) - {options.to}, defaultdict(dict)
    for line in (LABELS / f"{options.to}.tsv").read_text(encoding="utf-8").splitlines():
        key, label, text = line.split("\t")
        labels[key][text] = label == "wrong"
    if options.action == "list":
        for row in unlabelled(source, options.to, labels):
            print(*row, sep="\t", flush=True)
        return
    found, columns = labelled(source, options.to, labels), []
    for engine in ENGINES:
        print(f"{engine}: {len(found[engine])} labels")
        weights, risks = fit(found[engine])
        least = least_confidence(found[engine], risks, options.precision)
        columns.append(weights | {MIN_CONFIDENCE: least})
    rows = (
        "\t".join([kind, *(f"{column.get(kind, 0):.3f}" for column in columns)]) + "\n"
        for kind in sorted(set().union(*columns))
    )
    path = risk_path(language_spec(options.to).weights, source)
    path.write_text("".join(rows), encoding="utf-8")


if __name__ == "__main__":
    main()
