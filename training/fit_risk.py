"""Fit the risk weights to model-labelled translations of sentences that nothing was learned from.

    python -m training.fit_risk list FOLDER --to ja|en > unlabelled.tsv
    python -m training.fit_risk fit FOLDER --to ja|en [--precision P]

`list` prints a digest, the source and the translation of each candidate with no label. Add
`DIGEST<tab>right` or `DIGEST<tab>wrong` to `training/labels/LANGUAGE.tsv`. A label lapses when
its translation changes. Rebuild the counts with `--hold-out 10` first.
"""

import argparse
import hashlib
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from iikae import Translator
from iikae.engine.reading import CLOSE_RIVAL
from iikae.engine.trust.risk import BIAS, LIMIT, amounts, risk_path
from iikae.engine.trust.signs import VOUCHED
from iikae.translator import pipeline_of
from ontology_data.languages.spec import language_spec
from training.corpus import COLUMNS, HOLD_OUT, pairs, split_sentences

LABELS = Path(__file__).with_name("labels")
SAMPLE = {"office": 2200, "debian": 700, "everyday": 3000, "python": 400}
_BATCH, _FOLDS, _STEPS = 128, 10, 8
# A kind of sign needs this many sentences. The penalty holds a rare kind's weight near nothing.
_LEAST_SENTENCES, _PENALTY, _LEAST_WEIGHT = 8, 20.0, 0.02
# No labelled sentence has a user's word, so this weight is set by judgement.
_VOUCHED_WEIGHT = -1.0


class Candidate(NamedTuple):
    """A translation that only its risk can make untrusted."""

    corpus: str
    source: str
    text: str
    amounts: dict[str, float]

    @property
    def digest(self) -> str:
        """What its label is filed under, so that no corpus text is stored."""
        return hashlib.sha256(f"{self.source}\t{self.text}".encode()).hexdigest()[:10]


def held_out(folder: Path, code: str) -> Iterator[tuple[str, list[str]]]:
    """Each corpus with its sample of sentences, and our own sentences in the style of manuals."""
    column = COLUMNS.index(code)
    for corpus, size in SAMPLE.items():
        lines = pairs(folder, corpus)
        seen = {s for n, pair in lines if n % HOLD_OUT for s in split_sentences(pair[column])}
        kept = (s for n, pair in lines if not n % HOLD_OUT for s in split_sentences(pair[column]))
        texts = sorted(set(kept) - seen)
        random.Random(0).shuffle(texts)
        yield corpus, texts[:size]
    yield "manuals", (LABELS / f"manuals.{code}.txt").read_text(encoding="utf-8").splitlines()


def candidates(corpus: str, texts: Sequence[str], source: str, to: str) -> Iterator[Candidate]:
    """The sentences in whose translation no check finds a fault."""
    pipeline = pipeline_of(Translator())
    for start in range(0, len(texts), _BATCH):
        read = pipeline.read(texts[start : start + _BATCH], source)
        for sentence in (each[0] for each in read if len(each) == 1):
            analysis = sentence.analyses[0]
            wording = pipeline.wording(sentence, to, analysis)
            result = pipeline.checked(sentence, to, analysis, wording)
            if not result.doubts or (
                result.doubts == (CLOSE_RIVAL,)
                and not pipeline.rivals_differ(sentence, to, analysis, result.text)
            ):
                signs = pipeline.signs(sentence, to, analysis, wording, result)
                yield Candidate(corpus, sentence.text, result.text, amounts(signs))


def fit(labelled: Sequence[Candidate], wrong: np.ndarray) -> tuple[dict[str, float], np.ndarray]:
    """The weights, and each sentence's risk by weights that were fitted without it."""
    counts = Counter(kind for each in labelled for kind in each.amounts)
    kinds = sorted(kind for kind, count in counts.items() if count >= _LEAST_SENTENCES)
    table = np.array([[*(each.amounts.get(kind, 0.0) for kind in kinds), 1.0] for each in labelled])
    risks, folds = np.zeros(len(table)), np.arange(len(table)) % _FOLDS
    for fold in range(_FOLDS):
        own = folds == fold
        risks[own] = table[own] @ _logistic(table[~own], wrong[~own])
    weights = zip([*kinds, BIAS], _logistic(table, wrong).tolist(), strict=True)
    return {kind: w for kind, w in weights if abs(w) >= _LEAST_WEIGHT or kind == BIAS}, risks


def _logistic(table: np.ndarray, wrong: np.ndarray) -> np.ndarray:
    weights = np.zeros(table.shape[1])
    penalty = np.diag([*[_PENALTY] * (len(weights) - 1), 0.0])
    for _ in range(_STEPS):
        chances = 1 / (1 + np.exp(-table @ weights))
        slope = table.T @ (chances - wrong) + penalty @ weights
        weights -= np.linalg.solve((table.T * (chances * (1 - chances))) @ table + penalty, slope)
    return weights


def limit_for(precision: float, risks: np.ndarray, wrong: np.ndarray) -> float:
    """The highest risk up to which this share of the sentences is right."""
    order = np.argsort(risks)
    right = 1 - np.cumsum(wrong[order]) / np.arange(1, len(order) + 1)
    return float(risks[order][np.flatnonzero(right >= precision)[-1]])


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("action", choices=("list", "fit"))
    parser.add_argument("folder", type=Path)
    parser.add_argument("--to", choices=COLUMNS, required=True)
    parser.add_argument("--precision", type=float, default=0.93)
    options = parser.parse_args()
    (source,) = set(COLUMNS) - {options.to}
    samples = dict(held_out(options.folder, source))
    found = [
        c for name, texts in samples.items() for c in candidates(name, texts, source, options.to)
    ]
    lines = (LABELS / f"{options.to}.tsv").read_text(encoding="utf-8").splitlines()
    labels = dict(line.split("\t") for line in lines)
    if options.action == "list":
        for each in (each for each in found if each.digest not in labels):
            print(each.digest, each.source, each.text, sep="\t")
        return
    labelled = [each for each in found if each.digest in labels]
    wrong = np.array([labels[each.digest] == "wrong" for each in labelled], float)
    weights, risks = fit(labelled, wrong)
    limit = limit_for(options.precision, risks, wrong)
    weights |= {LIMIT: limit, VOUCHED: _VOUCHED_WEIGHT}
    rows = (f"{kind}\t{weight:.3f}\n" for kind, weight in sorted(weights.items()))
    path = risk_path(language_spec(options.to).weights, source)
    path.write_text("".join(rows), encoding="utf-8")
    print(f"{len(labelled)} of {len(found)} candidates have a label; {1 - wrong.mean():.0%} right")
    for name, texts in samples.items():
        trusted = (risks <= limit) & np.array([each.corpus == name for each in labelled])
        print(f"{name}: {trusted.sum()} of {len(texts)} trusted, {wrong[trusted].sum():.0f} wrong")


if __name__ == "__main__":
    main()
